import { furtherEdgesIn } from './furtherEdges';
import { remadeBy, type Remade } from './remade';
import type { RuleJson } from '../schema';

/** Where a rule that has been read may not say what its author means. The warning about what is `remade` comes first. */
export function doubtsAboutRule(
  json: RuleJson,
  place: string,
  directed: boolean,
): { warnings: string[]; remade?: Remade } {
  const found = remadeBy(json, directed);
  const remade = found && { ...found, warning: `${place}: ${found.warning}` };
  return {
    remade,
    warnings: [...(remade ? [remade.warning] : []), ...furtherEdgesIn(json, place, directed)],
  };
}
