import { formatCount } from '@engine/limits';
import type { Figure } from '../figure/figure';
import { FileFault } from '../file/fileFault';
import { readGraph } from '../file/figures/readFigure';
import { readRule } from '../file/figures/readRule';
import { graphJson, ruleJson } from '../file/write';
import type { Answer, AnswerForm, AnswerForms } from './answer';
import type { FormsJson } from './formSchemas';

interface Codec<Form extends AnswerForm> {
  /** As in "this exercise asks for a graph". */
  readonly words: string;
  readonly write: (answer: AnswerForms[Form]) => unknown;
  readonly read: (json: FormsJson[Form], place: string, directed: boolean) => AnswerForms[Form];
}

const MOST_PATTERNS = 200;
const MOST_RULE_ELEMENTS = 10_000;

/** Reading a rule takes longer than its size, and one file must not hold up the class. */
function readDrawnRule(json: FormsJson['rule'], place: string, directed: boolean): Figure {
  const { input, context, output, forbid = [] } = json;
  const size = [input, context, output, ...forbid].reduce(
    (sum, graph) => sum + (graph?.vertices?.length ?? 0) + (graph?.edges?.length ?? 0),
    0,
  );
  if (forbid.length > MOST_PATTERNS || size > MOST_RULE_ELEMENTS)
    throw new FileFault(
      place,
      `this is past the limit for an answer: ${MOST_PATTERNS} forbidden patterns, and ${formatCount(MOST_RULE_ELEMENTS)} elements.`,
    );
  return readRule(json, place, { directed });
}

/** How each form of answer goes into a file, and comes out of it. */
export const FORMS: { readonly [Form in AnswerForm]: Codec<Form> } = {
  value: { words: 'a number', write: (value) => value, read: (value) => value },
  graph: { words: 'a graph', write: graphJson, read: (json, place) => readGraph(json, `${place} `) },
  rule: {
    words: 'a rule',
    write: ruleJson,
    read: readDrawnRule,
  },
  overlap: {
    words: 'an overlap',
    write: (overlap) => overlap,
    read: ({ vertices = [], edges = [], tracing, variants }) => ({
      vertices,
      edges,
      ...(tracing && { tracing }),
      ...(variants && { variants }),
    }),
  },
  walk: {
    words: 'a walk',
    write: (graphs) => graphs.map(graphJson),
    read: (json, place) => json.map((graph, index) => readGraph(graph, `${place}[${index}] `)),
  },
};

/** The forms that an answer, or its JSON, holds. */
export const formsIn = (answer: Partial<Record<AnswerForm, unknown>>): AnswerForm[] =>
  (Object.keys(FORMS) as AnswerForm[]).filter((form) => answer[form] !== undefined);

export function answerJson(answer: Answer): object {
  const written = <Form extends AnswerForm>(form: Form, content: AnswerForms[Form] | undefined) =>
    content === undefined ? undefined : FORMS[form].write(content);
  return Object.fromEntries(formsIn(answer).map((form) => [form, written(form, answer[form])]));
}

export function readAnswer(json: Partial<FormsJson>, place: string, directed: boolean): Answer {
  const read = <Form extends AnswerForm>(form: Form, content: FormsJson[Form] | undefined) =>
    content === undefined ? undefined : FORMS[form].read(content, `${place}, ${form}`, directed);
  return Object.fromEntries(formsIn(json).map((form) => [form, read(form, json[form])]));
}
