import { Linter } from 'eslint';
import ts from 'typescript';
import { parser } from 'typescript-eslint';
import { expect, test } from 'vitest';
import { supportedScript } from './supportedScript';
import { styleSheetParser, supportedStyles } from './supportedStyles';

const BROWSERS = [
  ['firefox', '121'],
  ['safari', '16.4'],
];

function refusedIn(text, file, languageOptions, rule) {
  const plugins = { local: { rules: { rule: rule(BROWSERS) } } };
  const config = { files: ['**/*.{ts,css}'], languageOptions, plugins, rules: { 'local/rule': 'error' } };
  return new Linter().verify(text, config, file).map(({ message }) => message.split(' is missing')[0]);
}

test('a script is refused the built-in names that a browser lacks, and may use them for its own', () => {
  const text = `
    document.querySelector('a')?.checkVisibility();
    const { groupBy } = Object;
    (new Set() as ReadonlySet<number>).union(new Set());
    requestIdleCallback(() => [1].toSorted());
    ({ checkVisibility: () => true }).checkVisibility();`;
  const file = ts.sys.resolvePath('sample.ts');
  const options = { lib: ['lib.esnext.d.ts', 'lib.dom.d.ts'], types: [] };
  const host = ts.createCompilerHost(options, true);
  host.readFile = (path) => (path === file ? text : ts.sys.readFile(path));
  const parserOptions = { programs: [ts.createProgram([file], options, host)] };
  expect(refusedIn(text, file, { parser, parserOptions }, supportedScript)).toEqual([
    'checkVisibility',
    'groupBy',
    'union',
    'requestIdleCallback',
  ]);
});

test('a style sheet is refused the properties, functions, selectors and at-rules that a browser lacks', () => {
  const text = `
    a:has(b) { zoom: 2; color: light-dark(red, blue); user-select: none; scrollbar-width: thin }
    @starting-style { a:popover-open { display: grid } }`;
  expect(refusedIn(text, 'sample.css', { parser: styleSheetParser }, supportedStyles)).toEqual([
    'zoom',
    'light-dark()',
    '@starting-style',
    ':popover-open',
  ]);
});
