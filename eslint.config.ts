import js from '@eslint/js';
import reactHooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';
import { browsersNamedIn } from './lint/browsers';
import { supportedScript } from './lint/supportedScript';
import { styleSheetParser, supportedStyles } from './lint/supportedStyles';

const TESTS = ['**/*.test.ts', 'src/testing/**'];
const BROWSERS = browsersNamedIn(new URL('docs/hosting.md', import.meta.url));

export default defineConfig(
  { ignores: ['dist', 'test-results'] },
  js.configs.recommended,
  typescript.configs.recommended,
  { rules: { 'no-duplicate-imports': 'error' } },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: TESTS,
    extends: [typescript.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      '@typescript-eslint/no-confusing-void-expression': 'off',
      '@typescript-eslint/restrict-template-expressions': ['error', { allowNumber: true }],
      '@typescript-eslint/switch-exhaustiveness-check': 'error',
      'no-restricted-properties': [
        'error',
        { property: 'valueOf', message: "A fraction's may be NaN: use toNumber." },
      ],
    },
  },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: [...TESTS, 'src/cli/**'],
    plugins: { browsers: { rules: { script: supportedScript(BROWSERS) } } },
    rules: { 'browsers/script': 'error' },
  },
  {
    files: ['src/**/*.css'],
    languageOptions: { parser: styleSheetParser },
    plugins: { browsers: { rules: { styles: supportedStyles(BROWSERS) } } },
    rules: { 'browsers/styles': 'error' },
  },
  { files: ['src/app/**/*.{ts,tsx}'], extends: [reactHooks.configs.flat.recommended] },
  {
    files: ['src/**/*.{ts,tsx}'],
    ignores: [...TESTS, 'src/app/**'],
    rules: { 'no-restricted-globals': ['error', 'window', 'document'] },
  },
);
