import { useMemo } from 'react';
import type { Room } from '@drawing/pictures/drawing';
import type { CompositionScene } from '@worker/compose/compositionScene';
import { FigurePicture } from '@parts/pictures/FigurePicture';
import { overlapFigure } from './overlapFigure';

export function OverlapPicture({ scene, room }: { scene: CompositionScene; room: Room }) {
  const { figure, marks } = useMemo(() => {
    const { figure, shared, atFault } = overlapFigure(scene);
    return { figure, marks: { highlights: new Map([...shared, ...atFault]) } };
  }, [scene]);
  return <FigurePicture kind="graph" figure={figure} room={room} marks={marks} />;
}
