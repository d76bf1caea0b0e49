import { expectTypeOf } from 'vitest';
import type { Graph } from '../graph';
import type { CountedGraph, GraphBuffer } from './graphBuffer';

// The type check runs this file. Taken for a graph, a buffer would report the size of the largest that it has been.

expectTypeOf<GraphBuffer>().not.toExtend<Graph>();
expectTypeOf<CountedGraph>().not.toExtend<Graph>();
