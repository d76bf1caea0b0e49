import type { List } from '@engine/lists';
import { edgeKey, keysOf, vertexKey, type ElementKey, type Figure } from '../../figure/figure';
import { hasTypeSets } from '../../figure/types';
import { ARROWS, cornerOf, CORNERS, endsOf, type Images, type Square } from '../../square';
import { descriptionOf } from '../../workspace';
import { FileFault, quoted } from '../fileFault';
import type { GraphJson, SquareJson } from '../schema';
import { readGraph } from './readFigure';

/** A map that is incomplete, or no morphism, is read as it is. One that names an element which is not there is refused. */
export function readSquare(json: SquareJson, place: string): Square {
  const { name, find, rival } = json;
  const corners = Object.fromEntries(
    CORNERS.flatMap((corner) =>
      json[corner] ? [[corner, readCorner(json[corner], `${place}, ${corner}`)]] : [],
    ),
  );
  const arrows = ARROWS.flatMap((arrow): [string, Images][] => {
    const ends = endsOf(arrow).map((corner) => ({ corner, keys: keysOf(cornerOf({ corners }, corner)) }));
    const pairsIn = (list: List, keyOf: (id: string) => ElementKey) =>
      Object.entries(json[arrow]?.[list] ?? {}).map((ids) => {
        const end = ids.findIndex((id, n) => !ends[n].keys.has(keyOf(id)));
        if (end >= 0)
          throw new FileFault(
            `${place}, ${arrow} ${list}`,
            `${quoted(ids[end])} is none of the ${list} of ${ends[end].corner}. Add it there, or correct the map.`,
          );
        return [keyOf(ids[0]), keyOf(ids[1])] as const;
      });
    const images = new Map([...pairsIn('vertices', vertexKey), ...pairsIn('edges', edgeKey)]);
    return images.size > 0 ? [[arrow, images]] : [];
  });
  return {
    name,
    ...descriptionOf(json),
    ...(find && { find }),
    ...(rival && { rival }),
    corners,
    arrows: Object.fromEntries(arrows),
  };
}

function readCorner(json: GraphJson, place: string): Figure {
  const figure = readGraph(json, `${place} `);
  if (hasTypeSets(figure))
    throw new FileFault(
      place,
      'morphisms keep types, so each element of a square has one. Write "type" in place of "anyOf" or "anyBut".',
    );
  return figure;
}
