import type * as z from 'zod/mini';
import { nearest } from '@engine/suggest';
import { setCleanListsAside } from './cleanLists';
import { FileFault, quoted } from '../fileFault';
import { keyMeantBy, keysAt } from './keys';
import { placeOf, valueAt, type Path } from '../place';
import { headerSchema, workspaceSchema, type WorkspaceJson } from '../schema';
import { verdictOn } from './unknownKey';
import { isVersion, NEWEST_VERSION } from '../versions';
import { ANSWERS_FORMAT, FORMAT } from '../write';

const MOST_WARNINGS = 8;

/** Only the first fault is told, and each takes hundreds of bytes to note. An unknown key does not end the check. */
const TO_FIRST_FAULT: z.core.ParseContextInternal<z.core.$ZodIssue> = { abortEarly: true };

function checkHeader(json: unknown): void {
  const header = headerSchema.safeParse(json).data;
  if (header?.format === ANSWERS_FORMAT) {
    throw new FileFault(
      '',
      'this file holds a student’s answers. To mark it, open their sheet first: sqpo mark SHEET ANSWERS.',
    );
  }
  if (header?.format !== FORMAT) {
    throw new FileFault(
      '',
      `this is not a workspace file, which starts { "format": "${FORMAT}", "version": 1. JSON of other tools needs "nodes" or "elements".`,
    );
  }
  const version = Number(header.version);
  if (version > NEWEST_VERSION) {
    throw new FileFault(
      'version',
      `this release reads versions up to ${NEWEST_VERSION}, not ${version}. Update SqPO Playground.`,
    );
  }
  if (!isVersion(version)) throw new FileFault('version', `write a version from 1 to ${NEWEST_VERSION}.`);
}

function wrongValue(schema: z.ZodMiniType, json: unknown, path: Path, expected: string): FileFault {
  const key = path[path.length - 1];
  if (typeof key === 'number') return new FileFault(placeOf(json, path), `this must be ${expected}.`);
  const owner = path.slice(0, -1);
  const place = placeOf(json, owner);
  if (valueAt(json, path) !== undefined)
    return new FileFault(place, `${quoted(String(key))} must be ${expected}.`);
  const keys = keysAt(schema, json, owner);
  const unknown = Object.keys(valueAt(json, owner) ?? {}).filter((other) => !keys.includes(other));
  const typo = unknown.find((other) => keyMeantBy(other, keys) === key) ?? nearest(String(key), unknown);
  return new FileFault(
    place,
    `${quoted(String(key))} is missing. ${typo ? `Is ${quoted(typo)} a misspelling of it, or another word for it?` : 'Add it.'}`,
  );
}

export function validate(json: unknown): { file: WorkspaceJson; warnings: string[] } {
  checkHeader(json);
  const restore = setCleanListsAside(json);
  const { file, warnings } = checkShape(workspaceSchema, json);
  return { file: restore(file), warnings };
}

/** Where a value has the outline of one option of a union, its faults are those within that option. */
function withinUnions(issue: z.core.$ZodIssue): z.core.$ZodIssue[] {
  const isWithin = ({ code, path }: z.core.$ZodIssue) => path.length > 0 || code === 'unrecognized_keys';
  const inner =
    issue.code === 'invalid_union' ? issue.errors.find((issues) => issues.every(isWithin)) : undefined;
  return inner?.flatMap((one) => withinUnions({ ...one, path: [...issue.path, ...one.path] })) ?? [issue];
}

/** Checks the shape of a parsed file. An unknown key is refused, or taken out of `json` with a warning. */
export function checkShape<File>(
  schema: z.ZodMiniType<File>,
  json: unknown,
): { file: File; warnings: string[] } {
  const checked = schema.safeParse(json, TO_FIRST_FAULT);
  if (checked.success) return { file: checked.data, warnings: [] };

  const issues = checked.error.issues.flatMap(withinUnions);
  const fault = issues.find(({ code }) => code !== 'unrecognized_keys');
  if (fault) throw wrongValue(schema, json, fault.path, fault.message);

  const warnings = new Map<string, string>();
  // A key that each of a million vertices has is judged once.
  const judged = new Set<string>();
  for (const issue of issues) {
    if (issue.code !== 'unrecognized_keys') continue;
    const { path } = issue;
    const owner = valueAt(json, path) ?? {};
    const likeness = JSON.stringify([
      typeof path.at(-1) === 'number' ? path.slice(0, -1) : path,
      Object.keys(owner),
      issue.keys,
    ]);
    for (const key of judged.has(likeness) ? [] : issue.keys) {
      const { isRefused, message } = verdictOn(key, owner, path, keysAt(schema, json, path));
      if (isRefused) throw new FileFault(placeOf(json, path), message);
      if (!warnings.has(key) && warnings.size < MOST_WARNINGS)
        warnings.set(key, [placeOf(json, path), message].filter(Boolean).join(': '));
    }
    judged.add(likeness);
    for (const key of issue.keys) Reflect.deleteProperty(owner, key);
  }
  return { file: schema.parse(json), warnings: [...warnings.values()] };
}
