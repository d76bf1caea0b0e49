import type { Identifier } from '@mdn/browser-compat-data';
import type { Rule } from 'eslint';
import ts from 'typescript';
import { FEATURES, lacking, UNSUPPORTED, type Browsers } from './browsers';

interface TypeServices {
  readonly program: ts.Program;
  readonly esTreeNodeToTSNodeMap: { get: (node: unknown) => ts.Node };
}

const GLOBAL = 'globalThis';

/** By a name in the source and then by what has it, the browsers that lack it. */
function missingNames(browsers: Browsers): Map<string, Map<string, string>> {
  const missing = new Map<string, Map<string, string>>();
  const note = (owner: string, name: string, feature: Identifier) => {
    const without = lacking(feature, browsers);
    if (without) missing.set(name, (missing.get(name) ?? new Map<string, string>()).set(owner, without));
  };
  for (const [owner, members] of [FEATURES.api, FEATURES.javascript.builtins].flatMap(
    Object.entries<Identifier>,
  )) {
    // A browser without these sends no touches either.
    if (owner.startsWith('Touch')) continue;
    note(GLOBAL, owner, members);
    for (const [key, feature] of Object.entries<Identifier>(members)) {
      const name = key.replace(/_static$/, '');
      note(owner, name, feature);
      if (owner === 'Window') note(GLOBAL, name, feature);
    }
  }
  return missing;
}

/** The names that MDN may list a type's members under: its own and those of its bases, as `Set` for `ReadonlySet`. */
function ownersOf(type: ts.Type, checker: ts.TypeChecker): string[] {
  if (type.isUnionOrIntersection()) return type.types.flatMap((part) => ownersOf(part, checker));
  const symbol = checker.getApparentType(type).getSymbol();
  if (!symbol) return [];
  const bases = checker.getDeclaredTypeOfSymbol(symbol).getBaseTypes() ?? [];
  return [
    symbol.name.replace(/^Readonly|Constructor$/, ''),
    ...bases.flatMap((base) => ownersOf(base, checker)),
  ];
}

/**
 * Refuses the built-in globals, methods and properties that one of the browsers lacks. It goes by types, since the
 * published rules know only what is reached from a global by name, and so miss every method of an element.
 */
export function supportedScript(browsers: Browsers): Rule.RuleModule {
  const missing = missingNames(browsers);
  return {
    meta: { type: 'problem', messages: UNSUPPORTED },
    create: (context) => ({
      'Identifier:not(Property[shorthand=true] > .key)'(node: Rule.Node & { name: string }) {
        const byOwner = missing.get(node.name);
        if (!byOwner) return;
        const { program, esTreeNodeToTSNodeMap } = context.sourceCode.parserServices as TypeServices;
        const checker = program.getTypeChecker();
        const name = esTreeNodeToTSNodeMap.get(node);
        if (ts.isPartOfTypeNode(name)) return;
        const { parent } = name;
        const holder =
          ts.isPropertyAccessExpression(parent) && parent.name === name
            ? checker.getTypeAtLocation(parent.expression)
            : ts.isBindingElement(parent) && (parent.propertyName ?? parent.name) === name
              ? checker.getTypeAtLocation(parent.parent)
              : undefined;
        const symbol = holder
          ? checker.getApparentType(holder.getNonNullableType()).getProperty(node.name)
          : checker.getSymbolAtLocation(name);
        const isBuiltIn = symbol?.declarations?.some((found) =>
          program.isSourceFileDefaultLibrary(found.getSourceFile()),
        );
        if (!isBuiltIn) return;
        const owners = holder ? ownersOf(holder, checker) : [GLOBAL];
        const without = owners.map((owner) => byOwner.get(owner)).find(Boolean);
        if (without)
          context.report({ node, messageId: 'unsupported', data: { feature: node.name, browsers: without } });
      },
    }),
  };
}
