import { isName } from '@engine/algebra/expression/tokens';
import { ImportCollector, type ForeignGraph, type ForeignVertex } from './collector';
import { FreshIds } from '../figure/ids';
import { FileFault, quoted } from '../file/fileFault';
import { lookalikeTypes } from '../file/checks/lookalikes';
import type { Reading } from '../file/read';
import { readGraph } from '../file/figures/readFigure';
import { listed } from '../text/words';
import { EMPTY_WORKSPACE, type Item } from '../workspace';
import { followArrowheads } from './arrowheads';

/** Where a tool makes its ids up and never shows them, people know a vertex by its name. */
function callByNames({ vertices, edges }: ForeignGraph, { warnings }: ImportCollector): void {
  if (vertices.every(({ name }) => name === undefined)) return;
  const names = new Map(vertices.map(({ id, name = id }) => [id, name]));
  const areEndsKnown = edges.every(({ source, target }) => names.has(source) && names.has(target));
  if (new Set(names.values()).size < vertices.length || !areEndsKnown)
    return void warnings.add('the labels of vertices were left out, since some are the same.');
  const nameOf = (id: string) => names.get(id) ?? id;
  for (const vertex of vertices) vertex.id = nameOf(vertex.id);
  for (const edge of edges) [edge.source, edge.target] = [nameOf(edge.source), nameOf(edge.target)];
}

/** Positions that all lie within such a box are in other units than pixels, as those of networkx are. */
const LARGEST_UNIT_BOX = 12;
const PIXELS_FOR_EACH_VERTEX = 110;
const MOST_ATTRIBUTES_NAMED = 50;

/** The workspace of what a reader has found. `stem` names the graphs that have no name. */
export function assemble(collector: ImportCollector, stem: string): Reading {
  const { graphs, directions, attributesLeftOut } = collector;
  if (graphs.length === 0) throw new FileFault('', 'the file holds no graph.');
  followArrowheads(collector);
  for (const graph of graphs) callByNames(graph, collector);
  const warnings = [...collector.warnings];
  const names = new FreshIds([]);
  const items = graphs.map(({ name: written, vertices, edges }, key): Item => {
    const name = names.like(asName(written) ?? asName(stem) ?? 'G');
    const ids = edges.flatMap(({ id }) => id ?? []);
    const areIdsUnique = new Set(ids).size === ids.length;
    if (!areIdsUnique) warnings.push(`some edges of ${name} share an id, so all its edges got new ones.`);
    for (const list of [vertices, edges])
      for (const element of list) if (element.type) element.type = element.type.trim();
    const json = {
      vertices: inPixels(vertices),
      edges: areIdsUnique ? edges : edges.map((edge) => ({ ...edge, id: undefined })),
    };
    return { key, kind: 'graph', name, figure: readGraph(json, `graph ${quoted(name)}, `) };
  });

  if (directions.size > 1)
    warnings.unshift(
      'the file mixes directed and undirected edges. All are read as directed, from source to target.',
    );
  for (const [owner, attributes] of Object.entries(attributesLeftOut)) {
    if (attributes.size === 0) continue;
    const [noun, verb] = attributes.size === 1 ? ['attribute', 'was'] : ['attributes', 'were'];
    warnings.push(
      `the ${owner} ${noun} ${listed([...attributes].map(quoted), MOST_ATTRIBUTES_NAMED)} ${verb} left out.`,
    );
  }
  const workspace = {
    ...EMPTY_WORKSPACE,
    title: stem || EMPTY_WORKSPACE.title,
    directed: directions.size === 0 || directions.has(true),
    items,
  };
  return { workspace, warnings: [...warnings, ...lookalikeTypes(items)] };
}

export function asName(text = ''): string | undefined {
  if (isName(text)) return text;
  const name = text
    .match(/[\p{L}\p{M}\p{N}]+/gu)
    ?.slice(0, 6)
    .join('_');
  return name && (isName(name) ? name : `G_${name}`);
}

function inPixels(vertices: ForeignVertex[]): ForeignVertex[] {
  const extent = (axis: 'x' | 'y') => {
    const values = vertices.flatMap((vertex) => vertex[axis] ?? []);
    return (
      values.reduce((a, b) => Math.max(a, b), -Infinity) - values.reduce((a, b) => Math.min(a, b), Infinity)
    );
  };
  const size = Math.max(extent('x'), extent('y'));
  if (size > LARGEST_UNIT_BOX || vertices.filter(({ x }) => x !== undefined).length < 2) return vertices;
  // Vertices that all lie on one spot have not been placed at all.
  const scaled = (value?: number) =>
    value === undefined || size === 0
      ? undefined
      : Math.round((value / size) * PIXELS_FOR_EACH_VERTEX * Math.sqrt(vertices.length));
  return vertices.map((vertex) => ({ ...vertex, x: scaled(vertex.x), y: scaled(vertex.y) }));
}
