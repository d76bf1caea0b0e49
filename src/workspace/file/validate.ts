import type * as z from 'zod/mini';
import { nearest } from '../../engine/suggest';
import { setCleanListsAside } from './cleanLists';
import { FileFault, quoted } from './fileFault';
import { placeOf, valueAt, type Path } from './place';
import { headerSchema, KEYS, workspaceSchema, type WorkspaceJson } from './schema';
import { isVersion, NEWEST_VERSION } from './versions';
import { ANSWERS_FORMAT, FORMAT } from './write';

const MOST_WARNINGS = 8;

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

function wrongValue(json: unknown, path: Path, expected: string, keys: readonly string[]): FileFault {
  const key = path[path.length - 1];
  if (typeof key === 'number') return new FileFault(placeOf(json, path), `this must be ${expected}.`);
  const owner = path.slice(0, -1);
  const place = placeOf(json, owner);
  if (valueAt(json, path) !== undefined)
    return new FileFault(place, `${quoted(String(key))} must be ${expected}.`);
  const typo = nearest(
    String(key),
    Object.keys(valueAt(json, owner) ?? {}).filter((other) => !keys.includes(other)),
  );
  return new FileFault(
    place,
    `${quoted(String(key))} is missing. ${typo ? `Is ${quoted(typo)} a misspelling of it?` : 'Add it.'}`,
  );
}

export function validate(json: unknown): { file: WorkspaceJson; warnings: string[] } {
  checkHeader(json);
  const restore = setCleanListsAside(json);
  const { file, warnings } = checkShape(workspaceSchema, json, KEYS);
  return { file: restore(file), warnings };
}

/** Checks the shape of a parsed file whose format has these `keys`. Others are taken out of `json`, each with a warning. */
export function checkShape<File>(
  schema: z.ZodMiniType<File>,
  json: unknown,
  keys: readonly string[],
): { file: File; warnings: string[] } {
  const checked = schema.safeParse(json);
  if (checked.success) return { file: checked.data, warnings: [] };

  const fault = checked.error.issues.find(({ code }) => code !== 'unrecognized_keys');
  if (fault) throw wrongValue(json, fault.path, fault.message, keys);

  const warnings = new Map<string, string>();
  for (const issue of checked.error.issues) {
    if (issue.code !== 'unrecognized_keys') continue;
    for (const key of issue.keys) {
      Reflect.deleteProperty(valueAt(json, issue.path) ?? {}, key);
      if (warnings.has(key) || warnings.size >= MOST_WARNINGS) continue;
      const meant = nearest(
        key.trim(),
        keys.filter((known) => known !== key),
      );
      const warning = `the unknown key ${quoted(key)} was left out.${meant ? ` Did you mean "${meant}"?` : ''}`;
      warnings.set(key, [placeOf(json, issue.path), warning].filter(Boolean).join(': '));
    }
  }
  return { file: schema.parse(json), warnings: [...warnings.values()] };
}
