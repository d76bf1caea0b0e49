import { memoised } from '@engine/memo';
import { keyOf, vertexKey, type Edge, type ElementKey, type Vertex } from '../figure/figure';
import { describeElement } from '../text/words';
import { cornerOf, endsOf, type Arrow, type Images, type Square } from '../square';

/** Why a drawn map is no morphism, at one element. */
export interface MapFault {
  readonly arrow: Arrow;
  readonly key: ElementKey;
  readonly text: string;
}

export interface DrawnMorphism {
  readonly images: Images;
  readonly faults: readonly MapFault[];
}

/**
 * The images that are chosen, and those that go without saying: a vertex goes to its namesake, and an edge to the one
 * that fits its ends, or of several to its namesake.
 */
export function morphismOf(square: Square, arrow: Arrow): DrawnMorphism {
  const [source, target] = endsOf(arrow);
  const [from, to] = [cornerOf(square, source), cornerOf(square, target)];
  const chosen = square.arrows[arrow];
  const images = new Map<ElementKey, ElementKey>();
  const faults: MapFault[] = [];
  const fault = (element: Vertex | Edge, problem: string) =>
    faults.push({
      arrow,
      key: keyOf(element),
      text: `The ${describeElement(element, true)} of ${source} ${problem}.`,
    });
  const send = (
    element: Vertex | Edge,
    image: Vertex | Edge | undefined,
    lack = `has no image in ${target}`,
  ) => {
    if (!image) return void fault(element, lack);
    images.set(keyOf(element), keyOf(image));
    if (image.type !== element.type) fault(element, `has another type than its image in ${target}`);
  };

  const vertices = new Map(to.vertices.map((vertex) => [keyOf(vertex), vertex]));
  for (const vertex of from.vertices) send(vertex, vertices.get(chosen?.get(keyOf(vertex)) ?? keyOf(vertex)));

  const edges = new Map(to.edges.map((edge) => [keyOf(edge), edge]));
  const between = new Map<string, Edge[]>();
  for (const edge of to.edges)
    memoised(between, JSON.stringify([edge.source, edge.target].map(vertexKey)), () => []).push(edge);
  for (const edge of from.edges) {
    const ends = [edge.source, edge.target].map((end) => images.get(vertexKey(end)));
    const parallel = between.get(JSON.stringify(ends)) ?? [];
    const fitting = parallel.filter(({ type }) => type === edge.type);
    const key = chosen?.get(keyOf(edge));
    const own = key && edges.get(key);
    const image = own ?? (fitting.length === 1 ? fitting[0] : fitting.find(({ id }) => id === edge.id));
    // An edge without the images of its ends adds nothing to their faults.
    if (!image && ends.includes(undefined)) continue;
    send(edge, image, fitting.length > 1 ? `could go to several edges of ${target}` : undefined);
    if (own && !ends.includes(undefined) && !parallel.includes(own))
      fault(edge, `goes to an edge of ${target} with other ends than its own ends go to`);
  }
  return { images, faults };
}
