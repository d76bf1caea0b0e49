import { type TypeGraph } from '../../typing/typeGraph';
import { faultInTypeGraph } from '../../typing/typeGraphFault';
import { FileFault } from '../fileFault';
import type { TypeGraphJson } from '../schema';

export function readTypeGraph({ vertices = [], edges = [] }: TypeGraphJson, directed: boolean): TypeGraph {
  const typeGraph: TypeGraph = {
    vertices: vertices.map(({ type = '', abstract, extends: parents = [], x, y }) => ({
      type,
      ...(abstract && { abstract }),
      ...(parents.length > 0 && { extends: [...new Set(parents)] }),
      ...(x !== undefined && y !== undefined && { x, y }),
    })),
    edges: edges.map(({ type = '', source, target, out, in: into }) => ({
      type,
      source,
      target,
      ...(out && { out }),
      ...(into && { in: into }),
    })),
  };
  const fault = faultInTypeGraph(typeGraph, directed);
  if (fault) throw new FileFault(`typeGraph, ${fault.list}[${fault.index}]`, fault.problem);
  return typeGraph;
}
