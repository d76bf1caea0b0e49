import { memoised } from '../../engine/memo';
import type { Meter } from '../../engine/meter';
import { explain, isRefusal, Refusal } from '../../engine/refusal';
import { quoted } from '../file/fileFault';
import { counted } from '../text/words';
import type { Workspace } from '../workspace';
import { FORM_OF_KIND, type Answer } from '../answers/answer';
import { readAnswers, type GivenAnswer } from '../answers/answersFile';
import { FORMS, formsIn } from '../answers/forms';
import { questionsOf, type Question } from '../answers/questions';
import { markerFor } from './mark';
import { unmarked, wrong, type Marker } from './marking';

export interface Mark {
  readonly answer: Answer;
  /** Null if it is unmarked, and the reason says why. */
  readonly isRight: boolean | null;
  readonly reason: string;
}

export interface MarkedFile {
  readonly fileName: string;
  /** The name that they gave, or else the file's. */
  readonly student: string;
  /** One for each question of the sheet, or null where there is no answer. */
  readonly marks: readonly (Mark | null)[];
  readonly right: number;
  /** All in the file that did not count as it stands. */
  readonly warnings: readonly string[];
}

const MOST_WARNINGS = 20;
const MISFIT = 'None of the file’s answers fits this sheet, so it is not marked.';

const placeOf = ({ lesson, number }: GivenAnswer | Question) => `exercise ${number} of ${quoted(lesson)}`;
const loosely = (title: string) => title.normalize().trim().replace(/\s+/g, ' ').toLowerCase();
const fits =
  ({ exercise }: Question) =>
  (answer: Answer) =>
    formsIn(answer).every((form) => form === FORM_OF_KIND[exercise.kind]);

/** Marks files of answers from the lecturer's own sheet. Each exercise is worked out once. */
export class SheetMarker {
  readonly questions: readonly Question[];
  private readonly markers = new Map<Question, Marker | string>();

  constructor(
    readonly sheet: Workspace,
    private readonly meter: Meter,
  ) {
    this.questions = questionsOf(sheet);
    if (this.questions.length === 0)
      throw new Refusal('This workspace has no exercises. Give the sheet that the students have answered.');
  }

  /** Throws a `FileFault` if the file cannot be read. */
  markFile(bytes: Uint8Array, fileName: string): MarkedFile {
    const { student, answers, warnings: unknownKeys } = readAnswers(bytes, this.sheet.directed);
    const warnings = new Set(unknownKeys);
    const given = new Map<Question, Answer[]>();
    for (const one of answers) {
      const question = this.questionFor(one);
      if (typeof question === 'string') warnings.add(question);
      else memoised(given, question, () => []).push(one.answer);
    }

    const isMisfit = answers.length > 0 && ![...given].some(([question, all]) => all.some(fits(question)));
    const marks = this.questions.map((question) => {
      const all = given.get(question) ?? [];
      if (isMisfit) return { answer: all.at(-1) ?? {}, ...unmarked(MISFIT) };
      if (all.length > 1)
        warnings.add(`${placeOf(question)} is answered ${all.length} times. Only the last counts.`);
      const answer = all.at(-1);
      return answer ? this.mark(question, answer, warnings) : null;
    });
    const more = warnings.size - MOST_WARNINGS;
    return {
      fileName,
      student: student || fileName,
      marks,
      right: marks.filter((mark) => mark?.isRight).length,
      warnings: [
        ...(isMisfit ? [MISFIT] : []),
        ...[...warnings].slice(0, MOST_WARNINGS),
        ...(more > 0 ? [`and ${counted(more, 'further warning')}.`] : []),
      ],
    };
  }

  /** The question, or why there is none. */
  private questionFor(given: GivenAnswer): Question | string {
    const { questions } = this;
    const titled =
      questions.find(({ lesson }) => lesson === given.lesson) ??
      questions.find(({ lesson }) => loosely(lesson) === loosely(given.lesson));
    if (!titled)
      return `the sheet has no exercises under ${quoted(given.lesson)}, so the answers to them are not marked.`;
    return (
      questions.find(({ lesson, number }) => lesson === titled.lesson && number === given.number) ??
      `the sheet has no ${placeOf(given)}, so its answer is not marked.`
    );
  }

  private mark(question: Question, answer: Answer, warnings: Set<string>): Mark | null {
    const form = formsIn(answer).at(0);
    if (!form || answer.value?.trim() === '') return null;
    const asked = FORM_OF_KIND[question.exercise.kind];
    if (form !== asked) {
      const mismatch = `asks for ${FORMS[asked].words}, but the answer is ${FORMS[form].words}.`;
      warnings.add(`${placeOf(question)} ${mismatch} Has the sheet changed?`);
      return { answer, ...wrong(`The exercise ${mismatch}`) };
    }
    const marker = memoised(this.markers, question, () => this.markerOrFault(question));
    if (typeof marker === 'string') {
      warnings.add(`${placeOf(question)} cannot be marked. ${marker}`);
      return { answer, isRight: null, reason: marker };
    }
    const { isRight, reason, isUnread } = marker(answer);
    if (isUnread) warnings.add(`${placeOf(question)} counts as wrong. ${reason}`);
    if (isRight === null) warnings.add(`${placeOf(question)} is unmarked. ${reason}`);
    return { answer, isRight, reason };
  }

  private markerOrFault({ exercise }: Question): Marker | string {
    try {
      return markerFor(exercise, this.sheet, this.meter);
    } catch (error) {
      if (isRefusal(error)) return explain(error);
      throw error;
    }
  }
}
