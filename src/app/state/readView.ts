import { EXPLORE_PANELS, isTab, SIMULATE_PANELS, SIMULATE_RANGES, SLOTS, type View } from '@workspace/view';
import { fieldsOf, readSequences } from './readSequences';

const numberIn = (value: unknown, least: number, most: number) =>
  typeof value === 'number' && value >= least && value <= most ? value : undefined;

/** A view from storage or from a link. Whatever does not fit is left out. */
export function readView(json: unknown): View<string> {
  const { tab, chosen, compares, mirrored, explore, simulate, hint, learn, traces, walks } = fieldsOf(json);
  const names = SLOTS.flatMap((slot) => {
    const name = fieldsOf(chosen)[slot];
    return typeof name === 'string' ? [[slot, name] as const] : [];
  });
  const numbers = Object.entries(SIMULATE_RANGES).flatMap(([name, [least, most]]) => {
    const value = numberIn(fieldsOf(simulate)[name], least, most);
    return value === undefined ? [] : [[name, name === 'until' ? value : Math.round(value)] as const];
  });
  const panel = SIMULATE_PANELS.find((name) => name === fieldsOf(simulate).panel);
  const [lesson, page] = [fieldsOf(learn).lesson, fieldsOf(learn).page].map((value) =>
    Number.isInteger(value) ? numberIn(value, 0, Infinity) : undefined,
  );
  return {
    tab: isTab(tab) ? tab : 'Edit',
    chosen: Object.fromEntries(names),
    compares: compares === true,
    mirrored: typeof mirrored === 'boolean' ? mirrored : undefined,
    explore: EXPLORE_PANELS.find((name) => name === explore),
    simulate: {
      ...Object.fromEntries(numbers),
      ...(panel && { panel }),
      ...(fieldsOf(simulate).isLogarithmic === true && { isLogarithmic: true }),
    },
    traces: readSequences(traces),
    walks: readSequences(walks),
    hint: typeof hint === 'string' ? hint : undefined,
    learn: learn
      ? { lesson, page, ...(fieldsOf(learn).isWriting === true && { isWriting: true }) }
      : undefined,
  };
}
