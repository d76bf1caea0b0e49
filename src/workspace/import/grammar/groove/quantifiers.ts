import { Inexpressible } from '../inexpressible';
import type { GrooveEdge, GrooveGraph } from './grooveGraph';
import { QUANTIFIERS, refusalOf, type Label } from './labels';

export interface Quantifier {
  readonly id: string;
  readonly kind: (typeof QUANTIFIERS)[number];
  /** The one around it. */
  readonly level?: string;
}

const quantifierIn = ({ prefixes }: Label) => QUANTIFIERS.find((kind) => prefixes.has(kind));

/** An edge may name its quantifier as `exists=q:a`, too. */
const levelNameIn = (label: Label) => label.level ?? label.prefixes.get(quantifierIn(label) ?? '');

/** The tree of quantifiers, and the edges that are not about it. */
export function readQuantifiers({ edges, names }: GrooveGraph) {
  const declares = ({ source, target, label }: GrooveEdge) =>
    source === target && !label.role && (label.text === '' || levelNameIn(label) === undefined);
  const kinds = new Map<string, Quantifier['kind']>();
  const byName = new Map<string, string>();
  for (const { source, label } of edges.filter(declares)) {
    const kind = quantifierIn(label);
    if (!kind) continue;
    kinds.set(source, kind);
    byName.set(levelNameIn(label) ?? names.get(source) ?? label.text, source);
  }

  const levels = new Map<string, string>();
  const rest = edges.filter((edge) => {
    const { source, target, label } = edge;
    if (!kinds.has(source) && !kinds.has(target)) return true;
    if (declares(edge) && quantifierIn(label)) return false;
    const fits = kinds.has(source) ? label.text === 'in' : ['@', 'at'].includes(label.text);
    if (!fits || !kinds.has(target) || levels.has(source))
      throw refusalOf(label, 'a misplaced edge at a quantifier');
    levels.set(source, target);
    return false;
  });
  const ancestry = (level?: string): string[] => {
    const chain: string[] = [];
    for (let at = level; at !== undefined; at = levels.get(at))
      if (chain.push(at) > kinds.size) throw new Inexpressible('has a quantifier that is inside itself');
    return chain;
  };

  return {
    rest,
    quantifiers: Array.from(kinds, ([id, kind]): Quantifier => ({ id, kind, level: ancestry(id).at(1) })),
    levelOf: (node: string) => levels.get(node),
    levelNamed: (label: Label): string | undefined => {
      const name = levelNameIn(label);
      if (name !== undefined && !byName.has(name)) throw refusalOf(label, 'a quantifier that is not there');
      return name === undefined ? undefined : byName.get(name);
    },
    deepest: (some: readonly (string | undefined)[], label: Label): string | undefined => {
      const [chain] = some.map(ancestry).sort((a, b) => b.length - a.length);
      if (some.some((level) => level !== undefined && !chain.includes(level)))
        throw refusalOf(label, 'an edge that does not fit the quantifiers of its nodes');
      return chain.at(0);
    },
  };
}
