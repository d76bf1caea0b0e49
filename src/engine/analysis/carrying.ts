import { isSameLabel } from '../graph/labels';
import { fibres, type Mapping, type Morphism } from '../graph/morphism';
import type { Span } from '../rewriting/rule';

/** What keeps an element from being the same on the other side of a step, in the order in which it counts. */
export const CHANGES = ['missing', 'cloned', 'merged', 'retyped'] as const;
export type Change = (typeof CHANGES)[number];

/** The two ends of a span: a rule's input and output, or a step's host and result. */
export type End = 'before' | 'after';

/** For each element at one end of a span: what changes it, or else what it is at the other end. */
export function counterparts({ toInput, toOutput }: Span, end: End): Mapping<Change | number> {
  const [near, far] = end === 'before' ? [toInput, toOutput] : [toOutput, toInput];
  const [copies, parts] = [fibres(toInput), fibres(toOutput)];
  const along = (list: keyof Mapping, types: 'vertexTypes' | 'edgeTypes') =>
    (end === 'before' ? copies : parts)[list].map((kept, element): Change | number => {
      if (kept.length === 0) return 'missing';
      if (kept.some((one) => copies[list][toInput[list][one]].length > 1)) return 'cloned';
      if (kept.some((one) => parts[list][toOutput[list][one]].length > 1)) return 'merged';
      const image = far[list][kept[0]];
      return isSameLabel(far.to[types][image], near.to[types][element]) ? image : 'retyped';
    });
  return { vertices: along('vertices', 'vertexTypes'), edges: along('edges', 'edgeTypes') };
}

/** A match on the other side of a step, or else the first change that it meets, with the elements that have it. */
export type Carried =
  | { readonly change?: undefined; readonly match: Morphism }
  | { readonly change: Change; readonly elements: Mapping };

/** Carries a match at one end of a span over to the other. */
export function carry(match: Morphism, span: Span, end: End): Carried {
  const other = counterparts(span, end);
  for (const change of CHANGES) {
    const having = (list: keyof Mapping) => match[list].filter((element) => other[list][element] === change);
    const elements = { vertices: having('vertices'), edges: having('edges') };
    if (elements.vertices.length + elements.edges.length > 0) return { change, elements };
  }
  const images = (list: keyof Mapping) =>
    match[list].map((element) => other[list][element]).filter((image) => typeof image === 'number');
  const { to } = end === 'before' ? span.toOutput : span.toInput;
  return { match: { from: match.from, to, vertices: images('vertices'), edges: images('edges') } };
}
