import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import react from '@vitejs/plugin-react';
import { VitePWA } from 'vite-plugin-pwa';
import { defineConfig, type ViteUserConfig } from 'vitest/config';
import tsconfig from './tsconfig.json' with { type: 'json' };

/** Static files that work from any sub-path. */
const page: ViteUserConfig = {
  base: './',
  plugins: [
    react(),
    VitePWA({
      injectRegister: false,
      manifest: false,
      // Of fonts, those for LaTeX and for the interface's own scripts are kept; others fall back to the system's.
      workbox: {
        globPatterns: ['**/*.{js,css,html,svg,json}', '**/*-{latin,greek}-*.woff2', '**/KaTeX_*.woff2'],
        clientsClaim: true,
        navigateFallback: null,
        // No file depends on a query, such as the one that a course's site adds to its links.
        ignoreURLParametersMatching: [/.*/],
        // It would take the cache of a copy in a subfolder for an outdated one. Old files leave the cache without it.
        cleanupOutdatedCaches: false,
        inlineWorkboxRuntime: true,
      },
    }),
  ],
  worker: { format: 'es' },
  build: {
    outDir: 'dist/web',
    chunkSizeWarningLimit: 700,
    // What the first screen needs compresses better as one file than as thirty.
    rolldownOptions: { output: { codeSplitting: { groups: [{ name: 'index', tags: ['$initial'] }] } } },
  },
  test: {
    include: ['{src,lint}/**/*.test.ts'],
    setupFiles: ['src/testing/setup.ts'],
    testTimeout: 60_000,
    maxWorkers: '100%',
    isolate: false,
  },
};

/** The command, with its libraries bundled in, so that the package needs nothing installed beside it. */
const command: ViteUserConfig = {
  publicDir: false,
  ssr: { noExternal: true, resolve: { mainFields: ['module', 'main'] } },
  build: {
    outDir: 'dist/cli',
    target: 'node20',
    // Less text is compiled sooner, and start-up is a good part of a short call.
    minify: true,
    rolldownOptions: {
      input: {
        sqpo: 'src/cli/main.ts',
        simulationThread: 'src/cli/simulationThread.ts',
        explorationThread: 'src/cli/explorationThread.ts',
      },
      output: { chunkFileNames: '[name].js' },
    },
  },
};

/** The library, likewise bundled, for Node and for browsers alike. */
const library: ViteUserConfig = {
  publicDir: false,
  plugins: [
    {
      name: 'declarations',
      generateBundle() {
        this.emitFile({ type: 'asset', fileName: 'index.d.ts', source: readFileSync('src/api/public.d.ts') });
      },
    },
  ],
  build: {
    outDir: 'dist/library',
    target: 'es2023',
    minify: false,
    lib: { entry: 'src/api/index.ts', formats: ['es'], fileName: 'index' },
    rolldownOptions: { output: { chunkFileNames: '[name].js' } },
  },
};

/** Vite's own reading of these would pass over the tests, which the compiler does not check. */
const alias = Object.entries(tsconfig.compilerOptions.paths).map(([name, [folder]]) => ({
  find: name.replace('/*', ''),
  replacement: resolve(folder.replace('/*', '')),
}));

export default defineConfig(({ isSsrBuild, mode }) => ({
  ...(isSsrBuild ? command : mode === 'library' ? library : page),
  resolve: { alias },
}));
