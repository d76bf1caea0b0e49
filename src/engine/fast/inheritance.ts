import { filled, range } from '../arrays';
import { vertexCount } from '../graph/graph';
import { NONE } from '../graph/morphism';
import { isLeaf, type Constraint } from '../graph/pattern';
import { SubgraphIndex } from '../graph/subgraphIndex';
import { memoised } from '../memo';
import type { Overlap } from '../rewriting/overlaps';
import type { PlainRule } from '../rewriting/plainRule';
import { hasConditions, inputOf, matchesSets } from '../rewriting/rule';
import { isOwn, overBareBase, type AddedEdge, type AddedElements } from '../ruleKeys/addedElements';
import { ABSENT, flatten, type FlattenedRule } from '../ruleKeys/flatRule';
import { embeds, forEachMoved, mayMeet, sizeOfAdded, type Surroundings } from './addedPatterns';
import type { CompositeWriter } from './compositeWriter';
import { ExtensibleHost } from './extensibleHost';

/** So many patterns are quicker compared in pairs than turned into graphs. */
const MOST_COMPARED = 200;

/** It tries a pattern's vertices in every order, whereas the literal route knows twins. */
const MOST_OWN_VERTICES = 4;

/** A rule of a sum meets every rule of another. */
const movable = new WeakMap<PlainRule, boolean>();

const movesPlainly = (rule: PlainRule) =>
  memoised(
    movable,
    rule,
    () =>
      flatten(rule).patterns.every(({ vertexTypes }) => vertexTypes.length <= MOST_OWN_VERTICES) &&
      !matchesSets(rule),
  );

/** Whether `Inheritance` can take two rules. It moves no pattern that a set could narrow, and knows no nested constraint. */
export const inheritsPlainly = (rules: readonly PlainRule[], constraints: readonly Constraint[]): boolean =>
  constraints.every(isLeaf) && (!rules.some(hasConditions) || rules.every(movesPlainly));

/**
 * The fast route to the patterns that a composite of linear rules inherits. Their base lists the vertices of the first
 * flat rule and then those of the second, as `CompositeWriter.places` does.
 */
export class Inheritance {
  private readonly second: FlattenedRule;
  private readonly first: FlattenedRule;
  /** For the vertices of each rule's input, their numbers in the base. */
  private readonly ofFirst: readonly number[];
  private readonly ofSecond: number[];
  /** I₂₁, in which all other vertices of the base are absent. It is needed only under constraints. */
  private readonly input?: ExtensibleHost;
  /** All of the first rule's output. */
  private output?: Surroundings;

  constructor(second: PlainRule, first: PlainRule, constraints: readonly Constraint[]) {
    [this.second, this.first] = [flatten(second), flatten(first)];
    this.ofFirst = range(vertexCount(inputOf(first)));
    this.ofSecond = filled(vertexCount(inputOf(second)), NONE);
    if (constraints.length === 0) return;
    const vertexTypes = [...this.first.vertices.before, ...this.ofSecond.map(() => ABSENT)];
    this.input = new ExtensibleHost({ ...inputOf(first), vertexTypes }, constraints);
  }

  /** The patterns in normal form, or nothing if the composite can match no valid graph. `before` is from its writer. */
  patternsAt(overlap: Overlap, before: CompositeWriter['before']): AddedElements[] | undefined {
    const { input } = this;
    const aroundFirst = this.placeSecond(overlap);
    const candidates = this.candidates(overlap, aroundFirst);
    if (candidates.length > 0 && sizeOfAdded(candidates[0]) === 0) return undefined;
    if (!input) return this.minimal(candidates);

    const further = { vertexTypes: [], edges: aroundFirst.edges };
    for (let n = 0; n < input.vertexTypes.length; n++)
      input.vertexTypes[n] = n < before.vertices.length ? before.vertices[n] : ABSENT;
    for (let n = 0; n < input.edgeTypes.length; n++) input.edgeTypes[n] = before.edges[n];
    for (const { vertex, type } of aroundFirst.vertices) input.vertexTypes[vertex] = type;
    input.add(further);
    // A pattern in which an invalid one embeds is invalid too, so only the minimal ones need a look.
    const patterns = input.isValid
      ? this.minimal(candidates).filter((pattern) => input.isValidWith(pattern))
      : undefined;
    input.removeLast(further);
    return patterns;
  }

  /** Numbers the second rule's input in the base, and returns the part of it that is not glued. */
  private placeSecond(overlap: Overlap): Surroundings {
    const { first, second, ofSecond } = this;
    const vertices: Surroundings['vertices'][number][] = [];
    const edges: AddedEdge[] = [];
    overlap.vertices.forEach((partner, n) => {
      ofSecond[n] = partner === NONE ? first.vertices.before.length + n : first.fromOutput.vertices[partner];
      if (partner === NONE) vertices.push({ vertex: ofSecond[n], type: second.vertices.before[n] });
    });
    overlap.edges.forEach((partner, n) => {
      if (partner !== NONE) return;
      edges.push({
        source: ofSecond[second.sources[n]],
        target: ofSecond[second.targets[n]],
        type: second.edges.before[n],
      });
    });
    return { vertices, edges };
  }

  /** The part of the first rule's output that is not glued. */
  private aroundSecond(overlap: Overlap): Surroundings {
    const { vertices, edges, sources, targets, fromOutput } = this.first;
    this.output ??= {
      vertices: fromOutput.vertices.map((vertex) => ({ vertex, type: vertices.after[vertex] })),
      edges: fromOutput.edges.map((edge) => ({
        source: sources[edge],
        target: targets[edge],
        type: edges.after[edge],
      })),
    };
    return {
      vertices: this.output.vertices.filter((_, n) => !overlap.vertices.includes(n)),
      edges: this.output.edges.filter((_, n) => !overlap.edges.includes(n)),
    };
  }

  /** The patterns of both rules, moved in every way, the smallest first. */
  private candidates(overlap: Overlap, aroundFirst: Surroundings): AddedElements[] {
    const { first, second } = this;
    const candidates: AddedElements[] = [];
    const isCreated = (end: number) => !isOwn(end) && first.vertices.before.at(end) === ABSENT;
    const add = (moved: AddedElements) => {
      if (moved.edges.some(({ source, target }) => isCreated(source) || isCreated(target))) return;
      let at = candidates.length;
      for (; at > 0 && sizeOfAdded(candidates[at - 1]) > sizeOfAdded(moved); at--)
        candidates[at] = candidates[at - 1];
      candidates[at] = moved;
    };
    for (const pattern of first.patterns) {
      // The first rule's vertices keep their numbers, so a pattern that can be glued to nothing stays as it is.
      if (mayMeet(pattern, aroundFirst))
        forEachMoved(pattern, this.ofFirst, aroundFirst, first.directed, add);
      else add(pattern);
    }
    if (second.patterns.length === 0) return candidates;
    const around = this.aroundSecond(overlap);
    for (const pattern of second.patterns) forEachMoved(pattern, this.ofSecond, around, first.directed, add);
    return candidates;
  }

  private minimal(smallestFirst: readonly AddedElements[]): AddedElements[] {
    const kept: AddedElements[] = [];
    const { directed, vertices } = this.first;
    const baseSize = vertices.before.length + this.ofSecond.length;
    const index =
      smallestFirst.length > MOST_COMPARED ? new SubgraphIndex<AddedElements>(baseSize) : undefined;
    for (const candidate of smallestFirst) {
      const graph = index && overBareBase(candidate, baseSize, directed);
      const rivals = graph ? index.candidatesIn(graph) : kept;
      if (rivals.some((smaller) => embeds(smaller, candidate, directed))) continue;
      kept.push(candidate);
      if (graph) index.add(graph, candidate);
    }
    return kept;
  }
}
