import { useId, type ReactNode } from 'react';
import { findSquare } from '@workspace/square';
import { findItem, type Workspace } from '@workspace/workspace';
import { FigurePicture } from '@parts/pictures/FigurePicture';
import { SquarePicture } from '@parts/squares/SquarePicture';
import { MathName } from '@ui/math/Math';
import styles from './Text.module.css';

const ROOM = { width: 290, height: 110, radius: 9, largestRadius: 11, longestName: Infinity };
const SQUARE_WIDTH = 340;

interface Props {
  readonly name: string;
  readonly sheet: Workspace;
  /** Without one, the name stands below the picture. */
  readonly caption: readonly ReactNode[];
}

/** A rule, a graph or a square in a text. It may stand within a paragraph, where `<figure>` may not. */
export function TextFigure({ name, sheet, caption }: Props) {
  const id = useId();
  const [item, square] = [findItem(sheet, name), findSquare(sheet, name)];
  return (
    <span role="figure" aria-labelledby={id} className={styles.figure}>
      {item && <FigurePicture kind={item.kind} figure={item.figure} room={ROOM} />}
      {square && <SquarePicture square={square} width={SQUARE_WIDTH} />}
      {!item && !square && <span className={styles.missing}>Not in the library</span>}
      <span id={id} className={styles.caption}>
        {caption.length > 0 ? caption : <MathName name={name} />}
      </span>
    </span>
  );
}
