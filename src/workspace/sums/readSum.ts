import { formatCount } from '@engine/limits';
import { SEMANTICS_NAMES } from '@engine/theory';
import { FreshIds } from '../figure/ids';
import { EMPTY_FIGURE, type Figure } from '../figure/figure';
import { FileFault } from '../file/fileFault';
import { readWorkspace, type Reading } from '../file/read';
import { readGraph } from '../file/figures/readFigure';
import { readRule } from '../file/figures/readRule';
import { checkShape } from '../file/checks/validate';
import { NEWEST_VERSION } from '../file/versions';
import { FORMAT } from '../file/write';
import { namesIn } from '../notebook/notebook';
import { listed } from '../text/words';
import { descriptionOf, type ItemKind, type Workspace } from '../workspace';
import { readAssuming } from './assumptions';
import { combination, namesInCoefficients, readCoefficients } from './coefficients';
import { SUM_VERSION } from './format';
import { isCountLine, isNumberLine, type Fields } from './ownJson';
import { sumSchema, type SumJson, type TermJson } from './schema';

export interface SumReading extends Reading {
  /** That of the warnings which says that only the first terms were read. */
  readonly leftOut: readonly string[];
}

/** Reads a sum's file or a line of `sqpo eval --json`. Each term becomes an item, and the sum a definition. */
export function readSum(json: Fields, title: string, mostTerms: number): SumReading {
  checkHeader(json);
  const { terms } = json;
  const count = Array.isArray(terms) ? terms.length : 0;
  const isCut = Array.isArray(terms) && count > mostTerms;
  const { file, warnings } = checkShape(
    sumSchema,
    isCut ? { ...json, terms: terms.slice(0, mostTerms) } : json,
  );
  // A file with a header was written whole, so only a line leaves anything to assume.
  const said = file.format === undefined ? file : { ...file, constraints: [] };
  const reading = readAssuming(said, (directed) =>
    withTerms(readSources(file, title, directed), file, isCut ? 'FirstTerms' : 'Sum'),
  );
  const leftOut = isCut
    ? [
        `the sum has ${formatCount(count)} terms, which is too long for the library. ` +
          `You can open its first ${formatCount(mostTerms)}. The sqpo command reads them all.`,
      ]
    : [];
  return { ...reading, leftOut, warnings: [...leftOut, ...reading.warnings, ...warnings] };
}

function checkHeader(json: Fields): void {
  if (isCountLine(json))
    throw new FileFault('', 'this line only counts the terms of a sum. Print them, without --count.');
  if (isNumberLine(json)) throw new FileFault('', 'this line holds a number, and no sum to open.');
  if (json.format === undefined) return;
  const version = Number(json.version);
  if (version > SUM_VERSION)
    throw new FileFault(
      'version',
      `this release reads sums up to version ${SUM_VERSION}, not ${version}. Update SqPO Playground.`,
    );
  if (version !== SUM_VERSION) throw new FileFault('version', `write ${SUM_VERSION}.`);
}

/** What the sum was made from. A line names parameters in its coefficients, but has no values for them. */
function readSources(file: SumJson, title: string, directed: unknown): Reading {
  const { expression, semantics, matches, parallelEdges, loopsAsLabels, typeOrder } = file;
  const { typeGraph, graphs, rules, constraints, definitions } = file;
  const names = file.format === undefined ? namesInCoefficients(coefficientsOf(file)) : [];
  const unknown = names.filter((name) => !Object.hasOwn(file.parameters ?? {}, name));
  const { workspace, warnings } = readWorkspace({
    format: FORMAT,
    version: NEWEST_VERSION,
    title: expression === undefined ? title : `${expression} in ${SEMANTICS_NAMES[semantics ?? 'sqpo']}`,
    ...{ directed, semantics, matches, parallelEdges, loopsAsLabels, typeOrder },
    ...{ typeGraph, graphs, rules, constraints, definitions },
    parameters: { ...file.parameters, ...Object.fromEntries(unknown.map((name) => [name, 1])) },
  });
  const assumed = `the file gives no value for ${listed(unknown)}, so 1 is assumed. Coefficients stay symbolic.`;
  return { workspace, warnings: unknown.length > 0 ? [assumed, ...warnings] : warnings };
}

const coefficientsOf = ({ terms }: SumJson) => terms.map(({ coefficient }) => coefficient);

function withTerms({ workspace, warnings }: Reading, file: SumJson, sumName: string): Reading {
  const kind: ItemKind = file.kind === 'rules' ? 'rule' : 'graph';
  // A plain 0 would be a number, and no longer a sum of rules or of graphs.
  const [figures, coefficients] =
    file.terms.length === 0
      ? [[EMPTY_FIGURE], ['0']]
      : [
          file.terms.map((term, index) => readTerm(term, kind, `terms[${index}]`, workspace.directed)),
          readCoefficients(coefficientsOf(file), workspace.parameters),
        ];
  const stem = freeStem(kind === 'rule' ? 'T' : 'G', workspace);
  const terms = figures.map((figure, index) => ({
    kind,
    name: `${stem}_${index + 1}`,
    ...descriptionOf(file.terms.at(index)?.rule ?? {}),
    figure,
  }));
  const operands = terms.map(({ name }) => (kind === 'rule' ? name : `|${name}>`));
  const definitions = new Map(workspace.definitions).set(
    new FreshIds(namesIn(workspace)).like(sumName),
    combination(coefficients, operands),
  );
  const items = [...terms, ...workspace.items].map((item, key) => ({ ...item, key }));
  return { workspace: { ...workspace, items, definitions }, warnings };
}

function readTerm(term: TermJson, kind: ItemKind, place: string, directed: boolean): Figure {
  const { rule, graph } = term;
  const other = kind === 'rule' ? 'graph' : 'rule';
  if (term[other]) throw new FileFault(place, `a sum of ${kind}s cannot hold a "${other}". Check "kind".`);
  if (rule) return readRule(rule, `${place}, rule`, { directed });
  if (graph) return readGraph(graph, `${place}, graph `);
  throw new FileFault(place, `"${kind}" is missing. Add it.`);
}

/** T, unless there is a T_1 or the like already, so that the terms are numbered as in the file. */
function freeStem(letter: string, workspace: Workspace): string {
  return new FreshIds(namesIn(workspace).flatMap((name) => /^(.*)_\d+$/.exec(name)?.[1] ?? [])).like(letter);
}
