import { UNSET } from '@engine/graph/graph';
import { LabelTable } from '@engine/graph/labels';
import { EMPTY_SET, intersection, isSet, labelOfSet, setOf, WILDCARD } from '@engine/graph/labelSets';
import type { List } from '@engine/lists';
import { memoised } from '@engine/memo';
import { Refusal } from '@engine/refusal';
import {
  concreteTypes,
  declaredTypes,
  edgeTypesOf,
  subtypesOf,
  validTypes,
  vertexTypesOf,
  type TypeGraph,
} from './typeGraph';
import { anyBut, singleTypeOf, spelt, typeSetOf, typeText } from './typeSets';

/** The labels of types and of sets of them, under a type graph if there is one. */
export class TypeLabels extends LabelTable {
  /** The label of all the types that a valid graph may have. */
  readonly valid: Readonly<Record<List, number>>;
  private readonly matched = { vertices: new Map<string, number>(), edges: new Map<string, number>() };
  private readonly spellings = { vertices: new Map<number, string>(), edges: new Map<number, string>() };

  constructor(
    types: readonly string[],
    readonly typeGraph: TypeGraph | undefined,
  ) {
    super([...types, ...declaredTypes(typeGraph)]);
    this.valid = typeGraph
      ? {
          vertices: this.labelOfAll(concreteTypes(typeGraph)),
          edges: this.labelOfAll(edgeTypesOf(typeGraph)),
        }
      : { vertices: WILDCARD, edges: WILDCARD };
  }

  labelOfAll(types: Iterable<string>, isComplement = false): number {
    return labelOfSet(
      Array.from(types, (type) => this.labelOf(type)),
      isComplement,
    );
  }

  /** In a graph, a name stands for just that type. */
  literal(type: string): number {
    const set = typeSetOf(type);
    return set ? this.labelOfAll(set.types, set.isComplement) : this.labelOf(type);
  }

  /** The text that `literal` turns into a label. */
  literalSpelling(label: number): string {
    const { members, isComplement } = setOf(label);
    const types = Array.from(members, (member) => this.typeOf(member));
    return isSet(label) ? spelt({ types, isComplement }) : types[0];
  }

  /** On an element that is matched. Only valid types count, so that two ways to say the same have one label. */
  matching(type: string, list: List): number {
    const { typeGraph } = this;
    return memoised(this.matched[list], type, () => {
      const isInherited = typeGraph && list === 'vertices' && !typeSetOf(type);
      const label = isInherited ? this.labelOfAll(subtypesOf(typeGraph, type)) : this.literal(type);
      const valid = intersection(label, this.valid[list]);
      return valid === EMPTY_SET ? this.literal(type) : valid;
    });
  }

  /** On an element to which a rule gives a type. */
  given(type: string, id: string): number {
    const single = singleTypeOf(type);
    if (single === undefined)
      throw new Refusal(`The rule must give ${id} one type, but says “${typeText(type)}”. Choose one.`);
    return this.labelOf(single);
  }

  /** The shortest text that `matching` turns into a label. */
  spelling(label: number, list: List): string {
    if (label === UNSET) return '';
    return memoised(this.spellings[list], label, () => {
      const { typeGraph } = this;
      const { members, isComplement } = setOf(label);
      const types = Array.from(members, (member) => this.typeOf(member));
      const others = (typeGraph ? validTypes(typeGraph, list) : []).filter((type) => !types.includes(type));
      const candidates = [
        ...(isSet(label) ? [] : types),
        ...(list === 'vertices' && typeGraph ? vertexTypesOf(typeGraph) : []),
        ...(isSet(label) && others.length < types.length ? [anyBut(others)] : []),
      ];
      return candidates.find((type) => this.matching(type, list) === label) ?? spelt({ types, isComplement });
    });
  }
}
