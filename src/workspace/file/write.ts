import { sideOf, type Figure } from '../figure';
import { itemsOf, type Workspace } from '../workspace';
import type { GraphJson, RuleJson, WorkspaceJson } from './schema';

export const FORMAT = 'sqpo-playground';
export const VERSION = 1;

export function graphJson({ vertices, edges }: Figure): GraphJson {
  return {
    vertices: vertices.map(({ id, type, at }) => ({ id, ...(type && { type }), ...at })),
    edges: edges.map(({ id, source, target, type }) => ({ id, source, target, ...(type && { type }) })),
  };
}

/** What a rule creates is written last, as reading would put it, so that a second export equals the first. */
export function ruleJson(rule: Figure): Omit<RuleJson, 'name'> {
  const createdLast = <T extends { fate: string }>(elements: readonly T[]) =>
    elements.toSorted((a, b) => Number(a.fate === 'create') - Number(b.fate === 'create'));
  const ordered = { vertices: createdLast(rule.vertices), edges: createdLast(rule.edges) };
  return { input: graphJson(sideOf(ordered, 'input')), output: graphJson(sideOf(ordered, 'output')) };
}

export function workspaceJson(workspace: Workspace): WorkspaceJson {
  const { title, directed, parameters, definitions, cells, model } = workspace;
  return {
    format: FORMAT,
    version: VERSION,
    title,
    directed,
    semantics: 'sqpo',
    graphs: itemsOf(workspace, 'graph').map(({ name, figure }) => ({ name, ...graphJson(figure) })),
    rules: itemsOf(workspace, 'rule').map(({ name, figure }) => ({ name, ...ruleJson(figure) })),
    ...(parameters.size > 0 && { parameters: Object.fromEntries(parameters) }),
    ...(definitions.size > 0 && { definitions: Object.fromEntries(definitions) }),
    ...(cells.length > 0 && { cells: [...cells] }),
    ...(model && {
      model: { ...model, transitions: [...model.transitions], observables: [...model.observables] },
    }),
  };
}

/** The text of a workspace file, with one line for each vertex and edge. */
export const writeWorkspace = (workspace: Workspace): string => `${layOut(workspaceJson(workspace), '')}\n`;

function layOut(value: unknown, indent: string): string {
  if (typeof value !== 'object' || value === null) return JSON.stringify(value);
  const isList = Array.isArray(value);
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  const parts = entries.map(
    ([key, item]) => (isList ? '' : `${JSON.stringify(key)}: `) + layOut(item, `${indent}  `),
  );
  const [open, close] = isList ? '[]' : '{}';
  if (parts.length === 0) return open + close;
  if (!isList && entries.every(([, item]) => typeof item !== 'object')) return `{ ${parts.join(', ')} }`;
  return `${open}\n${parts.map((part) => `${indent}  ${part}`).join(',\n')}\n${indent}${close}`;
}
