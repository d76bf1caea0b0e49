import { useMemo } from 'react';
import { squarePicture } from '@drawing/diagram/squareDiagram';
import { cornerOf, foundCornerOf, type Square } from '@workspace/square';
import { describeGraph } from '@workspace/text/graphWords';
import { ScaledPicture } from '../pictures/ScaledPicture';
import { useStyle } from '../pictures/useStyle';

/** A square as it is given, at most so wide. */
export function SquarePicture({ square, width }: { square: Square; width: number }) {
  const style = useStyle();
  const picture = useMemo(() => squarePicture(square, { ...style, mirrored: false }), [square, style]);
  const label = (['A', 'B', 'C', 'D'] as const)
    .map(
      (corner) =>
        `${corner} is ${corner === foundCornerOf(square) ? 'missing' : describeGraph(cornerOf(square, corner), true)}`,
    )
    .join('; ');
  return (
    <ScaledPicture
      aria-label={label}
      style={{ width: `min(100%, ${Math.min(width, picture.width)}px)`, flex: 'none' }}
      picture={picture}
    />
  );
}
