import { FreshIds } from '@workspace/figure/ids';
import { FileFault, quoted } from '@workspace/file/fileFault';
import { childrenNamed, required, type XmlElement } from '../../xml/xml';
import type { GrammarCollector } from '../grammarCollector';

/** The types of an AGG grammar. They go by id there, so names may repeat or be empty. */
export class AggTypes {
  private readonly names = new Map<string, string>();
  private readonly supertypes = new Set<string>();

  constructor(declarations: readonly XmlElement[], collector: GrammarCollector) {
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
      for (const parent of childrenNamed(element, 'parent')) this.supertypes.add(required(parent, 'pid'));
      const parent = element.attributes.get('parent');
      if (parent) this.supertypes.add(parent);
    }
  }

  of(element: XmlElement): string {
    const id = required(element, 'type');
    const name = this.names.get(id);
    if (name === undefined)
      throw new FileFault(element.place(), `the type ${quoted(id)} is not declared under <Types>.`);
    return name;
  }

  hasSubtypes(element: XmlElement): boolean {
    return this.supertypes.has(required(element, 'type'));
  }
}
