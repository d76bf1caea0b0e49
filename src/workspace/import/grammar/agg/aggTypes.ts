import { FreshIds } from '@workspace/figure/ids';
import { FileFault, quoted } from '@workspace/file/fileFault';
import { subtypesOf, type TypeGraph, type VertexType } from '../../../typing/typeGraph';
import { faultInTypeGraph } from '../../../typing/typeGraphFault';
import { anyOf } from '../../../typing/typeSets';
import { childrenNamed, required, type XmlElement } from '../../xml/xml';
import type { GrammarCollector } from '../grammarCollector';

/** The types of an AGG grammar. They go by id there, so names may repeat or be empty. */
export class AggTypes {
  private readonly names = new Map<string, string>();
  /** All the types of vertices, and no edge. */
  readonly hierarchy: TypeGraph;
  readonly ofEdges: readonly string[];

  constructor(
    declarations: readonly XmlElement[],
    collector: GrammarCollector,
    private readonly hasTypeGraph: boolean,
  ) {
    const types = declarations
      .filter(({ name }) => ['nodetype', 'edgetype', 'type'].includes(name))
      .map((element) => {
        // After the name come its shape and colour: `user%:RECT:java.awt.Color[r=0,g=0,b=0]:[NODE]:`.
        const text = element.attributes.get('name') ?? '';
        const kind = element.name === 'edgetype' || text.includes('[EDGE]') ? 'edge' : 'vertex';
        return { element, kind, written: text.replace(/%(:.*)?$/s, '').trim() } as const;
      });
    const fresh = new FreshIds(types.map(({ written }) => written));
    const seen = { vertex: new Set<string>(), edge: new Set<string>() };
    for (const { element, kind, written } of types) {
      const name = seen[kind].has(written) ? fresh.like(written || 'unnamed') : written;
      seen[kind].add(written);
      if (name !== written)
        collector.warn(
          `a further ${kind} type ${written ? `named ${quoted(written)}` : 'without a name'} is called ${quoted(name)}.`,
        );
      this.names.set(required(element, 'id'), name);
    }
    const vertices = types.flatMap(({ element, kind }) =>
      kind === 'vertex' ? this.vertexType(element) : [],
    );
    this.ofEdges = types.flatMap(({ element, kind }) =>
      kind === 'edge' ? this.of(element, required(element, 'id')) : [],
    );
    this.hierarchy = { vertices, edges: [] };
    const fault = faultInTypeGraph(this.hierarchy, true);
    if (fault) throw new FileFault('<Types>', fault.problem);
  }

  of(element: XmlElement, id = required(element, 'type')): string {
    const name = this.names.get(id);
    if (name === undefined)
      throw new FileFault(element.place(), `the type ${quoted(id)} is not declared under <Types>.`);
    return name;
  }

  /** What matches a type of vertices and its subtypes. Its name does so only under a type graph. */
  matching(type: string): string {
    const subtypes = [...subtypesOf(this.hierarchy, type)];
    return this.hasTypeGraph || subtypes.length === 1 ? type : anyOf(subtypes);
  }

  areRelated(a: string, b: string): boolean {
    return subtypesOf(this.hierarchy, a).has(b) || subtypesOf(this.hierarchy, b).has(a);
  }

  private vertexType(element: XmlElement): VertexType {
    const { attributes } = element;
    const ids = [
      attributes.get('parent') ?? '',
      ...childrenNamed(element, 'parent').map((one) => required(one, 'pid')),
    ];
    const parents = [...new Set(ids.filter(Boolean).map((id) => this.of(element, id)))];
    return {
      type: this.of(element, required(element, 'id')),
      ...(attributes.get('abstract') === 'true' && { abstract: true }),
      ...(parents.length > 0 && { extends: parents }),
    };
  }
}
