import { byList, STEP_LAYOUTS, type Move, type Sequence } from '@workspace/sequence';

export const fieldsOf = (value: unknown) => Object(value) as Partial<Record<string, unknown>>;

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
export const readSequences = (json: unknown): Sequence<string>[] =>
  listIn(json)
    .map(fieldsOf)
    .flatMap(({ graph, moves, position }) =>
      typeof graph === 'string' && typeof position === 'number' && Number.isInteger(position) && position >= 0
        ? { graph, moves: listIn(moves).map(readMove), position }
        : [],
    );
