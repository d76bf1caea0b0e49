import * as z from 'zod/mini';
import { workspaceJson } from '@workspace/file/write';
import { partUsedBy } from '@workspace/notebook/notebook';
import type { Workspace } from '@workspace/workspace';

const curveSchema = z.object({
  values: z.readonly(z.array(z.nullable(z.number()))),
  /** The number of runs, unless it is exact. */
  runs: z.optional(z.number()),
});

const pinSchema = z.object({
  number: z.int(),
  /** The meaning of the model that it was made for. */
  model: z.string(),
  parameters: z.array(z.tuple([z.string(), z.string()])),
  until: z.number(),
  allSeries: z.array(z.object({ mean: curveSchema, variance: curveSchema })),
});

export type PinnedCurve = z.infer<typeof curveSchema>;

/** Curves that are kept to compare rates. */
export type Pin = z.infer<typeof pinSchema>;

export const writePins = (pins: readonly Pin[]): string => (pins.length > 0 ? JSON.stringify(pins) : '');

/** None, if storage has damaged them. */
export function readPins(text: string): Pin[] {
  try {
    return z.array(pinSchema).parse(JSON.parse(text));
  } catch {
    return [];
  }
}

const LOOKS = new Set(['x', 'y', 'description']);

/** All that decides a model's curves, but for its rates. It is taken from the file, and so is the same after a reload. */
export function meaningOf(workspace: Workspace): string {
  const { initial, transitions = [], observables = [] } = workspace.model ?? {};
  const sources = [[initial], transitions.map(({ rule }) => rule), observables];
  const used = partUsedBy(workspace, sources.flat().join(' '));
  const { graphs, rules, constraints, directed, semantics, matches, parallelEdges, typeGraph } =
    workspaceJson(used);
  return JSON.stringify(
    [
      sources,
      graphs,
      rules,
      constraints,
      [...used.definitions],
      directed,
      semantics,
      ...[matches, parallelEdges, typeGraph].filter(Boolean),
    ],
    (key, value: unknown) => (LOOKS.has(key) ? undefined : value),
  );
}
