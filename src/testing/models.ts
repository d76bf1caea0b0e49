import { compileModel } from '@workspace/model/compileModel';
import { meter, workspace } from './notation';

/** A model from a workspace in the tests' notation, with `rates` by the names of rules. */
export function modelOf({ initial = 'Start', rates, observables = [], ...contents }) {
  const transitions = Object.entries(rates).map(([rule, rate]) => ({ rule, rate }));
  return compileModel(workspace({ ...contents, model: { initial, transitions, observables } }), meter).model;
}

/** The random graph model of the paper's section 6. */
export const paperModel = (parameters = {}, start = '') => ({
  rules: { Vp: '+a', Vm: '-a', Ep: 'a b +a>b', Em: '-a>b' },
  graphs: { Start: start, V: 'a', E: 'a>b' },
  parameters: { nu_plus: 4, nu_minus: 1, eps_plus: 0.5, eps_minus: 1, ...parameters },
  rates: { Vp: 'nu_plus', Vm: 'nu_minus', Ep: 'eps_plus', Em: 'eps_minus' },
  observables: ['V', 'E'],
});
