import { namesUsedIn } from '@engine/algebra/expression/tokens';
import { FreshIds } from '../figure/ids';

/** A root of a sum. The engine writes no bracket under a root. */
const ROOT = /sqrt\(([^()]* [^()]*)\)/g;

/** A closed form that names what is under its roots, since each recurs in it: √Δ, where Δ = … */
export function withNamedRoots(text: string): {
  text: string;
  where: (readonly [name: string, value: string])[];
} {
  const radicands = [...new Set(Array.from(text.matchAll(ROOT), ([, radicand]) => radicand))];
  const names = new FreshIds(namesUsedIn(text));
  const where = radicands.map(
    (radicand, n) => [names.like(radicands.length > 1 ? `Δ_${n + 1}` : 'Δ'), radicand] as const,
  );
  return {
    text: where.reduce(
      (rest, [name, radicand]) =>
        rest.replaceAll(`sqrt(${radicand})`, `sqrt(${name})`).replaceAll(`(${radicand})`, name),
      text,
    ),
    where,
  };
}
