import type { Picture } from '@drawing/pictures/picture';
import { Marks } from './Marks';

/** A picture in the colours of the theme. Without a label it is decoration. */
export function PictureSvg({
  picture: { width, height, marks },
  label,
}: {
  picture: Picture;
  label?: string;
}) {
  return (
    <svg
      role="img"
      aria-label={label}
      aria-hidden={!label}
      width={width}
      height={height}
      strokeLinejoin="round"
    >
      <Marks marks={marks} />
    </svg>
  );
}
