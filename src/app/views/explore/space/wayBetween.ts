import type { DrawnState } from '@drawing/pictures/states/stateGraph';
import type { WayStep } from '@engine/analysis/exploration';

/** A shortest way along the drawn arrows, if there is one. `rules` are the names of the grammar's rules. */
export function wayBetween(
  states: readonly DrawnState[],
  rules: readonly string[],
  from: string,
  to: string,
): WayStep[] | undefined {
  const stepsFrom = new Map(
    states.map(({ key, jumps }) => [
      key,
      jumps.flatMap((jump) =>
        jump.to === undefined ? [] : { rule: rules.indexOf(jump.rule), key: states[jump.to].key },
      ),
    ]),
  );
  const ways = new Map<string, WayStep[]>([[from, []]]);
  for (const [key, way] of ways)
    for (const step of stepsFrom.get(key) ?? []) if (!ways.has(step.key)) ways.set(step.key, [...way, step]);
  return ways.get(to);
}
