import { isName, withSignSpelt } from '@engine/algebra/expression/tokens';
import type { Item } from '../workspace';

/** Why `name` cannot name a rule, a graph, a parameter or a definition, if it cannot. */
export function nameFault(name: string): string | undefined {
  if (isName(name)) return undefined;
  const spelt = withSignSpelt(name);
  if (spelt)
    return `${JSON.stringify(name)} is not a name: write ${spelt}, which is shown as ${plainName(spelt)}.`;
  return `${JSON.stringify(name)} is not a name: start with a letter, and go on with letters, digits and _.`;
}

/** As a factor of a product, a graph stands for its observable. */
export const factorName = ({ kind, name }: Item): string => (kind === 'rule' ? name : `obs(${name})`);

/** The name of the graph in a factor's name, if that is an observable's. */
export const observedIn = (name: string): string | undefined => /^obs\((.+)\)$/.exec(name)?.[1];

const GREEK = new Map(
  Object.entries({
    ...{ alpha: 'α', beta: 'β', gamma: 'γ', delta: 'δ', eps: 'ε', epsilon: 'ε', zeta: 'ζ', eta: 'η' },
    ...{ theta: 'θ', iota: 'ι', kappa: 'κ', lambda: 'λ', mu: 'μ', nu: 'ν', xi: 'ξ', pi: 'π', rho: 'ρ' },
    ...{ sigma: 'σ', tau: 'τ', phi: 'φ', chi: 'χ', psi: 'ψ', omega: 'ω', partial: '∂' },
  }),
);

const SIGNS = new Map(Object.entries({ plus: '+', minus: '−' }));

/** A name as it is typeset: `nu_plus` is ν with the subscript +. */
export function typeset(name: string): { base: string; subscript: string } {
  if (name === 'H_hat') return { base: 'Ĥ', subscript: '' };
  const [, base, subscript] = /^([^_]+)_([^_]+)$/.exec(name) ?? [name, name, ''];
  return {
    base: GREEK.get(base) ?? base,
    subscript: SIGNS.get(subscript) ?? GREEK.get(subscript) ?? subscript,
  };
}

const LOWERED = '₀₁₂₃₄₅₆₇₈₉₊₋';
const LOWERABLE = '0123456789+−';

/** The typeset name where only plain text will do: ν₊, p₂, and k_on where Unicode has no subscript. */
export function plainName(name: string): string {
  const observed = observedIn(name);
  if (observed) return `obs(${plainName(observed)})`;
  const { base, subscript } = typeset(name);
  if (!/^[\d+−]*$/.test(subscript)) return `${base}_${subscript}`;
  return base + subscript.replace(/./g, (character) => LOWERED[LOWERABLE.indexOf(character)]);
}

/** How a name is shown, whichever way it is spelt: mu, μ and the micro sign are one. */
export const looksOf = (name: string): string => plainName(name.normalize().replaceAll('\u00b5', 'μ'));

/** The one of `names` that is `name`, or else one that cannot be told from it on screen. */
export const shownAlike = (name: string, names: readonly string[]): string | undefined =>
  names.includes(name) ? name : names.find((other) => looksOf(other) === looksOf(name));

export const withPlainNames = (source: string): string =>
  source.replace(/\p{L}[\p{L}\p{M}\p{N}_]*/gu, plainName);
