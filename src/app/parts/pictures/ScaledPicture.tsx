import type { ComponentProps } from 'react';
import type { Picture } from '@drawing/pictures/picture';
import { Marks } from './Marks';

/** A picture that grows and shrinks to the size that it is given. */
export const ScaledPicture = ({
  picture: { width, height, marks },
  ...rest
}: { picture: Picture } & ComponentProps<'svg'>) => (
  <svg role="img" viewBox={`0 0 ${width} ${height}`} strokeLinejoin="round" {...rest}>
    <Marks marks={marks} />
  </svg>
);
