import { NONE } from '@engine/arrays';
import type { Mapping } from '@engine/graph/morphism';
import type { RuleMatch } from '@engine/rewriting/composition';
import { toldApart } from '../edits/distinctIds';
import type { Element, Elements, Figure } from '../figure/figure';
import { sideOf } from '../figure/sides';
import { originsByIds } from '../file/originsByIds';
import { pairingWords, pairsAlong } from '../text/pairingWords';
import { listed } from '../text/words';
import { findItem, type Workspace } from '../workspace';
import type { Exercise } from '../lesson';

export type Factors<T> = Readonly<Record<'second' | 'first', T>>;

/** An id in the second rule's input, and its partner's in the first rule's output. */
type IdPair = [string, string];

/** An overlap by ids, which unlike indices are the same in every copy of a sheet. */
export interface NamedOverlap {
  readonly vertices: IdPair[];
  readonly edges: IdPair[];
  readonly tracing?: ReturnType<typeof originsByIds>;
  /** The words of the two variants whose ids these are, unless both rules are as they are drawn. */
  readonly variants?: Factors<string>;
}

export const areSameVariants = (a: NamedOverlap['variants'], b: NamedOverlap['variants']): boolean =>
  (a?.second ?? '') === (b?.second ?? '') && (a?.first ?? '') === (b?.first ?? '');

/** Such as "where a = b". */
export const variantWords = (variants: NamedOverlap['variants']): string =>
  variants ? `where ${[variants.first, variants.second].filter(Boolean).join(' and ')}` : '';

export function namedOverlap(
  match: RuleMatch,
  second: Figure,
  first: Figure,
  directed: boolean,
): NamedOverlap {
  const [input, output] = [sideOf(second, 'input'), sideOf(first, 'output')];
  const pairs = (list: keyof Elements) =>
    pairsAlong<Element>(match[list], input[list], output[list]).map(([from, to]): IdPair => [from.id, to.id]);
  return {
    vertices: pairs('vertices'),
    edges: pairs('edges'),
    ...(match.edgeOrigins && { tracing: originsByIds(match.edgeOrigins, first, directed) }),
  };
}

/** Nothing, if the overlap names an element that is not there, or pairs one twice. */
export function mappingOf(overlap: NamedOverlap, input: Figure, output: Figure): Mapping | undefined {
  const byOutputName = output.vertices.map(({ id, outputName = id }, index) => [outputName, index] as const);
  const images = (list: keyof Elements) => {
    const partners = new Map(overlap[list]);
    const indices = new Map([
      ...(list === 'vertices' ? byOutputName : []),
      ...output[list].map(({ id }, index) => [id, index] as const),
    ]);
    const found = input[list].map(({ id }) => {
      const partner = partners.get(id);
      return partner === undefined ? NONE : (indices.get(partner) ?? NONE);
    });
    return found.filter((image) => image !== NONE).length === overlap[list].length ? found : undefined;
  };
  const [vertices, edges] = [images('vertices'), images('edges')];
  return vertices && edges && { vertices, edges };
}

/** Such as "a ↦ c, b ↦ u", under the names that Compose gives the elements of the exercise's two rules. */
export function overlapWords(overlap: NamedOverlap, exercise: Exercise, sheet: Workspace): string {
  const names = 'second' in exercise ? [exercise.first, exercise.second] : [];
  const rules = names.flatMap((name) => findItem(sheet, name)?.figure ?? []);
  const sidesOf = ([first, second]: Figure[]) => [sideOf(second, 'input'), sideOf(first, 'output')] as const;
  const mapping = rules.length === 2 && !overlap.variants && mappingOf(overlap, ...sidesOf(rules));
  if (mapping) return pairingWords('overlap', ...sidesOf(toldApart(rules)), sheet.directed)(mapping);
  const pairs = listed([...overlap.vertices, ...overlap.edges].map((pair) => pair.join(' ↦ ')));
  return [pairs || 'nothing shared', variantWords(overlap.variants)].filter(Boolean).join(', ');
}
