import { extensionOf, type Graph, type GraphBuilder } from '../graph/graph';
import { ListedHost, Matcher, stop } from '../graph/matching';
import type { Constraint } from '../graph/pattern';
import { SubgraphIndex } from '../graph/subgraphIndex';
import { memoised } from '../memo';
import { Meter } from '../meter';
import { isOwn, type AddedElements } from '../ruleKeys/addedElements';

/** Each pair of terms in a product meets the same constraints. */
const matchers = new WeakMap<readonly Constraint[], SubgraphIndex<Matcher>>();

/** A small graph that takes further elements and gives them back, so that checking each against constraints copies nothing. */
export class ExtensibleHost extends ListedHost<GraphBuilder> {
  private readonly constraints: SubgraphIndex<Matcher>;

  constructor(graph: Graph, constraints: readonly Constraint[]) {
    super(extensionOf(graph));
    this.constraints = memoised(matchers, constraints, () => {
      const index = new SubgraphIndex<Matcher>();
      for (const constraint of constraints)
        index.add(constraint.graph, new Matcher(constraint.graph, new Meter(), undefined, 'existence'));
      return index;
    });
  }

  get isValid(): boolean {
    return !this.constraints.candidatesIn(this).some((matcher) => matcher.search(this, stop));
  }

  isValidWith(added: AddedElements): boolean {
    this.add(added);
    const { isValid } = this;
    this.removeLast(added);
    return isValid;
  }

  add({ vertexTypes, edges }: AddedElements): void {
    const firstOwn = this.vertexTypes.length;
    for (const type of vertexTypes) {
      this.vertexTypes.push(type);
      this.incident.push([]);
    }
    for (const added of edges) {
      const source = isOwn(added.source) ? firstOwn + ~added.source : added.source;
      const target = isOwn(added.target) ? firstOwn + ~added.target : added.target;
      const edge = this.edgeTypes.push(added.type) - 1;
      this.sources.push(source);
      this.targets.push(target);
      this.incident[source].push(edge);
      if (target !== source) this.incident[target].push(edge);
    }
  }

  removeLast({ vertexTypes, edges }: AddedElements): void {
    for (let left = edges.length; left > 0; left--) {
      const edge = this.edgeTypes.length - 1;
      this.incident[this.sources[edge]].pop();
      if (this.targets[edge] !== this.sources[edge]) this.incident[this.targets[edge]].pop();
      this.sources.pop();
      this.targets.pop();
      this.edgeTypes.pop();
    }
    for (let left = vertexTypes.length; left > 0; left--) {
      this.vertexTypes.pop();
      this.incident.pop();
    }
  }
}
