import { memoised } from '@engine/memo';
import type { Meter } from '@engine/meter';
import { explain, isRefusal, Refusal } from '@engine/refusal';
import { sheetIn } from '../copies/given';
import { counted } from '../text/words';
import type { Workspace } from '../workspace';
import { FORM_OF_KIND, type Answer } from '../answers/answer';
import { readAnswers } from '../answers/answersFile';
import { FORMS, formsIn } from '../answers/forms';
import { questionsOf, type Question } from '../answers/questions';
import { markerFor } from './mark';
import { unmarked, wrong, type Marker } from './marking';
import { pairAnswers, placeOf, type PairedAnswer } from './pairing';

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

const fits = ({ question, answer, isOutdated }: PairedAnswer) =>
  !isOutdated && formsIn(answer).every((form) => form === FORM_OF_KIND[question.exercise.kind]);

/** Marks files of answers from the lecturer's own sheet. Each exercise is worked out once. */
export class SheetMarker {
  readonly sheet: Workspace;
  readonly questions: readonly Question[];
  private readonly markers = new Map<Question, Marker | string>();

  constructor(
    workspace: Workspace,
    private readonly meter: Meter,
  ) {
    this.sheet = sheetIn(workspace);
    this.questions = questionsOf(this.sheet);
    if (this.questions.length === 0)
      throw new Refusal('This workspace has no exercises. Give the sheet that the students have answered.');
  }

  /** Throws a `FileFault` if the file cannot be read. */
  markFile(bytes: Uint8Array, fileName: string): MarkedFile {
    const submission = readAnswers(bytes, this.sheet.directed);
    const { paired, warnings: unpaired } = pairAnswers(submission, this.sheet);
    const warnings = new Set([...submission.warnings, ...unpaired]);
    const given = new Map<Question, PairedAnswer[]>();
    for (const one of paired) memoised(given, one.question, () => []).push(one);

    const isMisfit = submission.answers.length > 0 && !paired.some(fits);
    const marks = this.questions.map((question) => {
      const all = given.get(question) ?? [];
      if (all.length > 1)
        warnings.add(`${placeOf(question)} is answered ${all.length} times. Only the last counts.`);
      const last = all.at(-1);
      if (last?.isOutdated) return this.outdated(last, warnings);
      if (isMisfit) return { answer: last?.answer ?? {}, ...unmarked(MISFIT) };
      return last ? this.mark(question, last.answer, warnings) : null;
    });
    const more = warnings.size - MOST_WARNINGS;
    return {
      fileName,
      student: submission.student || fileName,
      marks,
      right: marks.filter((mark) => mark?.isRight).length,
      warnings: [
        ...(isMisfit ? [MISFIT] : []),
        ...[...warnings].slice(0, MOST_WARNINGS),
        ...(more > 0 ? [`and ${counted(more, 'further warning')}.`] : []),
      ],
    };
  }

  /** Only the lecturer knows whether the correction was fair to this answer. */
  private outdated({ question, answer }: PairedAnswer, warnings: Set<string>): Mark {
    warnings.add(`${placeOf(question)} has changed since it was answered, so it is unmarked.`);
    const isRight = this.mark(question, answer, new Set())?.isRight ?? null;
    const now =
      isRight === null ? '' : ` As it stands now, the answer would be ${isRight ? 'right' : 'wrong'}.`;
    return { answer, ...unmarked(`The exercise has changed since it was answered.${now}`) };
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
