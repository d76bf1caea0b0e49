import { patternCount } from '@workspace/figure/figure';
import { figure } from '@workspace/figure/shorthand';
import { identified, type WrittenWorkspace } from '@workspace/sheets/ids';
import { EMPTY_WORKSPACE, type ItemKind, type ModelSpec, type Workspace } from '@workspace/workspace';
import type { View } from '@workspace/view';

export interface Example {
  readonly workspace: Workspace;
  readonly view: View<string>;
  /** What the gallery says of it, if not its view's hint. */
  readonly summary?: string;
}

export type Figures = Record<string, string>;

export function workspace(
  title: string,
  rules: Figures,
  graphs: Figures,
  { constraints = {}, ...more }: Partial<WrittenWorkspace> & { readonly constraints?: Figures } = {},
): Workspace {
  const items = (kind: ItemKind, figures: Figures) =>
    Object.entries(figures).map(([name, text]) => ({ kind, name, figure: figure(text) }));
  const all = [
    ...items('rule', rules),
    ...items('graph', graphs),
    // Only a rule can have a condition.
    ...items('graph', constraints).map((item) => ({
      ...item,
      kind: patternCount(item.figure) > 0 ? 'rule' : item.kind,
      isConstraint: true,
    })),
  ];
  return identified({
    ...EMPTY_WORKSPACE,
    title,
    items: all.map((item, key) => ({ ...item, key })),
    ...more,
  });
}

export const table = <T>(entries: Record<string, T>): Map<string, T> => new Map(Object.entries(entries));

export const PAPER_RULES = {
  e_minus: 'a@0,0 b@1,0 -a>b',
  e_plus: 'a@0,0 b@1,0 +a>b',
  v_minus: '-a@0,0',
  v_plus: '+a@0,0',
};
export const PAPER_PATTERNS = { Empty: '', V: '1@0,0', VV: '1@0,0 2@1,0', Edge: '1@0,0 2@1,0 1>2' };
export const PAPER_RATES = table({ nu_plus: 5, nu_minus: 1, eps_plus: 0.5, eps_minus: 1 });
export const LADDER = { D: '-a@0,0', X: '+a@0,0' };
export const PATH = '1@0,0 2@1,0 3@2,0 1>2 2>3';
export const TANGLE = '1@0,0 2@1.4,0 3@2.8,0 4@0.7,1.2 5@2.1,1.2 1>2 1>2 2>2 2>3 3>2 4>1 4>2 4>5 5>3 5>5';

export const FORK = 'c@0.5,0 +u@0,0.9 +v@1,0.9 +c>u +c>v';

export const PAPER_MODEL: ModelSpec = {
  initial: 'Empty',
  transitions: Object.entries({
    v_plus: 'nu_plus',
    v_minus: 'nu_minus',
    e_plus: 'eps_plus',
    e_minus: 'eps_minus',
  }).map(([rule, rate]) => ({ rule, rate })),
  observables: ['V', 'Edge'],
};
export const PAPER_JUMPS = PAPER_MODEL.transitions
  .map(({ rule, rate = 1 }) => `${rate} * ${rule}`)
  .join(' + ');
