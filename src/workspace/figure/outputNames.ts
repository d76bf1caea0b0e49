import { isLinearFigure, type Figure } from './figure';
import { FreshIds } from './ids';
import { sideOf } from './sides';

/** The names that vertices have in the output, where those are not their ids. No two are alike, whatever was edited. */
export function outputNames(rule: Figure): ReadonlyMap<string, string> {
  // Only a file with a context can say them, and only a rule that clones or merges is written with one.
  if (rule.vertices.every(({ outputName }) => outputName === undefined) || isLinearFigure(rule))
    return new Map();
  const vertices = sideOf(rule, 'output').vertices.map(({ id, fate, outputName }) => ({
    id,
    name: fate === 'keep' ? outputName : undefined,
  }));
  const fresh = FreshIds.besides(vertices.filter(({ name }) => name === undefined));
  return new Map(vertices.flatMap(({ id, name }) => (name === undefined ? [] : [[id, fresh.like(name)]])));
}
