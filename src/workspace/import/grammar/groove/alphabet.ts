import { quoted } from '@workspace/file/fileFault';
import { concreteTypes, edgeTypesOf, type TypeGraph } from '@workspace/typing/typeGraph';
import { anyBut, spelt } from '@workspace/typing/typeSets';
import { hasType } from '../../../typing/typeSets';
import { exactly, matchedTypes } from '../cases/sourceTheory';
import { Inexpressible } from '../inexpressible';
import type { GrooveGraph } from './grooveGraph';
import { plainText } from './labels';
import { atomIn, kindOf, type LabelKind, type Step } from './paths';

/** For some named wildcards, the label that each stands for. */
export type Binding = ReadonlyMap<string, string>;

const nameOf = (label: string) => label.slice('type:'.length);

/** The labels of a grammar, and the types here that its steps match. */
export class Alphabet {
  private readonly labels: readonly string[];

  constructor(
    labels: Iterable<string>,
    readonly typeGraph?: TypeGraph,
  ) {
    const types = typeGraph ? concreteTypes(typeGraph).map((type) => `type:${type}`) : [];
    const others = [...new Set(labels)].filter((label) => !this.isVertexType(kindOf(label)));
    this.labels = [...others, ...types].sort();
  }

  /** Without a type graph, a node's type is a loop like any other. */
  isVertexType(kind: LabelKind): boolean {
    return kind === 'type' && this.typeGraph !== undefined;
  }

  /** The labels that a wildcard can stand for. Its list names types without their subtypes. */
  valuesOf({ kind, labels, isComplement = false }: Step): string[] {
    return this.labels.filter((label) => kindOf(label) === kind && labels.includes(label) !== isComplement);
  }

  /** The type that matches what any of the steps does, if they can match at all. All are on edges, or all vertex types. */
  typeOf(steps: readonly Step[], binding: Binding): string | undefined {
    const isVertexType = this.isVertexType(steps[0].kind);
    const types = steps.flatMap((step) => this.typesOf(step, binding));
    if (new Set(types).size < 2) return types.at(0);
    const sets = types.map((type) => matchedTypes(type, isVertexType ? this.typeGraph : undefined));
    const matches = (type: string) => sets.some((set) => hasType(set, type));
    const isComplement = sets.some((set) => set.isComplement);
    const named = sets.flatMap((set) => set.types);
    return spelt({ types: named.filter((type) => matches(type) !== isComplement), isComplement });
  }

  private typesOf(step: Step, binding: Binding): string[] {
    const { kind, labels, isComplement, isExact, variable } = step;
    const value = variable === undefined ? undefined : binding.get(variable);
    const isAtom = isComplement === undefined;
    if (kind === 'edge' && isComplement && value === undefined)
      return [anyBut([...labels, ...this.labels.filter((label) => kindOf(label) !== 'edge')])];
    const isListed = isAtom || (!isComplement && value === undefined && !this.isVertexType(kind));
    const matched = isListed ? labels : this.valuesOf(step).filter((label) => label === (value ?? label));
    if (!this.isVertexType(kind)) return [...matched];
    return matched.map(nameOf).map((name) => {
      if (!this.typeGraph?.vertices.some(({ type }) => type === name))
        throw new Inexpressible(`uses the type ${quoted(name)}, which the type graph lacks`);
      return isAtom && !isExact ? name : exactly(name, this.typeGraph);
    });
  }
}

/** No state has a label that is neither in one of the graphs nor, without any operator, in one of the rules. */
export function alphabetOf(
  graphs: readonly GrooveGraph[],
  rules: readonly GrooveGraph[],
  typeGraph?: TypeGraph,
): Alphabet {
  const labelsIn = (some: readonly GrooveGraph[]) =>
    some.flatMap(({ edges }) =>
      edges.flatMap(({ label }) => (label.prefixes.size === 0 && label.text ? label : [])),
    );
  const declared = typeGraph ? edgeTypesOf(typeGraph) : [];
  return new Alphabet(
    [...labelsIn(graphs).map(plainText), ...labelsIn(rules).flatMap(atomIn), ...declared],
    typeGraph,
  );
}
