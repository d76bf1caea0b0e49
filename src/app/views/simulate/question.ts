import { partUsedByModel } from '@workspace/notebook/notebook';
import type { ModelSpec, Workspace } from '@workspace/workspace';
import { signatureOf } from '@state/jobs/useStable';

const rulesOf = ({ transitions }: ModelSpec) => transitions.map(({ rule }) => rule);

/** What the results depend on, and the part of that which no slider changes. */
export function questionOf(workspace: Workspace, model: ModelSpec) {
  const { initial, observables } = model;
  const rules = rulesOf(model);
  const used = partUsedByModel(workspace);
  const { items, directed, semantics, parameters } = workspace;
  return {
    // All items, since any graph may lend its name to a pattern.
    workspace: { ...used, items, parameters, model },
    structure: signatureOf([items, directed, semantics, used.definitions, initial, rules, observables]),
  };
}
