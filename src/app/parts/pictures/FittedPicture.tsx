import { useMemo, useRef, type ComponentProps } from 'react';
import { clamp } from '@drawing/geometry';
import { useSize } from '@ui/useSize';
import { FigurePicture } from './FigurePicture';
import styles from './FigurePicture.module.css';

type Props = Omit<ComponentProps<typeof FigurePicture>, 'room'> & { readonly largestRadius?: number };

/** A rule or a graph in the middle of its parent, as large as fits. The parent needs a size of its own. */
export function FittedPicture({ largestRadius = 26, ...picture }: Props) {
  const box = useRef<HTMLSpanElement>(null);
  const { width, height } = useSize(box);
  const room = useMemo(
    () => ({ width, height, radius: clamp(Math.min(width, height) / 9, 7.5, 12), largestRadius }),
    [width, height, largestRadius],
  );
  return (
    <span ref={box} className={styles.fitted}>
      {width > 0 && height > 0 && <FigurePicture {...picture} room={room} />}
    </span>
  );
}
