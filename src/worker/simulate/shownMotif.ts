import { positioned } from '@drawing/layout/layout';
import { range } from '@engine/arrays';
import { incidentEdges, vertexCount } from '@engine/graph/graph';
import { furtherEdgesAt } from '@engine/rewriting/danglingPatterns';
import { forbidding, inputOf, type Rule } from '@engine/rewriting/rule';
import { decodeRule, ruleKey } from '@engine/ruleKeys/ruleKey';
import { hasDanglingCondition, type TypedTheory } from '@engine/theory';
import { vertexKey, type ElementKey, type Figure } from '@workspace/figure/figure';
import type { Translator } from '@workspace/figure/translation';
import { conditionalFigure, motifFigure } from '@workspace/model/motifs';

export interface ShownMotif {
  /** A graph, with its condition if it has one. */
  readonly figure: Figure;
  /** The vertices that may have no further edge. The many patterns which say so are not in the figure. */
  readonly saturated: readonly ElementKey[];
}

export function shownMotif(key: string, translator: Translator): ShownMotif {
  const rule = decodeRule(key, translator.directed);
  const saturated = saturatedVertices(rule, key, translator.theory);
  if (saturated.length === 0) return { figure: positioned(motifFigure(key, translator)), saturated: [] };
  const drawn = incidentEdges(inputOf(rule));
  const forbidden = rule.condition.forbid.filter(({ graph }) =>
    saturated.every((vertex) => incidentEdges(graph)[vertex].length === drawn[vertex].length),
  );
  const figure = conditionalFigure(forbidding(rule, forbidden), translator);
  return {
    figure: positioned(figure),
    saturated: saturated.map((vertex) => vertexKey(figure.vertices[vertex].id)),
  };
}

/** Those at which forbidding every further edge says nothing new. */
function saturatedVertices(rule: Rule, key: string, theory: TypedTheory): number[] {
  const forbidden = rule.condition.forbid;
  if (!hasDanglingCondition(theory) || theory.types.edges.length === 0 || forbidden.length === 0) return [];
  return range(vertexCount(inputOf(rule))).filter((vertex) => {
    const further = furtherEdgesAt([vertex], inputOf(rule), theory).map((graph) => ({ graph }));
    return ruleKey(forbidding(rule, [...forbidden, ...further]), theory.constraints) === key;
  });
}
