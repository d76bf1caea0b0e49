import { Refusal } from '@engine/refusal';
import { nearest } from '@engine/suggest';
import { listed } from '@workspace/text/words';
import type { Checked, OptionSpecs } from './options';

/** Checks what a script has passed, which no compiler may have seen, and fills in the defaults. */
export function checkOptions<Specs extends OptionSpecs>(specs: Specs, given: unknown = {}): Checked<Specs> {
  const names = Object.keys(specs);
  const known = `The options are ${listed(names, names.length)}.`;
  if (typeof given !== 'object' || given === null || Array.isArray(given))
    throw new Refusal(`Give the options as an object in { }. ${known}`);

  const stray = Object.keys(given).find((name) => !names.includes(name));
  if (stray !== undefined) {
    const meant = nearest(stray, names);
    throw new Refusal(`There is no option ${stray}. ${meant ? `Did you mean ${meant}?` : known}`);
  }

  const entries = Object.entries(specs).map(([name, spec]) => {
    const value: unknown = Reflect.get(given, name);
    if (value === undefined) return [name, spec.default];
    if (!spec.accepts(value)) throw new Refusal(`The option ${name} is invalid. ${spec.advice}`);
    return [name, value];
  });
  return Object.fromEntries(entries) as Checked<Specs>;
}
