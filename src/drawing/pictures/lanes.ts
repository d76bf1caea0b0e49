/** From one step of a row to a later one. */
export interface Arc {
  readonly earlier: number;
  readonly later: number;
}

/** The height of each arc, from 1 up. A shorter one lies lower, and two that only meet at a step may share theirs. */
export function lanesOf(arcs: readonly Arc[]): number[] {
  const lanes = arcs.map(() => 0);
  const lengthOf = (n: number) => arcs[n].later - arcs[n].earlier;
  for (const n of [...arcs.keys()].sort((a, b) => lengthOf(a) - lengthOf(b))) {
    const below = lanes.filter(
      (_, other) => arcs[other].earlier < arcs[n].later && arcs[n].earlier < arcs[other].later,
    );
    lanes[n] = 1 + Math.max(...below);
  }
  return lanes;
}
