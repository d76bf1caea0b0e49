import { chainLine } from '@workspace/notebook/chain';
import { factorName } from '@workspace/text/names';
import type { ChainFactor, View } from '@workspace/view';
import { theoryOf, type Item, type Workspace } from '@workspace/workspace';
import { hamiltonianNames } from '@workspace/notebook/notebook';
import { namesDefinedAs } from '@workspace/notebook/valueKinds';
import type { LineQuestion } from '@worker/algebra/notebook';
import { candidatesFor } from './chosen';
import { valueOn, type Basis } from './transient/basis';
import { useTransient } from './transient/store';
import { useView } from './view';
import { currentWorkspace, useWorkspace } from './workspace';

/** An item of the library, or the name of a sum. */
export type Factor = Item | string;

export const nameOfFactor = (factor: Factor): string =>
  typeof factor === 'string' ? factor : factorName(factor);

/** All that can be a factor. */
export const factorsIn = (workspace: Workspace): Factor[] => [
  ...candidatesFor(workspace, 'first'),
  ...namesDefinedAs(workspace, 'rules'),
  ...hamiltonianNames(workspace),
];

/** The chain that Compose shows, without the factors that are gone. */
export function chainIn(workspace: Workspace, chain: View['chain']): Factor[] | undefined {
  if (!chain) return undefined;
  const all = factorsIn(workspace);
  const factors = chain.flatMap((wanted) =>
    all.filter((factor) =>
      'sum' in wanted ? factor === wanted.sum : typeof factor !== 'string' && factor.key === wanted.item,
    ),
  );
  return factors.length > 1 ? factors : undefined;
}

export const useChain = (): Factor[] | undefined =>
  chainIn(
    useWorkspace(),
    useView((view) => view.chain),
  );

export function showChain(factors: readonly Factor[]): void {
  const chain = factors.map((factor): ChainFactor =>
    typeof factor === 'string' ? { sum: factor } : { item: factor.key },
  );
  useView.setState({ tab: 'Compose', chain });
}

export const leaveChain = (): void => useView.setState({ chain: undefined });

const basisOf = ({ workspace }: LineQuestion): Basis => ({
  figures: workspace.items.map(({ figure }) => figure),
  theory: theoryOf(workspace),
});

/** The key of the open term of a chain's product. */
export function useChainTerm(line: LineQuestion): string | undefined {
  const term = useTransient(({ chainTerm }) => valueOn(basisOf(line), chainTerm));
  return term?.source === line.source ? term.key : undefined;
}

export const openChainTerm = (line: LineQuestion, key: string | undefined): void =>
  useTransient.setState({
    chainTerm: key === undefined ? undefined : { basis: basisOf(line), value: { source: line.source, key } },
  });

/** Goes to Compose, and opens the tracelets of one term. */
export function goToTracelets(factors: readonly Item[], termKey: string): void {
  openChainTerm(chainLine(currentWorkspace(), factors.map(factorName)), termKey);
  showChain(factors);
}
