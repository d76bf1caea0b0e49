import type { Identifier } from '@mdn/browser-compat-data';
import type { Linter, Rule } from 'eslint';
import { parse, type ChildNode } from 'postcss';
import { FEATURES, lacking, UNSUPPORTED, type Browsers } from './browsers';

/** ESLint sees a style sheet as an empty script, and the rule reads its text. */
export const styleSheetParser: Linter.Parser = {
  meta: { name: 'style-sheet' },
  parse: (text: string) => ({
    type: 'Program',
    sourceType: 'module',
    body: [],
    tokens: [],
    comments: [],
    range: [0, text.length],
    loc: { start: { line: 1, column: 0 }, end: { line: 1, column: 0 } },
  }),
};

type Use = readonly [written: string, feature: Identifier | undefined];

/** A browser that passes over these shows all the same, a little less neatly. */
const DISPENSABLE = /^(scrollbar-.*|text-wrap|field-sizing|break-after|print-color-adjust|@page)$/;

const { properties, selectors, types, 'at-rules': atRules } = FEATURES.css;
const found = (text: string, pattern: RegExp) => Array.from(text.matchAll(pattern), ([, name]) => name);

/** MDN lists a function as a type, or under the type that it gives. */
const functionNamed = (name: string) =>
  [types, types.color, types.image, types.gradient].map((group) => group[name]).find(Boolean);

function usesIn(node: ChildNode): Use[] {
  switch (node.type) {
    case 'comment':
      return [];
    case 'atrule':
      if (DISPENSABLE.test(`@${node.name}`)) return [];
      return [
        [`@${node.name}`, atRules[node.name]],
        ...found(node.params, /\(([a-z-]+)/g).map((name): Use => [name, atRules.media[name]]),
      ];
    case 'rule':
      return found(node.selector, /:([a-z-]+)/g).map((name): Use => [`:${name}`, selectors[name]]);
    case 'decl': {
      if (DISPENSABLE.test(node.prop)) return [];
      const property = properties[node.prop] as Identifier | undefined;
      return [
        [node.prop, property],
        ...found(node.value, /(?<![\w-])([a-z][a-z-]*)(?![\w(-])/g).map((word): Use => [
          `${node.prop}: ${word}`,
          property?.[word],
        ]),
        ...found(node.value, /([a-z-]+)\(/g).map((name): Use => [`${name}()`, functionNamed(name)]),
        ...found(node.value, /\d([a-z]+)\b/g).map((unit): Use => [unit, types.length[unit]]),
      ];
    }
  }
}

/** Refuses the properties, values, selectors and at-rules that one of the browsers lacks. The build adds prefixes and undoes nesting. */
export const supportedStyles = (browsers: Browsers): Rule.RuleModule => ({
  meta: { type: 'problem', messages: UNSUPPORTED },
  create: (context) => ({
    Program() {
      parse(context.sourceCode.text).walk((node) => {
        const loc = context.sourceCode.getLocFromIndex(node.source?.start?.offset ?? 0);
        for (const [written, feature] of usesIn(node)) {
          const without = lacking(feature, browsers, true);
          if (without)
            context.report({ loc, messageId: 'unsupported', data: { feature: written, browsers: without } });
        }
      });
    },
  }),
});
