import type { Workspace } from '../workspace';
import { partComputing } from './lineQuestion';

/** The product of some factors, by their names in written order. A causal one keeps the chains whose last step depends on all others. */
export function chainLine(workspace: Workspace, factors: readonly string[], isCausal = false) {
  const source = isCausal ? `causal(${factors.join(', ')})` : factors.join(' * ');
  return { workspace: partComputing(workspace, source), source };
}
