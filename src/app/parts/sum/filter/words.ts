import type { Measure, Search } from '@engine/algebra/expression/functions';

export const MEASURE_WORDS: Record<Measure, readonly [name: string, note?: string]> = {
  coefficient: ['Coefficient'],
  size: ['Size', 'vertices and edges'],
  overlap: ['Overlap', 'vertices that are glued'],
  components: ['Components', '2 or more: not connected'],
  createdVertices: ['Created vertices'],
  createdEdges: ['Created edges'],
  deletedVertices: ['Deleted vertices'],
  deletedEdges: ['Deleted edges'],
};

export const SEARCH_WORDS: Record<Search, string> = {
  containing: 'Contains',
  needing: 'Input contains',
  leaving: 'Output contains',
};
