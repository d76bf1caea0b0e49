import { expect } from 'vitest';
import { Exploration } from '@engine/analysis/exploration';
import { successorsIn } from '@engine/analysis/grammar';
import { canonicalKey } from '@engine/graph/canonical/canonicalForm';
import { plain } from '@workspace/figure/figure';
import { readWorkspaceFile } from '@workspace/file/read';
import { writeWorkspace } from '@workspace/file/write';
import { GrammarCompiler } from '@workspace/grammar/grammarCompiler';
import { meter } from './notation';

/** The workspace as it comes back from its file, which must say the same. */
export function saved(workspace) {
  const text = writeWorkspace(workspace);
  const again = readWorkspaceFile(Buffer.from(text)).workspace;
  expect(JSON.parse(writeWorkspace(again))).toEqual(JSON.parse(text));
  return again;
}

function spaceOf(workspace) {
  const compiler = new GrammarCompiler(workspace, meter);
  return {
    compiler,
    start: canonicalKey(compiler.start()),
    successors: successorsIn(compiler.grammar(), meter),
  };
}

/** The number of graphs that an imported grammar reaches, also once it has been saved. */
export function graphCount({ workspace, leftOut }) {
  expect(leftOut).toEqual([]);
  const [count, again] = [workspace, saved(workspace)].map(spaceOf).map(({ start, successors }) => {
    const space = new Exploration([start], successors, 500);
    space.finish();
    return space.keys.length;
  });
  expect(again).toBe(count);
  return count;
}

/**
 * Holds a grammar against a model of its source, for the first few graphs that it reaches, and gives their number.
 * The model's graphs are `{ nodes, edges }`, with `{ id, type }` and `{ source, target, type }`.
 */
export function expectSameSteps(workspace, start, resultsOf) {
  const { compiler, successors, ...space } = spaceOf(saved(workspace));
  const keyOf = ({ nodes, edges }) =>
    compiler.translator.keyOf(
      'graph',
      plain({
        vertices: nodes.map((node) => ({ type: '', ...node, fate: 'keep' })),
        edges: edges.map((edge, id) => ({ ...edge, id: String(id), fate: 'keep' })),
      }),
    );
  expect(space.start).toBe(keyOf(start));
  const seen = new Map([[space.start, start]]);
  for (const [key, graph] of seen) {
    const results = new Map(resultsOf(graph).map((result) => [keyOf(result), result]));
    expect(new Set(successors(key).map((step) => step.key))).toEqual(new Set(results.keys()));
    for (const [next, result] of results)
      if (seen.size < 6 && result.nodes.length < 5) seen.set(next, result);
  }
  return seen.size;
}

/** All the ways to add a choice for each key to a map. */
export const assignments = (base, keys, choicesFor) =>
  keys.reduce(
    (maps, key) => maps.flatMap((map) => choicesFor(key, map).map((value) => new Map(map).set(key, value))),
    [base],
  );
