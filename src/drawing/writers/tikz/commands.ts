import { boxAround, centreOf, contains } from '../../geometry';
import { pointsOf } from '../../pictures/arrange';
import type { Mark } from '../../pictures/picture';
import { Boxes } from './boxes';
import { centreOfDisc } from './elements';
import { graphScope } from './graph';
import { Names } from './names';
import { freePath } from './paths';
import type { StyleSheet } from './styleSheet';
import { textNode } from './text';

/** The marks of each graph together, and every other mark by itself. */
function inGroups(marks: readonly Mark[]): Mark[][] {
  const groups: Mark[][] = [];
  for (const mark of marks) {
    const last = groups.at(-1);
    if (mark.graph !== undefined && last?.[0].graph === mark.graph) last.push(mark);
    else groups.push([mark]);
  }
  return groups;
}

/** What stands in a `tikzpicture`, for marks that are measured in points. */
export function commandsFor(marks: readonly Mark[], sheet: StyleSheet): string {
  const boxes = new Boxes(sheet, new Names('-'));
  const prefixes = new Names('-');
  const asItIs = (mark: Mark) => ('text' in mark ? textNode(mark, sheet) : freePath(mark, sheet));
  const plates = marks.flatMap((mark) =>
    mark.role === 'plate' && 'path' in mark ? boxAround(pointsOf(mark.path)) : [],
  );
  const liesOnPlate = (mark: Mark) =>
    mark.role === 'disc' && !('text' in mark) && plates.some((plate) => contains(plate, centreOfDisc(mark)));

  const graphCommands = (graph: string, group: readonly Mark[]) => {
    const box = boxes.find(graph);
    const origin = box && { name: box.name, at: centreOf(box.box) };
    const scope = graphScope(group, sheet, {
      prefix: prefixes.fresh(graph, ''),
      origin,
      isOnPlate: group.some(liesOnPlate),
    });
    return scope ? [...group.filter(({ role }) => role === 'band').map(asItIs), scope] : group.map(asItIs);
  };
  const commands = inGroups(marks).flatMap((group) => {
    const [mark] = group;
    if (mark.graph !== undefined) return graphCommands(mark.graph, group);
    // TikZ puts a tip on the arrow itself.
    if (mark.role === 'arrowhead') return [];
    return ('path' in mark ? (boxes.node(mark) ?? boxes.arrow(mark)) : undefined) ?? asItIs(mark);
  });
  return commands.join('\n');
}
