import { useMemo } from 'react';
import { squarePicture } from '@drawing/diagram/squareDiagram';
import { cornerOf, foundCornerOf, type Square } from '@workspace/squares/square';
import { describeGraph } from '@workspace/text/words';
import { Marks } from '../pictures/Marks';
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
    <svg
      role="img"
      aria-label={label}
      width={Math.min(width, picture.width)}
      viewBox={`0 0 ${picture.width} ${picture.height}`}
      strokeLinejoin="round"
    >
      <Marks marks={picture.marks} />
    </svg>
  );
}
