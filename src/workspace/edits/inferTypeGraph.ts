import { elementsIn, isEdge, type Edge, type Figure } from '../figure/figure';
import { givenAType, typesOf } from '../figure/types';
import { FigureTyping, stagesOf, typeAt, type Stage } from '../figure/typing';
import { isSought } from '../sought';
import {
  declarationsBetween,
  edgeTypesOf,
  subtypesOf,
  vertexTypesOf,
  type EdgeType,
  type TypeGraph,
} from '../typing/typeGraph';
import { asTypeSet, hasType, typeSetOf } from '../typing/typeSets';
import type { Item, Workspace } from '../workspace';
import { addEdgeType } from './typeGraphEdits';

/** A type graph with all that it lacks for the graphs to fit, and for the rules to act on them as they do without one. */
export function inferredTypeGraph(start: TypeGraph, workspace: Workspace): TypeGraph {
  const { items, directed } = workspace;
  const named = new Set(items.flatMap(({ figure }) => [...typesOf(figure).vertices]));
  for (const type of vertexTypesOf(start)) named.delete(type);
  const declared = { ...start, vertices: [...start.vertices, ...Array.from(named, (type) => ({ type }))] };
  // A constraint shows what must not be, and so asks for no edge.
  const acting = items.filter(({ isConstraint }) => !isConstraint);
  const inference = new Inference(declared, directed);
  const isMatched = (item: Item) => isSought(item, workspace);
  const typingOf = (item: Item) => new FigureTyping(declared, item.figure, isMatched(item), directed);

  for (const item of acting) inference.allowMade(item.figure, isMatched(item), typingOf(item));
  const rules = acting.filter(({ kind }) => kind === 'rule');
  let before: TypeGraph;
  do {
    before = inference.typeGraph;
    for (const rule of rules) inference.followRetyping(rule.figure, typingOf(rule));
    // What is only looked for needs an edge of its own only if nothing makes one that it matches.
    if (inference.typeGraph === before)
      for (const item of acting) inference.allowSought(item.figure, typingOf(item));
  } while (inference.typeGraph !== before);
  return inference.typeGraph;
}

class Inference {
  private readonly seen = new Set<string>();

  constructor(
    public typeGraph: TypeGraph,
    private readonly directed: boolean,
  ) {}

  private isAllowed({ type, source, target }: EdgeType): boolean {
    return declarationsBetween(this.typeGraph, source, target, this.directed).some(
      (edge) => edge.type === type,
    );
  }

  private allow(edge: EdgeType): void {
    const sort = JSON.stringify([edge.type, edge.source, edge.target]);
    if (this.seen.has(sort)) return;
    this.seen.add(sort);
    if (!this.isAllowed(edge)) this.typeGraph = addEdgeType(this.typeGraph, edge);
  }

  /** All that an edge can be, by its own type and those of its ends. */
  private sortsOf(edge: Edge, stage: Stage, typing: FigureTyping): EdgeType[] {
    const set = asTypeSet(typeAt(edge, stage));
    const types = set.isComplement
      ? edgeTypesOf(this.typeGraph).filter((type) => hasType(set, type))
      : set.types;
    const [sources, targets] = typing.endsOf(edge).map((end) => typing.typesOf(end, stage));
    return types.flatMap((type) =>
      sources.flatMap((source) =>
        (edge.source === edge.target ? [source] : targets).map((target) => ({ type, source, target })),
      ),
    );
  }

  /** The edges of a state, and those that a rule gives a type. */
  allowMade(figure: Figure, isMatched: boolean, typing: FigureTyping): void {
    for (const edge of isMatched ? givenAType(figure).filter(isEdge) : figure.edges) {
      const sorts = this.sortsOf(edge, 'output', typing);
      const [source, target] = typing.endsOf(edge).map((end) => typeAt(end, 'output'));
      // One edge between two supertypes says it for all their subtypes.
      if (!typeSetOf(source) && !typeSetOf(target))
        for (const sort of sorts) if (!this.isAllowed(sort)) this.allow({ ...sort, source, target });
      for (const sort of sorts) this.allow(sort);
    }
  }

  /** A vertex that changes its type takes along all its edges, also those that the rule does not see. */
  followRetyping(rule: Figure, typing: FigureTyping): void {
    for (const vertex of givenAType(rule).filter((one) => !isEdge(one) && one.fate === 'keep'))
      for (const from of typing.typesOf(vertex, 'input'))
        for (const to of typing.typesOf(vertex, 'output'))
          for (const { type, source, target } of this.typeGraph.edges) {
            if (subtypesOf(this.typeGraph, source).has(from)) this.allow({ type, source: to, target });
            if (subtypesOf(this.typeGraph, target).has(from)) this.allow({ type, source, target: to });
          }
  }

  allowSought(figure: Figure, typing: FigureTyping): void {
    for (const edge of elementsIn(figure, 'edges'))
      for (const stage of stagesOf(edge)) {
        const sorts = this.sortsOf(edge, stage, typing);
        const types = edgeTypesOf(this.typeGraph);
        const isMet = sorts.some((sort) => this.isAllowed(sort));
        const missing = sorts.find((sort) => !isMet || !types.includes(sort.type));
        if (missing) this.allow(missing);
      }
  }
}
