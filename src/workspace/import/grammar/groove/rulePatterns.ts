import type { Edge, Vertex } from '@workspace/figure/figure';
import { anyBut } from '@workspace/typing/typeSets';
import { MOST_CASES, tooManyCases } from '../cases/cases';
import { not, oneOf, pattern, type ForeignPattern, type Pair } from '../cases/foreignRule';
import { commonType } from '../cases/sourceTheory';
import type { Alphabet, Binding } from './alphabet';
import type { Path } from './paths';
import type { RuleEdge } from './ruleLabels';
import type { Part } from './ruleTree';

export interface PatternOptions {
  readonly alphabet: Alphabet;
  readonly isInjective: boolean;
  /** The named wildcards that occur more than once. Any other is just a set of types. */
  readonly variables: ReadonlySet<string>;
}

/** A part as patterns: one for each choice of labels for the wildcards that it is the first to name. */
export function patternsOf(
  part: Part,
  around: Binding,
  options: PatternOptions,
): { found: ForeignPattern; binding: Binding }[] {
  return bindingsFor(part, around, options).flatMap((binding) => {
    const found = patternOf(part, binding, options);
    return found ? { found, binding } : [];
  });
}

function bindingsFor({ edges }: Part, around: Binding, { alphabet, variables }: PatternOptions): Binding[] {
  let bindings = [around];
  for (const { paths } of edges)
    for (const step of paths.flat()) {
      const { variable } = step;
      if (variable === undefined || !variables.has(variable)) continue;
      // In a choice, another path may do without this step, whatever its wildcard stands for.
      const values = alphabet.valuesOf(paths.length > 1 ? { ...step, labels: [], isComplement: true } : step);
      bindings = bindings.flatMap((binding) =>
        binding.has(variable) ? binding : values.map((value) => new Map(binding).set(variable, value)),
      );
      if (bindings.length > MOST_CASES) throw tooManyCases();
    }
  return bindings;
}

const bareVertex = (id: string, { typeGraph }: Alphabet): Vertex => ({
  id,
  fate: 'keep',
  type: typeGraph ? anyBut([]) : '',
});

/** Nothing if it cannot be found. */
function patternOf(part: Part, binding: Binding, options: PatternOptions): ForeignPattern | undefined {
  const { alphabet, isInjective } = options;
  const vertices = part.nodes.map(({ id, role, at }): Vertex => ({
    ...bareVertex(id, alphabet),
    ...(role === 'del' && { fate: 'delete' }),
    // One that is created too has its place there.
    ...(at && role !== 'cnew' && { at }),
  }));
  const pieces = part.edges.map((edge) => pieceFor(edge, binding, alphabet));
  const inner = part.forbid.flatMap((one) => patternsOf(one, binding, options).map(({ found }) => found));
  const whole = joined([pattern({ vertices }), ...pieces, pattern({ forbid: inner })], alphabet);
  return whole && { ...whole, ...(isInjective && { injective: 'vertices' }) };
}

/** What an edge asks for. Where one edge of ours can say it, it is matched, and else only required. */
function pieceFor(edge: RuleEdge, binding: Binding, alphabet: Alphabet): ForeignPattern | undefined {
  const { paths, role } = edge;
  const steps = paths.flat();
  const isAlike = paths.every(
    (path) =>
      path.length === 1 &&
      !path[0].isInverse === !steps[0].isInverse &&
      alphabet.isVertexType(path[0].kind) === alphabet.isVertexType(steps[0].kind),
  );
  if (paths.length === 1 && steps.length === 0) return walk(edge, [], binding, alphabet);
  // GROOVE deletes no edge that a choice or an inverse has matched.
  const isOnlyTested = role === 'del' && (paths.length > 1 || steps[0].isInverse === true);
  if (isAlike && (!isOnlyTested || alphabet.isVertexType(steps[0].kind))) {
    const piece = walk(edge, [steps], binding, alphabet);
    const fate = role === 'del' ? 'delete' : 'keep';
    return piece && { ...piece, edges: piece.edges.map((one) => ({ ...one, fate })) };
  }
  const ways = paths.flatMap(
    (path) =>
      walk(
        edge,
        path.map((step) => [step]),
        binding,
        alphabet,
      ) ?? [],
  );
  return pattern({ forbid: [not(oneOf(ways))] });
}

/** A way from an edge's source to its target, in which each stretch is any of some steps. Its own vertices may be any. */
function walk(
  { id, source, target }: RuleEdge,
  stretches: readonly Path[],
  binding: Binding,
  alphabet: Alphabet,
): ForeignPattern | undefined {
  const lastMove = stretches.findLastIndex(([{ kind }]) => !alphabet.isVertexType(kind));
  const pieces = [pattern({ same: lastMove < 0 && source !== target ? [[source, target]] : [] })];
  let here = source;
  for (const [index, steps] of stretches.entries()) {
    const type = alphabet.typeOf(steps, binding);
    if (type === undefined) return undefined;
    if (alphabet.isVertexType(steps[0].kind)) {
      pieces.push(pattern({ narrowed: [[here, type]] }));
      continue;
    }
    const next = index === lastMove ? target : `${id} after ${index}`;
    const [from, to] = steps[0].isInverse ? [next, here] : [here, next];
    const edge: Edge = { id: `${id} ${index}`, fate: 'keep', type, source: from, target: to };
    pieces.push(pattern({ vertices: next === target ? [] : [bareVertex(next, alphabet)], edges: [edge] }));
    here = next;
  }
  return joined(pieces, alphabet);
}

/** The pattern that asks for all that its pieces do. A test of one of its own vertices becomes that vertex's type. */
function joined(
  pieces: readonly (ForeignPattern | undefined)[],
  { typeGraph }: Alphabet,
): ForeignPattern | undefined {
  if (!pieces.every((piece) => piece !== undefined)) return undefined;
  const vertices = new Map(pieces.flatMap((piece) => piece.vertices.map((vertex) => [vertex.id, vertex])));
  const narrowed: Pair[] = [];
  for (const [id, wanted] of pieces.flatMap((piece) => piece.narrowed)) {
    const vertex = vertices.get(id);
    const type = vertex ? commonType(wanted, vertex.type, typeGraph) : wanted;
    if (type === undefined) return undefined;
    if (vertex) vertices.set(id, { ...vertex, type });
    else narrowed.push([id, type]);
  }
  return {
    vertices: [...vertices.values()],
    edges: pieces.flatMap(({ edges }) => edges),
    same: pieces.flatMap(({ same }) => same),
    narrowed,
    forbid: pieces.flatMap(({ forbid }) => forbid),
  };
}
