import { defineConfig } from '@playwright/test';
import { findBrowser } from './e2e/support/browser';

// Test processes load this file again, and inherit the answer.
process.env.SQPO_BROWSER ||= await findBrowser();

const port = process.env.SQPO_TEST_PORT ?? '5169';
const url = `http://127.0.0.1:${port}/`;

/** No test runs long enough to repay V8's optimising compilers. */
const UNOPTIMISED = '--js-flags=--max-opt=1';
const launchOptions = (...args) => ({
  executablePath: process.env.SQPO_BROWSER,
  args: ['--disable-gpu', ...args],
});

export default defineConfig({
  testDir: 'e2e',
  projects: [
    // The tests of a file run in their order, since they may share a page.
    {
      name: 'tests',
      testMatch: '*.spec.ts',
      fullyParallel: false,
      use: { launchOptions: launchOptions(UNOPTIMISED) },
    },
    { name: 'bench', testMatch: '*.bench.ts' },
    { name: 'pictures', testMatch: 'manual/pictures.ts', timeout: 600_000, use: { actionTimeout: 15_000 } },
    { name: 'tex', testMatch: 'integration/tex.ts' },
    { name: 'firefox', testMatch: 'integration/firefox.ts', timeout: 120_000 },
  ],
  fullyParallel: true,
  // A test waits for the page a good part of its time.
  workers: 3,
  forbidOnly: true,
  timeout: 60_000,
  expect: { timeout: 15_000 },
  reporter: 'list',
  webServer: { command: `node dist/cli/sqpo.js serve --port ${port}`, url },
  use: {
    baseURL: url,
    locale: 'en-US',
    serviceWorkers: 'block',
    viewport: { width: 1366, height: 768 },
    screenshot: 'only-on-failure',
    launchOptions: launchOptions(),
  },
});
