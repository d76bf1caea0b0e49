import type { DisplayFigure } from '@workspace/figure/display';
import { elementsIn, mapVertices } from '@workspace/figure/figure';

/** The further names of glued vertices, by their ids. */
export type Aliases = ReadonlyMap<string, readonly string[]>;

/** What some rules that share their ids call each vertex, where that is not its id. */
export function aliasesIn(...rules: DisplayFigure[]): Aliases {
  const all = new Map<string, string[]>();
  for (const { id, label = id, aliases = [] } of rules.flatMap((rule) => elementsIn(rule, 'vertices')))
    all.set(id, [...(all.get(id) ?? []), ...[label, ...aliases].filter((name) => name !== id)]);
  return new Map([...all].filter(([, names]) => names.length > 0));
}

export const withAliases = (figure: DisplayFigure, aliases: Aliases): DisplayFigure =>
  mapVertices(figure, (vertex) =>
    aliases.has(vertex.id) ? { ...vertex, aliases: aliases.get(vertex.id) } : vertex,
  );
