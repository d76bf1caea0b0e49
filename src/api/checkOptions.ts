import * as z from 'zod/mini';
import { Refusal } from '@engine/refusal';
import { nearest } from '@engine/suggest';
import { listed } from '@workspace/text/words';
import type { Checked, OptionSpecs } from './options';

/** Checks what a script has passed, which no compiler may have seen, and fills in the defaults. */
export function checkOptions<Specs extends OptionSpecs>(specs: Specs, given: unknown = {}): Checked<Specs> {
  const { data, error } = z.strictObject(specs).safeParse(given);
  if (!error) return data;

  const names = Object.keys(specs);
  const known = `The options are ${listed(names, names.length)}.`;
  const [issue] = error.issues;
  if (issue.code === 'unrecognized_keys') {
    const meant = nearest(issue.keys[0], names);
    throw new Refusal(`There is no option ${issue.keys[0]}. ${meant ? `Did you mean ${meant}?` : known}`);
  }
  throw new Refusal(
    issue.path.length > 0
      ? `The option ${String(issue.path[0])} is invalid. ${issue.message}`
      : `Give the options as an object in { }. ${known}`,
  );
}
