import type { Moment } from '@worker/compose/compositionFault';
import type { CompositionScene, Demand } from '@worker/compose/compositionScene';
import { elementsOf, plain, withFate, type Figure } from '@workspace/figure/figure';
import { onlyForbids } from '@workspace/figure/patterns';
import { patternInWords } from '@workspace/text/conditionWords';
import { needs, unmetWords } from '@workspace/text/unmetWords';
import { ofType } from '@workspace/typing/typeSets';
import { namedPartOf, placeOfBreach } from '@workspace/text/breachWords';
import { plainName } from '@workspace/text/names';
import { mention, opening, sentence, type Sentence } from '@workspace/text/sentence';
import { edgeText, listed } from '@workspace/text/words';

export interface RuleNames {
  readonly second: string;
  readonly first: string;
}

/** Why an overlap is not admissible. */
export interface Rejection {
  readonly cause:
    'older edge' | 'dangling edge' | 'copies' | 'pattern' | 'contradiction' | 'constraint' | 'type graph';
  /** The graph in which it shows. */
  readonly place: Moment;
  readonly sentence: Sentence;
  /** For a small picture. */
  readonly brief: string;
}

export function rejectionOf(
  scene: CompositionScene,
  names: RuleNames,
  directed: boolean,
): Rejection | undefined {
  const { first, offending, clashing, obstacle, breach, contradiction, parallels, term } = scene;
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
    if (breach.isTyping) {
      return {
        cause: 'type graph',
        place: breach.place,
        sentence: sentence`The type graph does not allow ${breach.constraint}, which is there with ${image}.`,
        brief: 'breaks the type graph',
      };
    }
    return {
      cause: 'constraint',
      place: breach.place,
      sentence: sentence`${{ name: breach.constraint }} must never occur, but is there with ${image}.`,
      brief: `breaks ${plainName(breach.constraint)}`,
    };
  }
  if (contradiction) return contradictionOf(contradiction, scene, names, directed);
  if (clashing) {
    const types = listed(elementsOf(clashing).map(({ type }) => ofType(type)));
    return {
      cause: 'copies',
      place: 'between',
      sentence: sentence`${opening(mention('forbid', clashing, directed))} are copies that ${{ name: names.first }} makes of one element, and so have one type, but here they are ${types}.`,
      brief: 'copies differ in type',
    };
  }
  if (obstacle) {
    const [name, place] =
      obstacle.step === 'firstStep' ? [names.first, 'before' as const] : [names.second, 'between' as const];
    const rule = scene.asDrawn[obstacle.step === 'firstStep' ? 'first' : 'second'];
    if (obstacle.kind === 'forbidden' && !onlyForbids(rule)) {
      const demand = patternInWords(rule, rule.condition.forbid[obstacle.pattern - 1].id, directed);
      return {
        cause: 'pattern',
        place,
        sentence: sentence`${unmetWords({ ...obstacle, demand }, [{ name }], directed)}.`,
        brief: `${plainName(name)} forbids it`,
      };
    }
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

function contradictionOf(
  demands: readonly Demand[],
  { asDrawn }: CompositionScene,
  names: RuleNames,
  directed: boolean,
): Rejection {
  const clauses = demands.map((demand) => {
    if ('rule' in demand) {
      const rule = asDrawn[demand.rule];
      const words = patternInWords(rule, rule.condition.forbid[demand.pattern].id, directed);
      return needs([{ name: names[demand.rule] }], words);
    }
    return demand.isTyping
      ? [`the type graph does not allow ${demand.constraint}`]
      : sentence`${{ name: demand.constraint }} must never occur`;
  });
  const all = clauses.flatMap((clause, n) =>
    n === 0 ? clause : [n === clauses.length - 1 ? '; but ' : '; ', ...clause],
  );
  return {
    cause: 'contradiction',
    place: 'before',
    ...(clauses.length === 1
      ? {
          sentence: sentence`With this overlap, one demand can never be met: ${all}.`,
          brief: 'a condition never holds',
        }
      : {
          sentence: sentence`With this overlap, these contradict each other: ${all}.`,
          brief: 'conditions contradict',
        }),
  };
}
