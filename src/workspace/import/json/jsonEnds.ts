import { nearest } from '@engine/suggest';
import { FileFault, quoted } from '../../file/fileFault';
import type { ForeignVertex, ImportCollector } from '../collector';
import { fieldsOf, take, textOf, type Entry } from './jsonFields';

/** Takes a link's source and target out of its fields. */
export const endsOf = (link: Entry): unknown[] => [endOf(link, 'source'), endOf(link, 'target')];

/** d3 replaces an end by its node once a layout has run. */
function endOf({ fields, place }: Entry, end: 'source' | 'target'): unknown {
  const value = take(fields, end) ?? take(fields, end === 'source' ? 'from' : 'to');
  if (value === undefined || value === '') {
    const typo = nearest(end, fields.keys());
    throw new FileFault(
      place,
      `"${end}" is missing. ${typo ? `Is ${quoted(typo)} a misspelling of it?` : 'Add it.'}`,
    );
  }
  const node = fieldsOf(value);
  return node?.get('id') ?? node?.get('name') ?? node?.get('index') ?? value;
}

/** Ends name their nodes by id, or in older files by their place in the list. */
export function endReader(
  ends: readonly unknown[],
  vertices: readonly ForeignVertex[],
  idKey: string | undefined,
  collector: ImportCollector,
): (end: unknown) => string {
  const ids = new Set(vertices.map(({ id }) => id));
  const arePlaces = ends.every((end) => typeof end === 'number' && end in vertices);
  const areIds = ends.every((end) => ids.has(textOf(end)));
  const byPlace = (end: unknown) => vertices[Number(end)].id;
  if (!arePlaces) return textOf;
  const takesPlaces = !areIds || idKey !== 'id';
  if (ends.some((end) => ids.has(textOf(end)) && byPlace(end) !== textOf(end))) {
    collector.warnings.add(
      `the ends of the links could be ids or places in the list of nodes. They were read as ${takesPlaces ? 'places' : 'ids'}.`,
    );
  }
  return takesPlaces ? byPlace : textOf;
}
