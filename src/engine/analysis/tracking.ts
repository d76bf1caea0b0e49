import { fibres, type Mapping } from '../graph/morphism';
import { canonicalKey } from '../graph/canonical/canonicalForm';
import { decode } from '../graph/canonical/key';
import type { Graph } from '../graph/graph';
import { isomorphism } from '../graph/isomorphism';
import { byList } from '../lists';
import { memoised } from '../memo';
import type { Span } from '../rewriting/rule';

/** A graph whose elements know from which earlier ones they descend. After a merge those are several. */
export interface Tracked {
  readonly graph: Graph;
  /** Each list is sorted. */
  readonly ancestors: Mapping<readonly string[]>;
}

/** Starts to follow some elements of a graph. */
export function track(graph: Graph, isTracked: (list: keyof Mapping, element: number) => boolean): Tracked {
  const named = (list: keyof Mapping, types: readonly number[]) =>
    types.map((_, element) => (isTracked(list, element) ? [String(element)] : []));
  return {
    graph,
    ancestors: { vertices: named('vertices', graph.vertexTypes), edges: named('edges', graph.edgeTypes) },
  };
}

/** The result of a step. `created` may name the elements that it creates, by their order. */
export function descend(
  { ancestors }: Tracked,
  { toInput, toOutput }: Span,
  created: (list: keyof Mapping, index: number) => string[] = () => [],
): Tracked {
  const parts = fibres(toOutput);
  const inherited = byList((list) => {
    let count = 0;
    return parts[list].map((kept) =>
      kept.length === 0
        ? created(list, count++)
        : [...new Set(kept.flatMap((part) => ancestors[list][toInput[list][part]]))].sort(),
    );
  });
  return { graph: toOutput.to, ancestors: inherited };
}

/** Gives each type and list of ancestors a label, so that an isomorphism of the labelled graphs respects descent. */
export class TrackedKeys {
  private readonly labels = new Map<string, number>();
  private readonly meanings: { readonly type: number; readonly ancestors: readonly string[] }[] = [];

  keyOf(tracked: Tracked): string {
    return canonicalKey(this.labelled(tracked));
  }

  decode(key: string, directed: boolean): Tracked {
    const graph = decode(key, directed);
    const [vertices, edges] = [graph.vertexTypes, graph.edgeTypes].map((labels) =>
      labels.map((label) => this.meanings[label]),
    );
    return {
      graph: {
        ...graph,
        vertexTypes: vertices.map(({ type }) => type),
        edgeTypes: edges.map(({ type }) => type),
      },
      ancestors: {
        vertices: vertices.map(({ ancestors }) => ancestors),
        edges: edges.map(({ ancestors }) => ancestors),
      },
    };
  }

  labelled({ graph, ancestors }: Tracked): Graph {
    const withAncestors = (types: readonly number[], lists: Tracked['ancestors']['vertices']) =>
      types.map((type, n) =>
        memoised(
          this.labels,
          `${type} ${lists[n].join()}`,
          () => this.meanings.push({ type, ancestors: lists[n] }) - 1,
        ),
      );
    return {
      ...graph,
      vertexTypes: withAncestors(graph.vertexTypes, ancestors.vertices),
      edgeTypes: withAncestors(graph.edgeTypes, ancestors.edges),
    };
  }
}

/** An isomorphism that respects descent, if there is one. */
export function correspondence(from: Tracked, to: Tracked): Mapping | undefined {
  const keys = new TrackedKeys();
  const [one, other] = [keys.labelled(from), keys.labelled(to)];
  return canonicalKey(one) === canonicalKey(other) ? isomorphism(one, other) : undefined;
}
