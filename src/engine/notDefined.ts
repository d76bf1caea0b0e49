// What the theory leaves undefined, and what to use instead. The page and the command say the same.

export const NO_CLONE_OF_MERGED_VERTEX =
  'One rule merges vertices and the next clones the result. In an undirected workspace no single rule does both: an edge between the merged vertices would need three copies, and get four. Make the workspace directed, or let the rules act on a graph one after the other: in Apply, or as in A * B |G>.';

export const noCloningInDpo = (name: string): string =>
  `${name} clones, which DPO does not define: the pushout complement would not be unique. Switch the workspace to SqPO.`;
