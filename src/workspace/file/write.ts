import type { Approach } from '@engine/theory';
import { areSameDrafts, type Drafts } from '../drafts';
import {
  isLinearFigure,
  mapElements,
  withFate,
  type Element,
  type Elements,
  type Figure,
} from '../figure/figure';
import { withIds } from '../figure/ids';
import { outputNames } from '../figure/outputNames';
import { isRequirement, ownPartOf } from '../figure/patterns';
import { inputWithPatterns, sideOf } from '../figure/sides';
import { hasOwnIds, writtenLessons } from '../sheets/ids';
import { ARROWS, CORNERS, type Images, type Square } from '../square';
import type { TypeGraph } from '../typing/typeGraph';
import { anyOf, typeJson } from '../typing/typeSets';
import { constraintsOf, descriptionOf, itemsOf, type GrammarSpec, type Workspace } from '../workspace';
import { jsonPieces, jsonText } from './jsonLayout';
import { lessonsFor, lessonsFrom } from './olderTexts';
import type { SquareJson, TypeGraphJson, WorkspaceJson } from './schema';
import { SHEET_VERSION, versionOf, type Version } from './versions';

export const FORMAT = 'sqpo-playground';
export const ANSWERS_FORMAT = 'sqpo-playground-answers';

export function graphJson({ vertices, edges }: Elements) {
  return {
    vertices: vertices.map(({ id, type, at }) => ({ id, ...typeJson(type), ...at })),
    edges: edges.map(({ id, source, target, type }) => ({ id, source, target, ...typeJson(type) })),
  };
}

type WrittenPattern = ReturnType<typeof graphJson> & WrittenCondition;

interface WrittenCondition {
  forbid?: WrittenPattern[];
  require?: (WrittenPattern | WrittenPattern[])[];
}

export function conditionJson({ condition }: Figure): WrittenCondition {
  const forbid = condition.forbid.filter((pattern) => !isRequirement(pattern)).map(patternJson);
  const require = condition.forbid
    .filter(isRequirement)
    .map((requirement) => requirement.condition.forbid.map(patternJson))
    .map((alternatives) => (alternatives.length === 1 ? alternatives[0] : alternatives));
  return { ...(forbid.length > 0 && { forbid }), ...(require.length > 0 && { require }) };
}

/** An element that it narrows is listed again, where no type at all would be no test. */
function patternJson(pattern: Figure): WrittenPattern {
  const listed = mapElements(ownPartOf(pattern), (element) =>
    element.narrows === undefined
      ? element
      : { ...element, id: element.narrows, type: element.type || anyOf(['']) },
  );
  return { ...graphJson(listed), ...conditionJson(pattern) };
}

export const typeGraphJson = ({ vertices, edges }: TypeGraph): TypeGraphJson => ({
  vertices: vertices.map((vertex) => ({ ...vertex, extends: vertex.extends && [...vertex.extends] })),
  edges: edges.map(({ type, source, target, out, in: into }) => ({
    ...(type && { type }),
    source,
    target,
    out: out && [...out],
    in: into && [...into],
  })),
});

/** Elements are written in the order that reading gives them, so that a second export equals the first. */
export function ruleJson(rule: Figure) {
  const rank = ({ fate, copyOf }: Element) => (fate === 'create' ? 2 : copyOf === undefined ? 0 : 1);
  const inOrder = <T extends Element>(elements: readonly T[]) =>
    elements.toSorted((a, b) => rank(a) - rank(b));
  const ordered = { ...rule, vertices: inOrder(rule.vertices), edges: inOrder(rule.edges) };
  const names = outputNames(rule);
  const output = withIds(
    sideOf(ordered, 'output'),
    (id) => names.get(id) ?? id,
    (id) => id,
  );
  return {
    input: graphJson(sideOf(ordered, 'input')),
    output: graphJson(output),
    ...(!isLinearFigure(rule) && { context: contextJson(withFate(ordered, 'keep'), names) }),
    ...conditionJson(inputWithPatterns(rule)),
    ...(rule.condition.matches && { matches: rule.condition.matches }),
  };
}

function contextJson({ vertices, edges }: Figure, names: ReadonlyMap<string, string>) {
  const images = ({ id, copyOf = id, mergedInto = id }: Element) => ({
    id,
    input: copyOf,
    output: mergedInto,
  });
  // Where the output's name does not tell which vertex the others merge into, a reader takes the first.
  const follows = ({ mergedInto }: Element) => Number(mergedInto !== undefined && names.has(mergedInto));
  return {
    vertices: vertices
      .toSorted((a, b) => follows(a) - follows(b))
      .map((vertex) => {
        const { id, input, output } = images(vertex);
        return { id, input, output: names.get(output) ?? output, ...vertex.at };
      }),
    edges: edges.map((edge) => ({ ...images(edge), source: edge.source, target: edge.target })),
  };
}

export function imagesJson(images: Images = new Map()) {
  const ids = (prefix: string) =>
    Object.fromEntries(
      [...images].flatMap((pair) =>
        pair[0].startsWith(prefix) ? [[pair[0].slice(2), pair[1].slice(2)]] : [],
      ),
    );
  return { vertices: ids('v:'), edges: ids('e:') };
}

export function squareJson(square: Square): SquareJson {
  const { name, find, rival, corners, arrows } = square;
  return {
    name,
    ...descriptionOf(square),
    ...(find && { find }),
    ...(rival && { rival }),
    ...Object.fromEntries(
      CORNERS.flatMap((corner) => (corners[corner] ? [[corner, graphJson(corners[corner])]] : [])),
    ),
    ...Object.fromEntries(
      ARROWS.flatMap((arrow) => (arrows[arrow] ? [[arrow, imagesJson(arrows[arrow])]] : [])),
    ),
  };
}

/** A file leaves out what is usual, but for its semantics. */
export const approachJson = ({ semantics, matches, parallelEdges }: Approach) => ({
  semantics,
  ...(matches === 'any' && { matches }),
  ...(parallelEdges === 'merged' && { parallelEdges }),
});

export function workspaceJson(workspace: Workspace): WorkspaceJson {
  const { title, directed, parameters, definitions, cells, model, grammar } = workspace;
  const constraints = constraintsOf(workspace).map(({ name }) => name);
  const version = versionOf(workspace);
  return {
    format: FORMAT,
    version,
    title,
    directed,
    ...approachJson(workspace),
    ...(workspace.loopsAsLabels && { loopsAsLabels: true }),
    ...(workspace.typeOrder && { typeOrder: [...workspace.typeOrder] }),
    ...(workspace.typeGraph && { typeGraph: typeGraphJson(workspace.typeGraph) }),
    graphs: itemsOf(workspace, 'graph').map((item) => ({
      name: item.name,
      ...descriptionOf(item),
      ...graphJson(item.figure),
    })),
    rules: itemsOf(workspace, 'rule').map((item) => ({
      name: item.name,
      ...descriptionOf(item),
      ...ruleJson(item.figure),
    })),
    ...(workspace.squares && { squares: workspace.squares.map(squareJson) }),
    ...(constraints.length > 0 && { constraints }),
    ...(parameters.size > 0 && { parameters: Object.fromEntries(parameters) }),
    ...(definitions.size > 0 && { definitions: Object.fromEntries(definitions) }),
    ...(cells.length > 0 && { cells: [...cells] }),
    ...(model && {
      model: { ...model, transitions: [...model.transitions], observables: [...model.observables] },
    }),
    ...(grammar && { grammar: grammarJson(grammar) }),
    ...(workspace.leftOut && { leftOut: [...workspace.leftOut] }),
    ...(workspace.lessons.length > 0 && sheetJson(workspace, version)),
  };
}

const grammarJson = ({ start, rules, priorities, stops }: GrammarSpec): WorkspaceJson['grammar'] => ({
  start,
  rules: rules && [...rules],
  priorities: priorities && Object.fromEntries(priorities),
  stops: stops && [...stops],
});

function sheetJson(sheet: Workspace, version: Version): Partial<WorkspaceJson> {
  const { sheetId, forStudents, given } = sheet;
  return {
    ...(forStudents && { forStudents }),
    ...(hasOwnIds(sheet) && { sheetId }),
    lessons: lessonsFor(version, writtenLessons(sheet)),
    ...(given && { given: workspaceJson(given) }),
  };
}

/** A file of any version, in the one that has room for a sheet's ids and answers. */
export const inSheetVersion = (file: WorkspaceJson): WorkspaceJson => ({
  ...file,
  version: SHEET_VERSION,
  ...(file.lessons && { lessons: lessonsFrom(file.version, file.lessons) }),
});

/** A sheet's file with the answers that were given in it. */
export const withDrafts = (
  file: WorkspaceJson,
  drafts: Drafts,
): Omit<WorkspaceJson, 'drafts'> & { drafts?: Drafts } =>
  file.lessons && !areSameDrafts(drafts, {}) ? { ...inSheetVersion(file), drafts } : file;

export const workspacePieces = (workspace: Workspace): Generator<string> =>
  jsonPieces(workspaceJson(workspace));

export const writeWorkspace = (workspace: Workspace): string => jsonText(workspaceJson(workspace));
