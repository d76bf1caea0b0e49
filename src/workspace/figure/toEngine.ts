import { canonicalKey } from '@engine/graph/canonical/canonicalForm';
import { extensionOf, GraphBuilder, labelsOf, relabelled, UNSET, type Graph } from '@engine/graph/graph';
import { intersection } from '@engine/graph/labelSets';
import { type Pattern } from '@engine/graph/pattern';
import { byList, type List } from '@engine/lists';
import { Meter } from '@engine/meter';
import { Refusal } from '@engine/refusal';
import { guarded } from '@engine/rewriting/conditions';
import { asItOccurs, neverFound } from '@engine/rewriting/constraints';
import { forbidding, observable, ruleOf, withAnyMatches, type Rule, type Span } from '@engine/rewriting/rule';
import { ruleKey } from '@engine/ruleKeys/ruleKey';
import { approachOf, type Theory, type TypedTheory } from '@engine/theory';
import { typeConstraints } from '../typing/typeConstraints';
import { validTypes, type TypeGraph } from '../typing/typeGraph';
import { faultInTypeGraph } from '../typing/typeGraphFault';
import { TypeLabels } from '../typing/typeLabels';
import {
  keysOf,
  matchesOf,
  patternCount,
  withFate,
  type Element,
  type Elements,
  type Figure,
  keyOf,
  type Condition,
} from './figure';
import { inputWithPatterns, linkedPart, observableOf, sideOf, type Link } from './sides';
import { typesIn, typesOf } from './types';

/** A graph that patterns add to, with the index of each of its ids. */
interface Scope {
  readonly graph?: Graph;
  readonly indices: Readonly<Record<List, ReadonlyMap<string, number>>>;
}

const NOTHING: Scope = { indices: { vertices: new Map(), edges: new Map() } };

interface TheoryToTranslate extends Theory<{
  readonly name: string;
  readonly kind: 'rule' | 'graph';
  readonly figure: Figure;
}> {
  readonly typeGraph?: TypeGraph;
}

/**
 * Turns figures, which have ids and named types, into the engine's graphs of numbers.
 * The engine lists a graph's elements, and those of each side of a rule, in the figure's order.
 */
export class ToEngine {
  readonly directed: boolean;
  readonly theory: TypedTheory;
  readonly labels: TypeLabels;

  /** `figures` are all that will be translated. Their types decide the labels, and with those the order of terms. */
  constructor(theory: TheoryToTranslate, figures: readonly Figure[]) {
    const { directed, constraints, typeGraph } = theory;
    const fault = typeGraph && faultInTypeGraph(typeGraph, directed);
    if (fault) throw new Refusal(`In the type graph, ${fault.problem}`);
    this.directed = directed;
    const labels = new TypeLabels(
      typesIn([...figures, ...constraints.map(({ figure }) => figure)]),
      typeGraph,
    );
    this.labels = labels;
    const used = byList((list) =>
      labels.types.filter((type) => figures.some((figure) => typesOf(figure)[list].has(type))),
    );
    const unconstrained = { directed, ...approachOf(theory), constraints: [] };
    const types = byList((list) =>
      (typeGraph ? validTypes(typeGraph, list) : used[list]).map((type) => labels.labelOf(type)),
    );
    this.theory = { ...unconstrained, types };
    const all = [
      ...(typeGraph ? typeConstraints(labels, typeGraph, used, directed) : []),
      ...constraints.flatMap(({ name, kind, figure }) =>
        neverFound(
          name,
          kind === 'rule' ? this.ruleAsDrawn(observableOf(figure)) : observable(this.sought(figure)),
          unconstrained,
        ),
      ),
    ];
    this.theory = {
      ...this.theory,
      constraints: all.flatMap((constraint) => asItOccurs(constraint, unconstrained)),
    };
  }

  /** Whether it has a label for each type of a figure. No term has any other. */
  knows(figure: Figure): boolean {
    return typesIn([figure]).every((type) => this.labels.has(type));
  }

  /** The key of a graph, or of a rule as it is drawn. It holds wherever the labels are the same. */
  keyOf(kind: 'rule' | 'graph', figure: Figure): string {
    return kind === 'rule' ? ruleKey(this.ruleAsDrawn(figure)) : canonicalKey(this.graph(figure));
  }

  /** A graph whose elements have just the types that they name, as those of a state do. */
  graph(figure: Elements): Graph {
    return this.extended(NOTHING, figure, this.literal).graph;
  }

  /** A graph that is matched in others, so that a type stands for its subtypes too. */
  sought(figure: Elements): Graph {
    return this.extended(NOTHING, figure).graph;
  }

  /** `base` with some more elements. Those that narrow one of its own only change that one's label. */
  private extended(
    base: Scope,
    { vertices, edges }: Elements,
    labelOf = this.matching,
  ): Scope & { graph: Graph } {
    const graph = base.graph ? extensionOf(base.graph) : new GraphBuilder(this.directed);
    const indices = { vertices: new Map(base.indices.vertices), edges: new Map(base.indices.edges) };
    const place = (element: Element, list: List, add: (label: number) => number) => {
      const label = labelOf(element, list);
      if (element.narrows === undefined) return void indices[list].set(element.id, add(label));
      const [labels, index] = [labelsOf(graph, list), lookUp(indices[list], element.narrows, 'element')];
      labels[index] = intersection(labels[index], label);
    };
    const end = (id: string) => lookUp(indices.vertices, id, 'vertex');
    for (const vertex of vertices) place(vertex, 'vertices', (label) => graph.addVertex(label));
    for (const edge of edges)
      place(edge, 'edges', (label) => graph.addEdge(end(edge.source), end(edge.target), label));
    return { graph, indices };
  }

  private readonly literal = ({ type }: Element): number => this.labels.literal(type);
  private readonly matching = ({ type }: Element, list: List): number => this.labels.matching(type, list);

  /** The rule as it acts: its own patterns are followed by its guards. */
  rule(figure: Figure, meter = new Meter()): Rule {
    return guarded(this.ruleAsDrawn(figure), this.theory.constraints, meter);
  }

  /** For work that nobody has asked for, and so nobody can cancel: nothing, if the guards take more steps than these. */
  ruleWithin(steps: number, figure: Figure, meter = new Meter()): Rule | undefined {
    return meter.within(steps, () => this.rule(figure, meter));
  }

  ruleAsDrawn(figure: Figure): Rule {
    return this.ruleWith(figure, this.matching);
  }

  /** A whole step between two states, in which no type stands for its subtypes. */
  step(change: Figure): Span {
    return this.ruleWith(change, this.literal);
  }

  private ruleWith(figure: Figure, labelOf: (element: Element, list: List) => number): Rule {
    const kept = withFate(figure, 'keep');
    const keptOf = byList((list) => new Map(kept[list].map((element) => [element.id, element])));
    const merged = keysOf(linkedPart(kept, 'mergedInto'));
    const labelAfter = (element: Element, list: List) => {
      const own = keptOf[list].get(element.id);
      return own && own.retype === undefined && !merged.has(keyOf(own))
        ? labelOf(element, list)
        : this.labels.given(element.type, element.id);
    };
    const { condition, ...inputFigure } = inputWithPatterns(figure);
    const input = this.extended(NOTHING, inputFigure, labelOf);
    const output = this.extended(NOTHING, sideOf(figure, 'output'), labelAfter);
    const images = ({ indices }: Scope, link: Link) =>
      byList((list) =>
        kept[list].map((element) => lookUp(indices[list], element[link] ?? element.id, 'element')),
      );
    const [before, after] = [images(input, 'copyOf'), images(output, 'mergedInto')];
    const from = relabelled(this.extended(NOTHING, kept, labelOf).graph, (label, list, n) =>
      kept[list][n].retype === undefined && label === labelsOf(output.graph, list)[after[list][n]]
        ? label
        : UNSET,
    );
    const patternsOver = (base: Scope, { forbid }: Condition): Pattern[] =>
      forbid.map((pattern) => {
        const scope = this.extended(base, pattern);
        return patternCount(pattern) === 0
          ? { graph: scope.graph }
          : { graph: scope.graph, forbid: patternsOver(scope, pattern.condition) };
      });
    const span = {
      toInput: { from, to: input.graph, ...before },
      toOutput: { from, to: output.graph, ...after },
    };
    const rule = forbidding(ruleOf(span), patternsOver(input, condition));
    return matchesOf(figure, this.theory) === 'any' ? withAnyMatches(rule) : rule;
  }
}

/** Files and edits leave no name unknown, so one that is shows a bug. */
function lookUp(numbers: ReadonlyMap<string, number>, name: string, what: string): number {
  const number = numbers.get(name);
  if (number === undefined) throw new Error(`The translator knows no ${what} ${JSON.stringify(name)}.`);
  return number;
}
