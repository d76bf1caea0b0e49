import { memoised } from '@engine/memo';
import { edgeTypesBetween, typesMatching } from '../typing/fitting';
import { concreteTypes, type TypeGraph } from '../typing/typeGraph';
import { singleTypeOf } from '../typing/typeSets';
import {
  elementsIn,
  isEdge,
  keyOf,
  listOf,
  type Edge,
  type Element,
  type Figure,
  type Vertex,
} from './figure';
import { givenAType } from './types';

/** Before a step, or after it. */
export type Stage = 'input' | 'output';

/** When an element is there. A pattern belongs to the input. */
export const stagesOf = ({ fate }: Element): Stage[] =>
  fate === 'keep' ? ['input', 'output'] : [fate === 'create' ? 'output' : 'input'];

export const typeAt = ({ type, retype = type }: Element, stage: Stage): string =>
  stage === 'input' ? type : retype;

/** Which types the elements of a figure can have in a valid graph. */
export class FigureTyping {
  private readonly given: ReadonlySet<string>;
  private readonly vertices: ReadonlyMap<string, Vertex>;
  private readonly between = new Map<string, string[]>();

  constructor(
    readonly typeGraph: TypeGraph,
    figure: Figure,
    private readonly isMatched: boolean,
    private readonly directed: boolean,
  ) {
    this.given = new Set(givenAType(figure).map(keyOf));
    this.vertices = new Map(elementsIn(figure, 'vertices').map((vertex) => [vertex.id, vertex]));
  }

  /** Whether an element has just the type that it names, and so none of its subtypes. */
  isExact(element: Element, stage: Stage): boolean {
    return !this.isMatched || (stage === 'output' && this.given.has(keyOf(element)));
  }

  typesOf(element: Element, stage: Stage): string[] {
    const type = typeAt(element, stage);
    return isEdge(element) || !this.isExact(element, stage)
      ? typesMatching(this.typeGraph, listOf(element), type)
      : concreteTypes(this.typeGraph).filter((one) => one === singleTypeOf(type));
  }

  endsOf({ source, target }: Edge): Vertex[] {
    return [source, target].flatMap((id) => this.vertices.get(id) ?? []);
  }

  /** The types that an edge may have between its ends. A loop's two ends have one type. */
  allowedFor(edge: Edge, stage: Stage): string[] {
    const [ends, isLoop] = [this.endsOf(edge), edge.source === edge.target];
    const sort = JSON.stringify([isLoop, ends.map((end) => [typeAt(end, stage), this.isExact(end, stage)])]);
    return memoised(this.between, sort, () => {
      const [sources, targets] = ends.map((end) => this.typesOf(end, stage));
      const allowed = (from: string[], to: string[]) =>
        edgeTypesBetween(this.typeGraph, from, to, this.directed);
      return isLoop
        ? [...new Set(sources.flatMap((type) => allowed([type], [type])))]
        : allowed(sources, targets);
    });
  }
}
