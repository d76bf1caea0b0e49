import { Refusal } from '@engine/refusal';
import { valueJson } from '@workspace/export/valueJson';
import type { Reading } from '@workspace/file/read';
import { checkFileSize } from '@workspace/file/bytes/text';
import type { SheetMarker } from '@workspace/marking/sheetMarker';
import { checkOptions } from './checkOptions';
import { withRangeRefused, type Client } from './client';
import { conflicts } from './conflicts';
import { convert } from './convert';
import { Evaluation } from './evaluate';
import { explore } from './explore';
import { markResult, openSheet } from './mark';
import { openModel } from './model';
import { momentsResult } from './moments';
import {
  CONFLICTS_OPTIONS,
  CONVERT_OPTIONS,
  EVALUATE_OPTIONS,
  EXPLORE_OPTIONS,
  MARK_OPTIONS,
  MOMENTS_OPTIONS,
  OPEN_OPTIONS,
  SIMULATE_OPTIONS,
  SQUARE_OPTIONS,
  STATES_OPTIONS,
  type Checked,
  type OptionSpecs,
} from './options';
import type * as Public from './public';
import { readContent } from './readContent';
import { simulateResult } from './simulate';
import { squareResults } from './squares';
import { statesResult } from './states';

// The library. A method has its types in public.d.ts, its bounds in options.ts, a file here that computes its
// result, and an entry in `withMethods`. Its command calls the same file.

export { Refusal };

const LIBRARY: Client = { optionName: (name) => name };
const ADVICE = {
  table: 'give the option columns, layout or header',
  partial: 'give the option partial: true',
};

export const openWorkspace: typeof Public.openWorkspace = async (content, options) => {
  const { fileName, ...reading } = checkOptions(OPEN_OPTIONS, options);
  return withMethods(await readContent(bytesOf(content), fileName, reading, ADVICE));
};

function bytesOf(content: unknown): Uint8Array<ArrayBuffer> {
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : content;
  if (!(bytes instanceof Uint8Array || bytes instanceof ArrayBuffer))
    throw new Refusal('Give the content of a file, as text, a Uint8Array or an ArrayBuffer.');
  checkFileSize(bytes.byteLength);
  // A copy, since the caller may reuse its buffer while a reader loads.
  return new Uint8Array(bytes instanceof ArrayBuffer ? bytes.slice(0) : bytes);
}

function withMethods({ workspace, warnings }: Reading): Public.OpenWorkspace {
  const model = () => openModel(workspace, LIBRARY);
  const method =
    <Specs extends OptionSpecs, Result>(specs: Specs, compute: (options: Checked<Specs>) => Result) =>
    (given: unknown): Result => {
      const options = checkOptions(specs, given);
      try {
        return compute(options);
      } catch (error) {
        throw withRangeRefused(error);
      }
    };

  function evaluate(expression: unknown, given: unknown): Public.Value | Public.Count {
    if (typeof expression !== 'string') throw new Refusal('Give the expression as text, such as "D * X".');
    const options = checkOptions(EVALUATE_OPTIONS, given);
    const evaluation = new Evaluation(workspace, options, LIBRARY);
    return valueJson(evaluation.prepare(expression)(), evaluation.calculator, options.count ?? false);
  }

  let sheet: SheetMarker | undefined;
  const mark = (answers: unknown, given: unknown) =>
    method(MARK_OPTIONS, ({ fileName }) =>
      markResult((sheet ??= openSheet(workspace, LIBRARY)).markFile(bytesOf(answers), fileName)),
    )(given);

  return {
    warnings,
    // Its overloads only say which kinds of result go with `count`.
    evaluate: evaluate as Public.OpenWorkspace['evaluate'],
    convert: method(CONVERT_OPTIONS, (options) => {
      const written = convert(workspace, options);
      return { text: [...written.pieces].join(''), warnings: written.warnings };
    }),
    explore: method(EXPLORE_OPTIONS, (options) => explore(workspace, options, LIBRARY).result),
    conflicts: method(CONFLICTS_OPTIONS, (options) => conflicts(workspace, options, LIBRARY).result),
    square: method(SQUARE_OPTIONS, (options) => squareResults(workspace, options, LIBRARY)),
    moments: method(MOMENTS_OPTIONS, (options) => momentsResult(model(), options)),
    states: method(STATES_OPTIONS, (options) => statesResult(model(), options)),
    simulate: method(SIMULATE_OPTIONS, (options) => simulateResult(model(), options)),
    mark,
  };
}
