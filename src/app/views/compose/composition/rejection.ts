import type { CompositionScene, Moment } from '@worker/compose/compositionScene';
import { plain, withFate, type Figure } from '@workspace/figure/figure';
import { namedPartOf, placeOfBreach } from '@workspace/text/breachWords';
import { plainName } from '@workspace/text/names';
import { mention, opening, sentence, type Sentence } from '@workspace/text/sentence';
import { edgeText } from '@workspace/text/words';

export interface RuleNames {
  readonly second: string;
  readonly first: string;
}

/** Why an overlap is not admissible. */
export interface Rejection {
  readonly cause: 'older edge' | 'dangling edge' | 'pattern' | 'constraint';
  /** The graph in which it shows. */
  readonly place: Moment;
  readonly sentence: Sentence;
  /** For a small picture. */
  readonly brief: string;
}

export function rejectionOf(
  { first, offending, obstacle, breach, parallels, term }: CompositionScene,
  names: RuleNames,
  directed: boolean,
): Rejection | undefined {
  if (term) return undefined;
  const firstEdge = ({ edges }: Figure) => edgeText(edges[0], directed);
  if (parallels) {
    return {
      cause: 'constraint',
      place: 'before',
      sentence: sentence`This needs ${mention('forbid', parallels, directed)}, but no graph has an edge twice where parallel edges merge.`,
      brief: `needs ${firstEdge(parallels)} twice`,
    };
  }
  if (breach) {
    const image = {
      ...mention('forbid', namedPartOf(breach), directed),
      words: placeOfBreach(breach, directed),
    };
    return {
      cause: 'constraint',
      place: breach.place,
      sentence: sentence`${{ name: breach.constraint }} must never occur, but is there with ${image}.`,
      brief: `breaks ${plainName(breach.constraint)}`,
    };
  }
  if (obstacle) {
    const [name, place] =
      obstacle.step === 'firstStep' ? [names.first, 'before' as const] : [names.second, 'between' as const];
    return obstacle.kind !== 'dangling'
      ? {
          cause: 'pattern',
          place,
          sentence: sentence`${{ name }} can never act here, since it forbids ${mention('forbid', obstacle.witness, directed)}.`,
          brief: `${plainName(name)} forbids it`,
        }
      : {
          cause: 'dangling edge',
          place,
          sentence: sentence`${opening(mention('silent', obstacle.witness, directed))} would lose an end, which DPO does not allow.`,
          brief: `${firstEdge(obstacle.witness)} would dangle`,
        };
  }
  const endsOf = ({ edges }: Figure) =>
    withFate(first, 'create').vertices.filter(({ id }) =>
      edges.some(({ source, target }) => id === source || id === target),
    );
  const [end] = endsOf({ ...offending, edges: offending.edges.slice(0, 1) });
  const ends = mention('create', plain({ vertices: endsOf(offending), edges: [] }), directed);
  return {
    cause: 'older edge',
    place: 'between',
    sentence: sentence`${opening(mention('silent', offending, directed))} would be older than ${ends}, which ${{ name: names.first }} creates.`,
    brief: `${firstEdge(offending)} is older than ${end.id}`,
  };
}
