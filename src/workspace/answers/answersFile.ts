import { legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import * as z from 'zod/mini';
import { FileFault, quoted } from '../file/fileFault';
import { parseJson } from '../file/json/json';
import { doubtsAboutRule } from '../file/figures/ruleDoubts';
import { jsonText } from '../file/jsonLayout';
import { headerSchema } from '../file/schema';
import { decodeText, withoutFence } from '../file/bytes/text';
import { checkShape } from '../file/checks/validate';
import { ANSWERS_FORMAT, FORMAT } from '../file/write';
import { binaryFormatOf } from '../import/binaryFormats';
import { number, object, optional, text, trimmed } from '../schemaFields';
import { listed } from '../text/words';
import type { Answer } from './answer';
import { answerJson, formsIn } from './forms';
import { FORM_SCHEMAS } from './formSchemas';
import type { Asked } from './questions';
import { readAnswer } from './readAnswer';

const VERSION = 2;
const MOST_MEGABYTES = 5;
export const LONGEST_NAME = 200;

/** Without a digest, as in version 1, only its place says what it answers. */
export interface GivenAnswer extends Asked {
  readonly lesson: string;
  readonly number: number;
  readonly answer: Answer;
}

/** What a student hands in. It holds no verdict. */
export interface Submission {
  /** Empty if they give no name. */
  readonly student: string;
  readonly sheetId?: string;
  readonly sheetTitle?: string;
  readonly answers: readonly GivenAnswer[];
}

export const writeAnswers = ({ student, sheetId, sheetTitle, answers }: Submission): string =>
  jsonText({
    format: ANSWERS_FORMAT,
    version: VERSION,
    sheetId,
    sheetTitle,
    ...(student && { student }),
    answers: answers.map(({ lesson, number, id, digest, answer }) => ({
      lesson,
      exercise: number,
      id,
      digest,
      ...answerJson(answer),
    })),
  });

const answerSchema = object({
  lesson: text,
  exercise: number,
  id: optional(text),
  digest: optional(trimmed),
  ...FORM_SCHEMAS,
});
const fileSchema = object({
  format: z.unknown(),
  version: z.unknown(),
  sheetId: optional(text),
  sheetTitle: optional(text),
  student: optional(trimmed),
  answers: z.array(answerSchema, { error: 'a list in [ ]' }),
});

export const fitsAnswers = (bytes: number): boolean => bytes <= MOST_MEGABYTES * 1e6;

/** Call before reading a file, so that an oversized one is never loaded. */
export function checkAnswersSize(bytes: number): void {
  if (!fitsAnswers(bytes))
    throw new FileFault('', `the file is larger than the limit of ${MOST_MEGABYTES} MB for answers.`);
}

const HEADER = new RegExp(String.raw`"format"\s*:\s*"\s*${ANSWERS_FORMAT}\s*"`, 'i');

/** True of a damaged file too, so that it gets the right reader's message. */
export const claimsToBeAnswers = (bytes: Uint8Array): boolean => HEADER.test(legacyHookDecode(bytes));

/** Students hand in other things too, to which advice on encodings does not apply. */
function textOf(bytes: Uint8Array): string {
  const refusal = (what: string) =>
    new FileFault('', `this is ${what} a file of answers. “Hand in” saves one.`);
  const format = binaryFormatOf(bytes);
  if (format) throw refusal(`${format.name}, and not`);
  try {
    return decodeText(bytes);
  } catch (error) {
    throw claimsToBeAnswers(bytes) ? error : refusal('not');
  }
}

function checkHeader(json: unknown): void {
  const { format, version } = headerSchema.safeParse(json).data ?? {};
  if (format === FORMAT)
    throw new FileFault('', 'this is a workspace, and not a file of answers. “Hand in” saves one.');
  if (format !== ANSWERS_FORMAT)
    throw new FileFault('', `this is not a file of answers, which starts { "format": "${ANSWERS_FORMAT}".`);
  if (Number(version) > VERSION)
    throw new FileFault(
      'version',
      `this release reads answers up to version ${VERSION}, not ${Number(version)}. Update SqPO Playground.`,
    );
  if (![1, VERSION].includes(Number(version)))
    throw new FileFault('version', `write a version from 1 to ${VERSION}.`);
}

/** Reads a file of answers, or throws a `FileFault` that names the place. `directed` is the sheet's. */
export function readAnswers(bytes: Uint8Array, directed: boolean): Submission & { warnings: string[] } {
  checkAnswersSize(bytes.length);
  const json = parseJson(withoutFence(textOf(bytes)));
  checkHeader(json);
  const { file, warnings } = checkShape(fileSchema, json);
  const { student = '', sheetId, sheetTitle } = file;
  if (student.length > LONGEST_NAME)
    throw new FileFault('student', `the name is longer than the limit of ${LONGEST_NAME} characters.`);

  const answers = file.answers.map(({ lesson, exercise, id, digest, ...forms }, index) => {
    const place = `answers[${index}]`;
    const held = formsIn(forms);
    if (held.length > 1)
      throw new FileFault(place, `an answer holds one thing, but this has ${listed(held.map(quoted))}.`);
    const answer = readAnswer(forms, place, directed);
    if (forms.rule) warnings.push(...doubtsAboutRule(forms.rule, `${place}, rule`, { directed }).warnings);
    return { lesson, number: exercise, id, digest, answer };
  });
  return { student, sheetId, sheetTitle, answers, warnings };
}
