import { LISTS, type List } from '@engine/lists';
import type { WorkspaceJson } from '../schema';

// The schema takes a microsecond for each element, and copies it. A long list that is already exactly as the schema
// would leave it goes round it.

type Fields = Record<string, unknown>;

const SHORTEST = 100;

const isFields = (value: unknown): value is Fields => typeof value === 'object' && value !== null;

function isClean(element: unknown, list: List): boolean {
  if (!isFields(element)) return false;
  for (const key in element) {
    const value = element[key];
    const isText = key === 'id' || (list === 'edges' && (key === 'source' || key === 'target'));
    const isCoordinate = list === 'vertices' && (key === 'x' || key === 'y');
    if (
      key === 'type'
        ? typeof value !== 'string' || value !== value.trim()
        : isText
          ? typeof value !== 'string'
          : !isCoordinate || !Number.isFinite(value)
    )
      return false;
  }
  return list === 'vertices' ? 'id' in element : 'source' in element && 'target' in element;
}

/** Takes the clean lists of the file's graphs out of `json`. Returns a function that puts them into the checked file. */
export function setCleanListsAside(json: unknown): (file: WorkspaceJson) => WorkspaceJson {
  const graphs: unknown[] = isFields(json) && Array.isArray(json.graphs) ? json.graphs : [];
  const aside = graphs.map((graph) => {
    const lists: Fields = {};
    for (const list of LISTS) {
      if (!isFields(graph) || !Array.isArray(graph[list]) || graph[list].length < SHORTEST) continue;
      if (graph[list].every((element) => isClean(element, list)))
        [lists[list], graph[list]] = [graph[list], []];
    }
    return lists;
  });
  return (file) => ({ ...file, graphs: file.graphs?.map((graph, index) => ({ ...graph, ...aside[index] })) });
}
