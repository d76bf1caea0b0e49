import { SEMANTICS_NAMES, type Semantics } from './theory';

// What the theory leaves undefined, and what to use instead. The page and the command say the same.

export const NO_CLONE_OF_MERGED_VERTEX =
  'One rule merges vertices and the next clones the result. In an undirected workspace no single rule does both: an edge between the merged vertices would need three copies, and get four. Make the workspace directed, or let the rules act on a graph one after the other: in Apply, or as in A * B |G>.';

export const NO_MERGING_WITH_MERGED_EDGES =
  'A rule merges vertices, in a workspace whose parallel edges merge. Any number of edges may then become one, so no finite sum of rules says what it does. Keep parallel edges, or let the rules act on a graph one after the other: in Apply, or as in A * B |G>.';

export const whyNoCloning = (semantics: Semantics): string =>
  semantics === 'dpo'
    ? 'the pushout complement would not be unique'
    : 'a partial morphism gives an element one image at most';

export const noCloning = (name: string, semantics: Semantics): string =>
  `${name} clones, which ${SEMANTICS_NAMES[semantics]} does not define: ${whyNoCloning(semantics)}. Switch the workspace to SqPO.`;

export const notAState = (name: string): string =>
  `${name} has an element with several types, so it can be counted and sought, but is no state. Give each element one type, or choose another graph.`;
