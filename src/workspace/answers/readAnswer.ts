import { formatCount } from '@engine/limits';
import type { Figure } from '../figure/figure';
import { allPatternJson } from '../file/figures/readCondition';
import { FileFault } from '../file/fileFault';
import { readGraph } from '../file/figures/readFigure';
import { readRule } from '../file/figures/readRule';
import type { Answer, AnswerForm, AnswerForms } from './answer';
import { formsIn } from './forms';
import type { FormsJson } from './formSchemas';

const MOST_PATTERNS = 200;
const MOST_RULE_ELEMENTS = 10_000;

/** Reading a rule takes longer than its size, and one file must not hold up the class. */
function readDrawnRule(json: FormsJson['rule'], place: string, directed: boolean): Figure {
  const patterns = allPatternJson(json);
  const size = [json.input, json.context, json.output, ...patterns].reduce(
    (sum, graph) => sum + (graph?.vertices?.length ?? 0) + (graph?.edges?.length ?? 0),
    0,
  );
  if (patterns.length > MOST_PATTERNS || size > MOST_RULE_ELEMENTS)
    throw new FileFault(
      place,
      `this is past the limit for an answer: ${MOST_PATTERNS} patterns, and ${formatCount(MOST_RULE_ELEMENTS)} elements.`,
    );
  return readRule(json, place, { directed });
}

type Reader<Form extends AnswerForm> = (
  json: FormsJson[Form],
  place: string,
  directed: boolean,
) => AnswerForms[Form];

const READERS: { readonly [Form in AnswerForm]: Reader<Form> } = {
  value: (value) => value,
  graph: (json, place) => readGraph(json, `${place} `),
  rule: readDrawnRule,
  overlap: ({ vertices = [], edges = [], tracing, variants }) => ({
    vertices,
    edges,
    ...(tracing && { tracing }),
    ...(variants && { variants }),
  }),
  walk: (json, place) => json.map((graph, index) => readGraph(graph, `${place}[${index}] `)),
};

export function readAnswer(json: Partial<FormsJson>, place: string, directed: boolean): Answer {
  const read = <Form extends AnswerForm>(form: Form, content: FormsJson[Form] | undefined) =>
    content === undefined ? undefined : READERS[form](content, `${place}, ${form}`, directed);
  return Object.fromEntries(formsIn(json).map((form) => [form, read(form, json[form])]));
}
