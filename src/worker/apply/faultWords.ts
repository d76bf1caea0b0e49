import type { Graph } from '@engine/graph/graph';
import { mayMatch } from '@engine/graph/labels';
import { isSet } from '@engine/graph/labelSets';
import { NONE, type Mapping } from '@engine/graph/morphism';
import type { Fault } from '@engine/graph/nearestMiss';
import { nearest } from '@engine/suggest';
import { hasEnds, type Element, type Figure } from '@workspace/figure/figure';
import { counted, edgeText } from '@workspace/text/words';
import { isTypeSet, ofType } from '@workspace/typing/typeSets';

/** A rule's input, and where it lies in a graph that it does not match. */
export interface Miss {
  readonly input: Figure;
  readonly host: Figure;
  readonly placement: Mapping;
  readonly directed: boolean;
  /** The same two graphs as the engine has them, which says what the input's types stand for. */
  readonly graphs: Readonly<Record<'input' | 'host', Graph>>;
  /** The types of the type graph, none of which is a misspelling. */
  readonly declared: readonly string[];
}

/** Shorter types, such as S and I, are a letter apart on purpose. */
const SHORTEST_MISSPELT = 4;

/** The type among `elements` that was probably meant, if they lack this one. */
export function lookalikeOf(
  type: string,
  elements: readonly Element[],
  declared: readonly string[],
): string | undefined {
  const types = new Set(elements.map((element) => element.type));
  if (type === '' || types.has(type) || isTypeSet(type) || declared.includes(type)) return undefined;
  const found = nearest(type, [...types].filter(Boolean));
  return type.length >= SHORTEST_MISSPELT || found?.toLowerCase() === type.toLowerCase() ? found : undefined;
}

const isOfType = (type: string) => (type ? `is of type ${type}` : 'has no type');

function spellingNote(
  wanted: string,
  found: string,
  elements: readonly Element[],
  declared: readonly string[],
): string {
  if (lookalikeOf(wanted, elements, declared) !== found) return '';
  const difference = wanted.toLowerCase() === found.toLowerCase() ? 'case' : 'spelling';
  return ` The two types differ only in ${difference}.`;
}

/** One fault as a sentence, in the names of the rule and the graph. */
export function describeFault(miss: Miss, { kind, element }: Fault): string {
  return kind === 'noVertex' || kind === 'vertexType'
    ? describeVertexFault(miss, element)
    : describeEdgeFault(miss, { kind, element });
}

function describeVertexFault({ input, host, placement, graphs, declared }: Miss, vertex: number): string {
  const { id, type } = input.vertices[vertex];
  const tooFew = (needed: number, present: number, sort = '') =>
    `The rule needs ${counted(needed, 'vertex', 'vertices')}${sort}, and the graph has ${present === 0 ? 'none.' : `only ${present}: a match never uses a vertex twice.`}`;
  if (placement.vertices[vertex] === NONE) return tooFew(input.vertices.length, host.vertices.length);

  const image = host.vertices[placement.vertices[vertex]];
  const label = graphs.input.vertexTypes[vertex];
  const [needed, present] = [graphs.input, graphs.host].map(
    ({ vertexTypes }) => vertexTypes.filter((other) => mayMatch(label, other)).length,
  );
  const wanted = `${ofType(type)}${isSet(label) && !isTypeSet(type) ? ' or of a subtype' : ''}`;
  const note =
    present > 0 && present < needed
      ? ` ${tooFew(needed, present, ` ${wanted}`)}`
      : spellingNote(type, image.type, host.vertices, declared);
  return `${id} needs a vertex ${wanted}, and ${image.id} ${isOfType(image.type)}.${note}`;
}

function describeEdgeFault(miss: Miss, { kind, element }: Fault): string {
  const { input, host, placement, directed, declared } = miss;
  const edge = input.edges[element];
  const [source, target] = endsInHost(miss, element);
  const isLoop = edge.source === edge.target;
  const [subject, noun] = isLoop ? [edge.source, 'a loop'] : [edgeText(edge, directed), 'an edge'];
  const between = directed ? `from ${source} to ${target}` : `between ${source} and ${target}`;
  const where = isLoop ? `at ${source}` : between;

  if (kind === 'noEdge') {
    const [needed, present] = [
      input.edges.filter((other) => hasEnds(other, edge.source, edge.target, directed)).length,
      host.edges.filter((other) => hasEnds(other, source, target, directed)).length,
    ];
    return present === 0
      ? `${subject} needs ${noun}${edge.type && ` ${ofType(edge.type)}`}, and there is none ${where}.`
      : `${subject} needs ${counted(needed, isLoop ? 'loop' : 'parallel edge')}, and there ${present === 1 ? 'is' : 'are'} only ${present} ${where}: a match never uses an edge twice.`;
  }
  const image = host.edges[placement.edges[element]];
  const found = isLoop ? `the one ${where}` : edgeText(image, directed);
  return kind === 'reversed'
    ? `${subject} needs an edge ${where}, and ${found} points the other way.`
    : `${subject} needs ${noun} ${ofType(edge.type)}, and ${found} ${isOfType(image.type)}.${spellingNote(edge.type, image.type, host.edges, declared)}`;
}

/** The ids of the vertices on which the ends of an edge lie. An end that is left out has the empty one. */
export function endsInHost({ input, host, placement }: Miss, edge: number): string[] {
  const { source, target } = input.edges[edge];
  return [source, target].map((end) => {
    const image = placement.vertices[input.vertices.findIndex(({ id }) => id === end)];
    return image === NONE ? '' : host.vertices[image].id;
  });
}
