import { isName, namesUsedIn } from '@engine/algebra/expression/tokens';
import { nodesOf } from '@engine/algebra/expression/syntax';
import { unknownNamesIn, type NameKind } from '@engine/algebra/expression/unknownNames';
import { Refusal } from '@engine/refusal';
import { unknownName } from '@engine/suggest';
import type { Figure } from '../figure/figure';
import { parsed } from '../text/formula';
import { meaningOfTypeGraph } from '../typing/typeGraph';
import { findItem, itemsOf, type ItemKind, type Workspace } from '../workspace';

/** A line of the notebook: `Name = expression # note`, where each of the three may be missing. */
export interface Line {
  readonly name?: string;
  readonly source: string;
  /** Where the expression starts in the line. */
  readonly offset: number;
  readonly note: string;
}

function splitNote(text: string): [code: string, note: string] {
  const at = text.includes('#') ? text.indexOf('#') : text.length;
  return [text.slice(0, at), text.slice(at)];
}

export function readLine(text: string): Line {
  const [code, note] = splitNote(text);
  const equals = code.indexOf('=');
  const name = code.slice(0, Math.max(0, equals)).trim();
  const offset = isName(name) ? equals + 1 : 0;
  return {
    ...(offset > 0 && { name }),
    source: code.slice(offset).trimEnd(),
    offset,
    note: note.slice(1).trim(),
  };
}

export function renameInLine(text: string, renamed: (source: string) => string): string {
  const [code, note] = splitNote(text);
  return renamed(code) + note;
}

/** The notebook shows the file's definitions as its first lines. */
export const linesOf = ({ definitions, cells }: Workspace): string[] => [
  ...Array.from(definitions, ([name, source]) => `${name} = ${source}`),
  ...cells,
];

/** A definition stays one for as long as only definitions stand above it. */
export function withLines(workspace: Workspace, lines: readonly string[]): Workspace {
  const definitions = new Map<string, string>();
  for (const { name, source, note } of lines.map(readLine)) {
    if (name === undefined || note || !workspace.definitions.has(name) || definitions.has(name)) break;
    definitions.set(name, source.trim());
  }
  return { ...workspace, definitions, cells: lines.slice(definitions.size) };
}

/** Each name that a line defines, with the first such line. The name of a rule, graph or parameter is not to be had. */
export function definedNames(workspace: Workspace): Map<string, { index: number; source: string }> {
  const taken = new Set([...workspace.items.map(({ name }) => name), ...workspace.parameters.keys()]);
  const defined = new Map<string, { index: number; source: string }>();
  linesOf(workspace).forEach((text, index) => {
    const { name, source } = readLine(text);
    if (name !== undefined && !taken.has(name) && !defined.has(name))
      defined.set(name, { index, source: source.trim() });
  });
  return defined;
}

/** Each name, with what it is the name of. */
export const kindsOfNames = (workspace: Workspace): Map<string, NameKind> =>
  new Map<string, NameKind>([
    ...workspace.items.map(({ name, kind }) => [name, kind] as const),
    ...Array.from(workspace.parameters.keys(), (name) => [name, 'parameter'] as const),
    ...Array.from(definedNames(workspace).keys(), (name) => [name, 'definition'] as const),
  ]);

/** An expression as the workspace reads it, where a name of the user's comes before that of a function. */
export const parsedIn = (workspace: Workspace, source: string) =>
  parsed(source, (name) => kindsOfNames(workspace).has(name));

export const namesIn = (workspace: Workspace): string[] => [
  ...kindsOfNames(workspace).keys(),
  ...(workspace.squares ?? []).map(({ name }) => name),
];

/** What the model gives to expressions: H and H_hat, unless something of the user's has the name. */
export function hamiltonianNames(workspace: Workspace): string[] {
  if (!workspace.model) return [];
  const taken = kindsOfNames(workspace);
  return ['H', 'H_hat'].filter((name) => !taken.has(name));
}

/** The names in an expression that nothing has, and a parameter could. */
export function unknownNumbersIn(workspace: Workspace, source: string): string[] {
  const [expression, known] = [parsed(source), kindsOfNames(workspace)];
  const unknown = expression ? unknownNamesIn(expression, (name) => known.has(name)) : [];
  return unknown.flatMap(({ name, kinds }) => (kinds.includes('parameter') ? name : []));
}

/** The rule or graph that a user has named, or a refusal. */
export function figureOfKind(workspace: Workspace, kind: ItemKind, name: string): Figure {
  const item = findItem(workspace, name);
  if (item?.kind === kind) return item.figure;
  if (namesIn(workspace).includes(name)) throw new Refusal(`${name} is not a ${kind}.`);
  const known = itemsOf(workspace, kind).map((candidate) => candidate.name);
  throw new Refusal(unknownName(name, known));
}

/** The model's rules and rates, as expressions. */
export const transitionTexts = ({ model }: Workspace): { rule: string; rate: string }[] =>
  (model?.transitions ?? []).map(({ rule, rate = '' }) => ({ rule, rate: String(rate).trim() }));

/** Some names, with all that their definitions use in turn, and those expressions. */
function followed(workspace: Workspace, names: readonly string[]) {
  const [defined, hamiltonians] = [definedNames(workspace), hamiltonianNames(workspace)];
  const used = new Set(names);
  const definitions = new Map<string, string>();
  for (const name of used) {
    const source = defined.get(name)?.source;
    if (source !== undefined) definitions.set(name, source);
    const sources = hamiltonians.includes(name) ? modelSources(workspace) : [source ?? ''];
    for (const further of sources.flatMap(namesUsedIn)) used.add(further);
  }
  return { used, definitions, usesModel: hamiltonians.some((name) => used.has(name)) };
}

const modelSources = (workspace: Workspace) =>
  transitionTexts(workspace).flatMap(({ rule, rate }) => [rule, rate]);

/** A coefficient is a polynomial, so in H a parameter that divides, or is an exponent, stands for its value. */
export function valuedParameters(workspace: Workspace): Map<string, number> {
  const sources = modelSources(workspace);
  const { definitions } = followed(workspace, sources.flatMap(namesUsedIn));
  const names = [...sources, ...definitions.values()]
    .flatMap((source) => parsed(source) ?? [])
    .flatMap(nodesOf)
    .flatMap((node) =>
      node.kind === 'reciprocal' ? node.operand : node.kind === 'power' ? node.exponent : [],
    )
    .flatMap(nodesOf)
    .flatMap((node) => (node.kind === 'name' ? namesUsedIn(node.name) : []));
  const { used } = followed(workspace, names);
  return new Map([...workspace.parameters].filter(([name]) => used.has(name)));
}

/** The part of a workspace on which the value of an expression depends. It has a model if that is H's. */
export function partUsedBy(workspace: Workspace, source: string): Workspace {
  const { used, definitions, usesModel } = followed(workspace, namesUsedIn(source));
  const model = usesModel ? workspace.model : undefined;
  const values = model && valuedParameters(workspace);
  return {
    ...workspace,
    title: '',
    items: workspace.items.filter(({ name, isConstraint }) => used.has(name) || isConstraint),
    squares: undefined,
    typeGraph: meaningOfTypeGraph(workspace.typeGraph),
    // All other parameters stay symbolic, so their values do not matter.
    parameters: new Map(
      [...workspace.parameters.keys()]
        .filter((name) => used.has(name))
        .map((name) => [name, values?.get(name) ?? 0]),
    ),
    definitions,
    cells: [],
    model: model && { transitions: model.transitions, observables: [] },
    grammar: undefined,
    lessons: [],
  };
}

/** The part of a workspace on which its model depends. */
export function partUsedByModel(workspace: Workspace): Workspace {
  const { initial, observables = [] } = workspace.model ?? {};
  return partUsedBy(workspace, [initial, ...modelSources(workspace), ...observables].join(' '));
}
