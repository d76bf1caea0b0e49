import type { CompiledRule } from '@engine/compile/compile';
import type { Host } from '@engine/graph/matching';
import type { Mapping } from '@engine/graph/morphism';
import type { Obstacle } from '@engine/rewriting/admissibility';
import type { Identification } from '@engine/rewriting/identification';
import { isEmpty, plain, type Edge, type Figure, type Vertex } from '@workspace/figure/figure';
import { onlyForbids } from '@workspace/figure/patterns';
import { nameConstraint, type NamedConstraint } from '@workspace/text/breachWords';
import { patternInWords } from '@workspace/text/conditionWords';
import { plainText } from '@workspace/text/sentence';
import { unmetWords } from '@workspace/text/unmetWords';
import { plainName } from '@workspace/text/names';
import { edgeText, listed, named } from '@workspace/text/words';
import type { FigureTheory } from '@workspace/workspace';
import { identificationWords } from '@workspace/text/identificationWords';

export interface ComparedTheory extends FigureTheory {
  /** Whether to mark what SqPO has and DPO lacks. */
  readonly compares?: boolean;
}

/** An obstacle, in the names of the graph that it lies in. */
export type NamedObstacle = { readonly witness: Figure } & (
  | { readonly kind: 'dangling' }
  | {
      readonly kind: 'identification';
      readonly cause: Identification['cause']; /** In the rule's input. */
      readonly elements: readonly (Vertex | Edge)[];
    }
  | { readonly kind: 'forbidden'; readonly pattern: number }
  /** Any other part of a condition. Its witness is a counterexample, and is empty where a required pattern is missing. */
  | { readonly kind: 'unmet'; readonly demand?: string }
  | ({ readonly kind: 'guard' } & NamedConstraint)
);

/** The part of a graph that a mapping reaches. */
export const imageIn = ({ vertices, edges }: Figure, mapping: Mapping): Figure =>
  plain({
    vertices: mapping.vertices.map((vertex) => vertices[vertex]),
    edges: mapping.edges.map((edge) => edges[edge]),
  });

/** An identification needs the rule's `input`. If that comes with the condition, a part that is not met gets its words. */
export function nameObstacle(host: Figure, obstacle: Obstacle, input = host, directed = true): NamedObstacle {
  const witness = imageIn(host, obstacle.witness);
  switch (obstacle.kind) {
    case 'dangling':
      return { kind: 'dangling', witness };
    case 'identification':
      return {
        kind: 'identification',
        cause: obstacle.cause,
        elements: obstacle.elements.map((n) => input[obstacle.list][n]),
        witness,
      };
    case 'forbidden': {
      if (!obstacle.isNested && onlyForbids(input))
        return { kind: 'forbidden', pattern: obstacle.index + 1, witness };
      const pattern = input.condition.forbid.at(obstacle.index);
      return { kind: 'unmet', demand: pattern && patternInWords(input, pattern.id, directed), witness };
    }
    case 'guard':
      return { kind: 'guard', ...nameConstraint(obstacle.constraint), witness };
  }
}

/** What blocks a match in a graph, which comes as the engine has it and as it is drawn. */
export function namedObstacleAt(
  rule: CompiledRule,
  host: Host,
  match: Mapping,
  drawn: Figure,
  input: Figure,
): NamedObstacle | undefined {
  const found = rule.obstacleAt(host, match);
  // Where an edge dangles, DPO has no result that could break a constraint.
  const first = found?.kind === 'guard' ? (rule.danglingAt(host, match) ?? found) : found;
  return first && nameObstacle(drawn, first, input, host.directed);
}

/** A few words for a list. */
export function noteOn(obstacle: NamedObstacle, isInDpoAlone: boolean, directed: boolean): string {
  const verdict = isInDpoAlone ? 'Not in DPO' : 'Blocked';
  const { vertices, edges } = obstacle.witness;
  const names =
    edges.length > 0 ? edges.map((edge) => edgeText(edge, directed)) : vertices.map(({ id }) => id);
  switch (obstacle.kind) {
    case 'dangling':
      return `${verdict}: ${listed(names, 2)} would dangle`;
    case 'identification':
      return `${verdict}: identification of ${listed(obstacle.elements.map(({ id }) => id))}`;
    case 'forbidden':
      return `Blocked by pattern ${obstacle.pattern}: ${listed(names, 2)}`;
    case 'unmet':
      return isEmpty(obstacle.witness)
        ? 'Blocked: a required pattern is missing'
        : `Blocked: the condition fails for ${listed(vertices.length > 0 ? vertices.map(({ id }) => id) : names, 2)}`;
    case 'guard':
      return obstacle.isTyping
        ? 'Blocked by the type graph'
        : `Blocked: would make ${plainName(obstacle.constraint)}`;
  }
}

/** A clause that says why there is no step. */
export function obstacleWords(obstacle: NamedObstacle, directed: boolean): string {
  const culprits = named(obstacle.witness, directed);
  switch (obstacle.kind) {
    case 'dangling':
      return `${culprits} would dangle`;
    case 'identification':
      return `${identificationWords(obstacle)}, yet both match ${culprits}`;
    case 'forbidden':
      return `forbidden pattern ${obstacle.pattern} is there, with ${culprits}`;
    case 'unmet':
      return plainText(unmetWords(obstacle, ['the rule'], directed));
    case 'guard':
      if (obstacle.isTyping)
        return `the result would hold ${obstacle.constraint}, which the type graph does not allow`;
      return `the result would hold the constraint ${plainName(obstacle.constraint)}${isEmpty(obstacle.witness) ? '' : `, because of ${culprits}`}`;
  }
}
