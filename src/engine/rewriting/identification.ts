import { labelsOf, UNSET } from '../graph/graph';
import { fibres, type Mapping, type Morphism } from '../graph/morphism';
import { edgeSignature } from '../graph/quotients';
import { LISTS } from '../lists';
import { identifiable, type Theory } from '../theory';
import { isLinear, type Span } from './rule';

/** Two elements of a rule's input that a match may not send to one, with what the rule does to them. */
export interface Identification {
  readonly list: keyof Mapping;
  readonly elements: readonly [number, number];
  /** For `keptAndDeleted`, the kept one is first. `retyped` is two changes that disagree. */
  readonly cause: 'keptAndDeleted' | 'bothDeleted' | 'copied' | 'retyped';
}

/** One that K → I shows alone. */
export type CopyConflict = Identification & { readonly cause: Exclude<Identification['cause'], 'retyped'> };

type InputLeg = Pick<Span, 'toInput'>;

/** For each kept vertex, the first that has to be the same as it, where the input goes `onto` a quotient. */
export function sharedVertices({ toInput }: InputLeg, onto: Mapping): number[] {
  const images = toInput.vertices.map((vertex) => onto.vertices[vertex]);
  return images.map((image, kept) => {
    const first = images.indexOf(image);
    return toInput.vertices[first] === toInput.vertices[kept] ? kept : first;
  });
}

/** Where each copy of an edge of the input lies among the shared vertices. */
export function placesOfCopies(span: InputLeg, onto: Mapping): string[] {
  const { directed, sources, targets } = span.toInput.from;
  const shared = sharedVertices(span, onto);
  return sources.map((source, kept) =>
    edgeSignature(directed, shared[source], shared[targets[kept]], onto.edges[span.toInput.edges[kept]]),
  );
}

/** The first two elements that the semantics does not let go to one element of the quotient. */
export function identificationIn(span: InputLeg, onto: Morphism, theory: Theory): CopyConflict | undefined {
  const allowed = identifiable(theory);
  if (allowed === 'all') return undefined;
  const [classes, copies] = [fibres(onto), fibres(span.toInput)];
  const edgePlaces = placesOfCopies(span, onto);
  for (const list of LISTS) {
    const placesOf = (element: number) =>
      copies[list][element].map((kept) => (list === 'edges' ? edgePlaces[kept] : '')).sort();
    for (const [one, ...others] of classes[list]) {
      for (const other of others) {
        const [ofOne, ofOther] = [placesOf(one), placesOf(other)];
        const cause = causeBetween(ofOne, ofOther);
        if (!cause || (cause === 'bothDeleted' && allowed === 'keptOrDeleted')) continue;
        return { list, elements: ofOne.length < ofOther.length ? [other, one] : [one, other], cause };
      }
    }
  }
  return undefined;
}

/** Whether plainly no identification blocks: the rule names no type for what it keeps, and treats all vertices alike, and all edges. */
export function identifiesFreely(span: Span, theory: Theory): boolean {
  const { from: context, to: input } = span.toInput;
  if (!isLinear(span) || LISTS.some((list) => labelsOf(context, list).includes(UNSET))) return false;
  const allowed = identifiable(theory);
  return LISTS.every((list) => {
    const kept = span.toInput[list].length;
    return (
      allowed === 'all' ||
      kept === labelsOf(input, list).length ||
      (kept === 0 && allowed === 'keptOrDeleted')
    );
  });
}

/** Two elements agree if they have copies at the same places, and one at each. */
function causeBetween(one: readonly string[], other: readonly string[]): CopyConflict['cause'] | undefined {
  if (one.length + other.length === 0) return 'bothDeleted';
  if (one.length === 0 || other.length === 0) return 'keptAndDeleted';
  return one.join() === other.join() && new Set(one).size === one.length ? undefined : 'copied';
}
