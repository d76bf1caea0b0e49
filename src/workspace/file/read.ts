import { unknownName } from '@engine/suggest';
import type { Drafts } from '../drafts';
import { isEmpty, type Figure } from '../figure/figure';
import { observableOf } from '../figure/sides';
import { precedencesIn, ruleOrder } from '../grammar/precedence';
import { identified } from '../sheets/ids';
import { nameFault } from '../text/names';
import { isRounded } from '../text/rounded';
import {
  constraintsOf,
  descriptionOf,
  EMPTY_WORKSPACE,
  findItem,
  type GrammarSpec,
  type Item,
  type Workspace,
} from '../workspace';
import { abstractTypesInSets, idleTestsOfTypes } from './checks/idleTests';
import { readTypeGraph } from './figures/readTypeGraph';
import { FileFault, quoted } from './fileFault';
import { parseJson } from './json/json';
import { lookalikeNames, lookalikeTypes } from './checks/lookalikes';
import { lessonsFrom } from './olderTexts';
import { entry, valueAt } from './place';
import { readGraph } from './figures/readFigure';
import { readRule } from './figures/readRule';
import { readSquare } from './figures/readSquare';
import { doubtsAboutRule } from './figures/ruleDoubts';
import { decodeText, withoutFence } from './bytes/text';
import { validate } from './checks/validate';
import type { WorkspaceJson } from './schema';

export interface Reading {
  readonly workspace: Workspace;
  /** What was left out of the file, or looks like a slip. */
  readonly warnings: readonly string[];
  /** The answers, if it is a student's download. */
  readonly drafts?: Drafts;
  /** The rules that delete something and create it again, each with its warning and the figure that keeps it instead. */
  readonly remade?: readonly { readonly key: number; readonly warning: string; readonly figure: Figure }[];
}

/** Reads a workspace file, or throws a `FileFault` that names the place. */
export const readWorkspaceFile = (bytes: Uint8Array): Reading =>
  readWorkspace(parseJson(withoutFence(decodeText(bytes))));

export function readWorkspace(json: unknown): Reading {
  const { file, warnings } = validate(json);
  const {
    title = EMPTY_WORKSPACE.title,
    directed = true,
    semantics = 'sqpo',
    matches = 'injective',
    parallelEdges = 'kept',
    cells = [],
    lessons = [],
    model,
  } = file;

  const owners = new Map<string, string>();
  const claim = (name: string, place: string): string => {
    const owner = owners.get(name);
    const fault = nameFault(name) ?? (owner && `${owner} has this name too. Rename one of them.`);
    if (fault) throw new FileFault(place, fault);
    owners.set(name, place);
    return place;
  };
  const named = <T>(list: string, table: Record<string, T> = {}) => {
    for (const name of Object.keys(table)) claim(name, list);
    return new Map(Object.entries(table));
  };

  const items: Item[] = [];
  file.graphs?.forEach((graph, index) => {
    const figure = readGraph(graph, `${claim(graph.name, entry('graphs', index, graph.name))}, `);
    items.push({ key: items.length, kind: 'graph', name: graph.name, ...descriptionOf(graph), figure });
  });
  const dialect = { directed, isOlder: Number(file.version) < 3 };
  const remade = (file.rules ?? []).flatMap((rule, index) => {
    const [key, place] = [items.length, claim(rule.name, entry('rules', index, rule.name))];
    const figure = readRule(rule, place, dialect);
    items.push({ key, kind: 'rule', name: rule.name, ...descriptionOf(rule), figure });
    const { warnings: ofRule, remade } = doubtsAboutRule(rule, place, dialect);
    for (const warning of ofRule) warnings.push(warning);
    return remade ? { key, warning: remade.warning, figure: readRule(remade.keeping, place, dialect) } : [];
  });
  file.constraints?.forEach((name, index) => {
    const item = findItem({ items }, name);
    if (!item) {
      const known = items.map((other) => other.name);
      throw new FileFault(
        entry('constraints', index, name),
        `a constraint names a graph or a rule. ${unknownName(name, known)}`,
      );
    }
    items[item.key] = { ...item, isConstraint: true };
  });

  const squares = file.squares?.map((square, index) =>
    readSquare(square, claim(square.name, entry('squares', index, square.name))),
  );

  const workspace = identified({
    title,
    directed,
    semantics,
    matches,
    parallelEdges,
    ...(file.loopsAsLabels && { loopsAsLabels: true }),
    ...(file.typeOrder && { typeOrder: file.typeOrder }),
    ...(file.typeGraph && { typeGraph: readTypeGraph(file.typeGraph, directed) }),
    items,
    ...(squares?.length && { squares }),
    parameters: named('parameters', file.parameters),
    definitions: named('definitions', file.definitions),
    cells,
    lessons: lessonsFrom(file.version, lessons),
    model: model && { ...model, transitions: model.transitions ?? [], observables: model.observables ?? [] },
    ...(file.grammar && { grammar: readGrammar(file.grammar, items) }),
    ...(file.leftOut?.length && { leftOut: file.leftOut }),
    ...(file.sheetId !== undefined && { sheetId: file.sheetId }),
    ...(file.forStudents && lessons.length > 0 && { forStudents: true }),
    ...(typeof file.given === 'object' && lessons.length > 0 && { given: readGiven(file.given) }),
  });
  return {
    workspace,
    warnings: [
      ...warnings,
      ...emptyConstraints(workspace),
      ...idleTestsOfTypes(workspace),
      ...abstractTypesInSets(workspace),
      ...roundedParameters(json),
      ...lookalikeNames(owners.keys()),
      ...lookalikeTypes(items),
    ],
    remade,
    ...(file.drafts && { drafts: file.drafts }),
  };
}

/** A misspelt name would leave its rule at priority 0 without a word. */
function readGrammar(json: NonNullable<WorkspaceJson['grammar']>, items: readonly Item[]): GrammarSpec {
  const { priorities = {}, stops = [], ...choice } = json;
  const known = items.flatMap(({ kind, name }) => (kind === 'rule' ? name : []));
  for (const [key, names] of Object.entries({ priorities: Object.keys(priorities), stops })) {
    const unknown = names.find((name) => !known.includes(name));
    if (unknown !== undefined)
      throw new FileFault(`grammar, ${key}`, `only a rule can stand here. ${unknownName(unknown, known)}`);
  }
  return {
    ...choice,
    ...ruleOrder(precedencesIn({ priorities: new Map(Object.entries(priorities)), stops })),
  };
}

function readGiven(json: unknown): Workspace {
  try {
    return readWorkspace(json).workspace;
  } catch (error) {
    throw error instanceof FileFault ? new FileFault('given', error.message) : error;
  }
}

const roundedParameters = (json: unknown): string[] =>
  Object.entries(valueAt(json, ['parameters']) ?? {}).flatMap(([name, value]: [string, unknown]) =>
    typeof value === 'string' && isRounded(value)
      ? `the parameter ${name} is rounded from ${quoted(value)} to ${Number(value)}. Under "definitions" it stays exact.`
      : [],
  );

const emptyConstraints = (workspace: Workspace): string[] =>
  constraintsOf(workspace)
    .filter(({ figure }) => isEmpty(observableOf(figure)))
    .map(({ name }) => `the constraint ${name} is empty. Every graph holds it, so none is valid.`);
