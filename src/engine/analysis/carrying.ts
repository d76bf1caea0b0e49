import { labelsOf } from '../graph/graph';
import { isSameLabel, mayMatch } from '../graph/labels';
import { fibres, type Mapping, type Morphism } from '../graph/morphism';
import { byList } from '../lists';
import { inputOf, outputOf, type Span } from '../rewriting/rule';

/** What keeps an element from being the same on the other side of a step, in the order in which it counts. */
export const CHANGES = ['missing', 'cloned', 'merged', 'retyped'] as const;
export type Change = (typeof CHANGES)[number];

/** The two ends of a span: a rule's input and output, or a step's host and result. */
export type End = 'before' | 'after';
export const OTHER_END = { before: 'after', after: 'before' } as const;

/** Follows an element across a step. With the label by which it is matched, a new type that fits that too is no change. */
export type Follower = (list: keyof Mapping, element: number, label?: number) => Change | number;

/** Tells for an element at one end of a span what changes it, or else what it is at the other end. */
export function followerOf({ toInput, toOutput }: Span, end: End): Follower {
  const [near, far] = end === 'before' ? [toInput, toOutput] : [toOutput, toInput];
  const [copies, parts] = [fibres(toInput), fibres(toOutput)];
  return (list, element, label) => {
    const kept = (end === 'before' ? copies : parts)[list][element];
    if (kept.length === 0) return 'missing';
    if (kept.some((one) => copies[list][toInput[list][one]].length > 1)) return 'cloned';
    if (kept.some((one) => parts[list][toOutput[list][one]].length > 1)) return 'merged';
    const image = far[list][kept[0]];
    const found = labelsOf(far.to, list)[image];
    const fits =
      label === undefined ? isSameLabel(found, labelsOf(near.to, list)[element]) : mayMatch(label, found);
    return fits ? image : 'retyped';
  };
}

/** For each element at one end of a span: what changes it, or else what it is at the other end. */
export function counterparts(span: Span, end: End): Mapping<Change | number> {
  const [follow, graph] = [followerOf(span, end), end === 'before' ? inputOf(span) : outputOf(span)];
  return byList((list) => labelsOf(graph, list).map((_, element) => follow(list, element)));
}

/** A match on the other side of a step, or else the first change that it meets, with the elements that have it. */
export type Carried =
  | { readonly change?: undefined; readonly match: Morphism }
  | { readonly change: Change; readonly elements: Mapping };

/** Carries a match at one end of a span over to the other. */
export function carry(match: Morphism, span: Span, end: End): Carried {
  const follow = followerOf(span, end);
  const other = byList((list) =>
    match[list].map((element, n) => follow(list, element, labelsOf(match.from, list)[n])),
  );
  for (const change of CHANGES) {
    const elements = byList((list) => match[list].filter((_, n) => other[list][n] === change));
    if (elements.vertices.length + elements.edges.length > 0) return { change, elements };
  }
  const images = byList((list) => other[list].filter((image) => typeof image === 'number'));
  const { to } = end === 'before' ? span.toOutput : span.toInput;
  return { match: { from: match.from, to, ...images } };
}
