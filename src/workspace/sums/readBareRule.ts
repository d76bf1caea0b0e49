import { readWorkspace, type Reading } from '../file/read';
import { NEWEST_VERSION } from '../file/versions';
import { FORMAT } from '../file/write';
import { readAssuming } from './assumptions';
import type { Fields } from './ownJson';

/** The workspace of one rule, which has this name unless it brings its own. */
export function readBareRule(json: Fields, name: string): Reading {
  const { directed, semantics, parallelEdges, typeGraph, constraints, graphs, ...rule } = json;
  return readAssuming({ directed, semantics, constraints }, (assumed) =>
    readWorkspace({
      format: FORMAT,
      version: NEWEST_VERSION,
      title: name,
      directed: assumed,
      semantics,
      parallelEdges,
      typeGraph,
      graphs,
      constraints,
      // Reading takes unknown keys out, and a second attempt must still warn of them.
      rules: [{ name, ...structuredClone(rule) }],
    }),
  );
}
