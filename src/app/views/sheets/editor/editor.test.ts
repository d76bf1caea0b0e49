import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test, vi } from 'vitest';
import { workspace } from '@testing/notation';
import { often } from '@testing/properties';
import * as edits from '@workspace/edits/lessonEdits';
import { readWorkspace, readWorkspaceFile } from '@workspace/file/read';
import { workspaceJson, writeWorkspace } from '@workspace/file/write';
import { isExercise, pagesOf } from '@workspace/lesson';
import { newExercise, withKeys, withKind } from './exercises';
import { FORMS } from './forms';

vi.mock('@state/address', () => ({ isEmbedded: false }));

const library = workspace({ rules: { D: '-a', X: '+a' }, graphs: { G: '1@0,0', H: '1@0,0 1>1' } });
const picks = {
  rule: 'D',
  graph: 'G',
  otherGraph: 'H',
  second: 'D',
  first: 'X',
  square: 'S',
  start: 'G',
  rules: ['D', 'X'],
};
const KINDS = Object.keys(FORMS);

const { properties, $defs } = JSON.parse(readFileSync('public/workspace.schema.json', 'utf8'));

/** Values of a part of the published schema, so that a new key is covered as soon as the format has it. */
function valuesOf(schema) {
  if (schema.$ref === '#/$defs/name') return fc.constantFrom('D', 'X', 'G', 'H', 'Gone');
  if (schema.$ref === '#/$defs/exercise') return fc.oneof(...KINDS.map(exercisesOf));
  if (schema.$ref) return valuesOf($defs[schema.$ref.split('/').at(-1)]);
  if (schema.examples) return fc.constantFrom(...schema.examples);
  if (schema.enum) return fc.constantFrom(...schema.enum);
  if (schema.prefixItems) return fc.tuple(...schema.prefixItems.map(valuesOf));
  if (schema.type === 'array') return fc.array(valuesOf(schema.items), { maxLength: 2 });
  if (schema.type === 'integer') return fc.integer({ min: 1, max: 9 });
  if (schema.type === 'boolean') return fc.boolean();
  if (schema.type === 'string') return fc.constantFrom('D * X', ' <b>ü</b> $G$\n\n"1"', '2');
  if (!schema.properties)
    return fc.dictionary(fc.constantFrom('a', 'b'), valuesOf(schema.additionalProperties));
  const fields = Object.entries(schema.properties).map(([key, value]) => [key, valuesOf(value)]);
  return fc.record(Object.fromEntries(fields), { requiredKeys: schema.required ?? [] });
}

const OWN_KEYS = Object.fromEntries(KINDS.map((kind) => [kind, FORMS[kind].blank(picks)]));
const isCommon = (key) => Object.values(OWN_KEYS).every((own) => !(key in own));

function exercisesOf(kind) {
  const own = OWN_KEYS[kind];
  const fields = Object.entries($defs.exercise.properties).filter(([key]) => isCommon(key) || key in own);
  return valuesOf({
    properties: { ...Object.fromEntries(fields), kind: { enum: [kind] } },
    required: ['kind', 'text', ...Object.keys(own).filter((key) => own[key] !== undefined)],
  });
}

const sheets = valuesOf(properties.lessons).map((lessons) =>
  readWorkspace({ ...workspaceJson(library), lessons }),
);

const withoutKey = (item) => ({ ...item, key: 0 });

/** Edits of a page, each followed by its opposite. */
function* roundTrips(sheet, place) {
  const pages = pagesOf(sheet.lessons[place.lesson]);
  const page = pages[place.page];
  const next = { ...place, page: place.page + 1 };
  const retyped = (text) => (isExercise(page) ? withKeys({ ...page, text }, {}) : { ...page, text });
  yield edits.setPage(edits.setPage(sheet, place, retyped('Other words')), place, retyped(page.text));
  yield edits.removePage(edits.insertPage(sheet, next, page), next);
  if (next.page in pages && isExercise(pages[next.page]) === isExercise(page))
    yield edits.movePage(edits.movePage(sheet, place, 1), next, -1);
}

test('a sheet that was written by hand loses no key in the editor', () => {
  fc.assert(
    fc.property(sheets, ({ workspace: sheet, warnings }) => {
      expect(warnings).toEqual([]);
      const places = sheet.lessons.flatMap((one, lesson) =>
        pagesOf(one).map((_, page) => ({ lesson, page })),
      );
      often(0.2, 'several pages', places.length > 1);
      const edited = [
        ...sheet.lessons.map(({ title }, index) => edits.changeLesson(sheet, index, { title })),
        ...places.flatMap((place) => [...roundTrips(sheet, place)]),
      ];
      for (const after of edited) {
        const { lessons, items } = readWorkspaceFile(Buffer.from(writeWorkspace(after))).workspace;
        expect(lessons).toEqual(sheet.lessons);
        // A starting drawing that was missing may have been made.
        expect(items.filter(({ name }) => name !== 'Gone').map(withoutKey)).toEqual(
          sheet.items.map(withoutKey),
        );
      }
    }),
  );
});

test('another task keeps all that exercises have in common, and makes a file that reads', () => {
  fc.assert(
    fc.property(valuesOf({ $ref: '#/$defs/exercise' }), fc.constantFrom(...KINDS), (exercise, kind) => {
      often(0.4, 'another kind', exercise.kind !== kind);
      const changed = withKind(exercise, kind, picks);
      const common = Object.entries(exercise).filter(([key]) => isCommon(key));
      expect(changed).toMatchObject({ ...Object.fromEntries(common), kind });
      const sheet = edits.insertPage(library, { lesson: 0, page: 0 }, changed);
      expect(readWorkspaceFile(Buffer.from(writeWorkspace(sheet))).warnings).toEqual([]);
    }),
  );
});

test('a suggested question follows the picks, and the author’s own stays', () => {
  const exercise = newExercise('count', picks, 'sqpo');
  const keys = { expression: '<| X |H>' };
  expect(withKeys(exercise, keys).text).toBe('How many admissible matches has $X$ in $H$?');
  expect(withKeys({ ...exercise, text: 'Mine' }, keys).text).toBe('Mine');
});
