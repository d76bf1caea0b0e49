import { memoised } from '@engine/memo';
import type { Edge, Elements, Vertex } from '@workspace/figure/figure';
import { singleTypeOf } from '@workspace/typing/typeSets';
import { distinctPairs, hasPair, type ForeignRule } from './foreignRule';
import { matchedTypes, type SourceTheory } from './sourceTheory';

// A rule with four untyped vertices has fifteen ways to identify them, and in most grammars one or two can happen:
// no boat is ever a bank. This finds such facts, by bounding from above which traits can meet at one vertex.

/** That a vertex has a certain type, or an edge of a certain type that leaves it, enters it, or is a loop. */
export type Trait = `${'type' | 'out' | 'in' | 'loop'} ${string}`;

/** Whether a vertex may have all the traits of both lists, where it may have those of each. */
export type CanMeet = (some: readonly Trait[], others: readonly Trait[]) => boolean;

/** What is certain of a vertex that has these edges, or that matches one which has. */
export function traitsOf(
  vertex: Vertex,
  edges: readonly Edge[],
  { directed, typeGraph }: SourceTheory,
): Trait[] {
  const { types, isComplement } = matchedTypes(vertex.type, typeGraph);
  const traits: Trait[] = types.length === 1 && !isComplement ? [`type ${types[0]}`] : [];
  for (const edge of edges) {
    const type = singleTypeOf(edge.type);
    const [leaves, enters] = [edge.source === vertex.id, edge.target === vertex.id];
    if (type === undefined) continue;
    if (leaves || (enters && !directed)) traits.push(`out ${type}`);
    if (enters || (leaves && !directed)) traits.push(`in ${type}`);
    if (leaves && enters) traits.push(`loop ${type}`);
  }
  return traits;
}

/** The loops that the edges between two vertices become if those are one. */
export const loopsBetween = (a: string, b: string, edges: readonly Edge[]): Trait[] =>
  edges.flatMap(({ source, target, type }) => {
    const name = singleTypeOf(type);
    return name !== undefined && hasPair([[source, target]], a, b) ? (`loop ${name}` as const) : [];
  });

/** Which traits can meet in a graph that the rules reach from these graphs, or from their own inputs. */
export function meetingTraits(
  graphs: readonly Elements[],
  rules: readonly ForeignRule[],
  theory: SourceTheory,
): CanMeet {
  const partners = new Map<Trait, Set<Trait>>();
  const pairCount = () => [...partners.values()].reduce((sum, { size }) => sum + size, 0);
  const connect = (some: readonly Trait[], others = some) => {
    for (const one of new Set(some))
      for (const other of others) {
        memoised(partners, one, () => new Set()).add(other);
        memoised(partners, other, () => new Set()).add(one);
      }
  };
  const canMeet: CanMeet = (some, others) =>
    some.every((one) => others.every((other) => partners.get(one)?.has(other)));

  const apply = ({ input, created, merged }: ForeignRule) => {
    const distinct = distinctPairs(input);
    const needs = new Map(input.vertices.map((vertex) => [vertex, traitsOf(vertex, input.edges, theory)]));
    const gainsOf = (vertex: Vertex) =>
      traitsOf(vertex, created.edges, theory).filter((trait) => !trait.startsWith('type '));
    const allMerged: Trait[] = [];
    for (const [vertex, needed] of needs) {
      const alike = [...needs].flatMap(([other, traits]) => {
        const isApart = input.injective !== undefined || hasPair(distinct, vertex.id, other.id);
        return other === vertex || (!isApart && canMeet(needed, traits)) ? other : [];
      });
      const gained = alike.flatMap((one) => [
        ...gainsOf(one),
        ...loopsBetween(vertex.id, one.id, created.edges),
      ]);
      // Only where edges are sets is a deleted loop surely the last of its type.
      const deleted = input.edges.filter(
        ({ fate }) => fate === 'delete' && theory.parallelEdges === 'merged',
      );
      const lost = loopsBetween(vertex.id, vertex.id, deleted);
      const kept = [...partners.keys()].filter((trait) => !lost.includes(trait) && canMeet(needed, [trait]));
      connect(gained, [...gained, ...kept]);
      if (merged.some((pair) => pair.includes(vertex.id))) allMerged.push(...gained, ...kept);
    }
    connect(allMerged.flatMap((trait) => [trait, trait.replace(/^out /, 'loop ') as Trait]));
    for (const vertex of created.vertices) connect(traitsOf(vertex, created.edges, theory));
  };

  for (const { vertices, edges } of [...graphs, ...rules.map(({ input }) => input)]) {
    const edgesAt = new Map<string, Edge[]>();
    for (const edge of edges)
      for (const end of [edge.source, edge.target]) memoised(edgesAt, end, () => []).push(edge);
    for (const vertex of vertices)
      connect([...new Set(traitsOf(vertex, edgesAt.get(vertex.id) ?? [], theory))]);
  }
  for (let known = -1; known < pairCount();) {
    known = pairCount();
    rules.forEach(apply);
  }
  return canMeet;
}
