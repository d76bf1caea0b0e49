import { range } from '@engine/arrays';
import { joins, UNSET } from '@engine/graph/graph';
import { asHost, Matcher } from '@engine/graph/matching';
import { isInjective } from '@engine/graph/morphism';
import { Meter } from '@engine/meter';

// The definitions, computed by exhaustion, to compare the engine with.

export function* choices(options) {
  if (options.length === 0) yield [];
  else for (const rest of choices(options.slice(1))) for (const first of options[0]) yield [first, ...rest];
}

const fits = (type, imageType) => type === UNSET || type === imageType;

/** Every morphism, injective or not. */
export function allMorphisms(from, to) {
  const vertexOptions = from.vertexTypes.map((type) =>
    range(to.vertexTypes.length).filter((v) => fits(type, to.vertexTypes[v])),
  );
  return [...choices(vertexOptions)].flatMap((vertices) => {
    const edgeOptions = from.edgeTypes.map((type, edge) =>
      range(to.edgeTypes.length).filter(
        (e) =>
          fits(type, to.edgeTypes[e]) &&
          joins(to, e, vertices[from.sources[edge]], vertices[from.targets[edge]]),
      ),
    );
    return [...choices(edgeOptions)].map((edges) => ({ from, to, vertices, edges }));
  });
}

export const allInjections = (from, to) => allMorphisms(from, to).filter(isInjective);

export const sameMapping = (a, b) =>
  String(a.vertices) === String(b.vertices) && String(a.edges) === String(b.edges);

export const isMorphism = ({ from, to, vertices, edges }) =>
  vertices.length === from.vertexTypes.length &&
  edges.length === from.edgeTypes.length &&
  vertices.every((image, v) => image in to.vertexTypes && fits(from.vertexTypes[v], to.vertexTypes[image])) &&
  edges.every(
    (image, e) =>
      fits(from.edgeTypes[e], to.edgeTypes[image]) &&
      joins(to, image, vertices[from.sources[e]], vertices[from.targets[e]]),
  );

export const areIsomorphic = (a, b) =>
  a.vertexTypes.length === b.vertexTypes.length &&
  a.edgeTypes.length === b.edgeTypes.length &&
  allInjections(a, b).length > 0;

/** Everything that an enumeration visits. */
export function collect(enumerate) {
  const visited = [];
  enumerate(({ vertices, edges }) => void visited.push({ vertices: [...vertices], edges: [...edges] }));
  return visited;
}

/** Whether some embedding of a case's graph takes each of its two matches to the given one. */
export function embeds(pairs) {
  const [[{ to: small }, { to: large }]] = pairs;
  const commutes = (embedding) =>
    pairs.every(([inSmall, inLarge]) =>
      ['vertices', 'edges'].every((list) =>
        inSmall[list].every((element, n) => embedding[list][element] === inLarge[list][n]),
      ),
    );
  const matcher = new Matcher(small, new Meter());
  let isFound = false;
  matcher.search(asHost(large), (embedding) => void (isFound ||= commutes(embedding)));
  return isFound;
}
