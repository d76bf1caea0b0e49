import { byList } from '@engine/lists';
import {
  EXPLORE_PANELS,
  isTab,
  SIMULATE_PANELS,
  SIMULATE_RANGES,
  SLOTS,
  type ChainFactor,
  type View,
} from '@workspace/view';
import { STEP_LAYOUTS, type Move, type Sequence } from '@workspace/sequence';

const fieldsOf = (value: unknown) => Object(value) as Partial<Record<string, unknown>>;

const listIn = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const idsIn = (value: unknown) => listIn(value).map(String);

function readMove(json: unknown): Move<string> {
  const { rule, match, made, layout } = fieldsOf(json);
  return {
    rule: typeof rule === 'string' ? rule : undefined,
    match: byList((list) =>
      listIn(fieldsOf(match)[list])
        .map(idsIn)
        .map(([from, to]) => [from, to] as const),
    ),
    made: byList((list) => idsIn(fieldsOf(made)[list])),
    layout: STEP_LAYOUTS.find((name) => name === layout),
  };
}

/** Traces or walks from storage. A move that is damaged ends its sequence when that is retraced. */
const readSequences = (json: unknown): Sequence<string>[] =>
  listIn(json)
    .map(fieldsOf)
    .flatMap(({ graph, moves, position }) =>
      typeof graph === 'string' && typeof position === 'number' && Number.isInteger(position) && position >= 0
        ? { graph, moves: listIn(moves).map(readMove), position }
        : [],
    );

const readChain = (json: unknown): ChainFactor<string>[] =>
  listIn(json)
    .map(fieldsOf)
    .flatMap(({ item, sum }): ChainFactor<string> | [] =>
      typeof item === 'string' ? { item } : typeof sum === 'string' ? { sum } : [],
    );

const numberIn = (value: unknown, least: number, most: number) =>
  typeof value === 'number' && value >= least && value <= most ? value : undefined;

/** A view from storage or from a link. Whatever does not fit is left out. */
export function readView(json: unknown): View<string> {
  const { tab, chosen, chain, square, compares, mirrored, explore, simulate, hint, learn, traces, walks } =
    fieldsOf(json);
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
    chain: chain === undefined ? undefined : readChain(chain),
    square: typeof square === 'string' ? square : undefined,
    ...(fieldsOf(json).typeGraph === true && { typeGraph: true }),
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
