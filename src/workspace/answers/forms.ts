import { graphJson, ruleJson } from '../file/write';
import type { Answer, AnswerForm, AnswerForms } from './answer';

interface Form<Content> {
  /** As in "this exercise asks for a graph". */
  readonly words: string;
  readonly write: (content: Content) => unknown;
}

export const FORMS: { readonly [Name in AnswerForm]: Form<AnswerForms[Name]> } = {
  value: { words: 'a number', write: (value) => value },
  graph: { words: 'a graph', write: graphJson },
  rule: { words: 'a rule', write: ruleJson },
  overlap: { words: 'an overlap', write: (overlap) => overlap },
  walk: { words: 'a walk', write: (graphs) => graphs.map(graphJson) },
};

/** The forms that an answer, or its JSON, holds. */
export const formsIn = (answer: Partial<Record<AnswerForm, unknown>>): AnswerForm[] =>
  (Object.keys(FORMS) as AnswerForm[]).filter((form) => answer[form] !== undefined);

export function answerJson(answer: Answer): object {
  const written = <Name extends AnswerForm>(form: Name, content: AnswerForms[Name] | undefined) =>
    content === undefined ? undefined : FORMS[form].write(content);
  return Object.fromEntries(formsIn(answer).map((form) => [form, written(form, answer[form])]));
}
