import { centreOf } from '../geometry';
import { moved } from '../pictures/arrange';
import { drawingMarks, PLATE } from '../pictures/figurePicture';
import { named, roundedBox, type Mark } from '../pictures/picture';
import { FAINT_OPACITY, partsOf, type Panel, type Stage } from './panels';

/** A panel's graph, without its plate. */
export function panelMarks(panel: Omit<Panel, 'id' | 'plate'>): Mark[] {
  const { faint, solid } = partsOf(panel);
  const [behind, inFront] = [faint, solid].map((part) =>
    part.vertices.length + part.edges.length > 0
      ? drawingMarks(part, centreOf(part.box), panel.highlights)
      : [],
  );
  const paled = behind.map((mark) =>
    'text' in mark ? mark : { ...mark, opacity: (mark.opacity ?? 1) * FAINT_OPACITY },
  );
  return moved([...paled, ...inFront], panel.shift, panel.zoom);
}

const ROUNDING = 15;

/** A stage on paper. */
export const stageMarks = ({ panels, signs }: Stage): Mark[] => [
  ...panels.map(({ plate }): Mark => ({ ...PLATE, path: roundedBox(plate, ROUNDING) })),
  ...panels.flatMap((panel) => named(panel.id, panelMarks(panel))),
  ...signs,
];
