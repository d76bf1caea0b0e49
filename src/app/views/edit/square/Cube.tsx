import { cubePicture } from '@drawing/diagram/squareDiagram';
import type { Square } from '@workspace/square';
import { pictureFormats } from '@parts/export/formats';
import { ScaledPicture } from '@parts/pictures/ScaledPicture';
import { useViewing } from '@parts/pictures/useStyle';
import { useExportable } from '@state/exportable';
import styles from './Square.module.css';

/** Seen from above: the square that was drawn lies within the one that is pulled back from it. */
export function Cube({ bottom, top }: { bottom: Square; top: Square }) {
  useExportable(
    'The cube',
    pictureFormats((viewing) => cubePicture(bottom, top, viewing)),
  );
  return (
    <div className={styles.cube}>
      <ScaledPicture
        aria-label="The cube: the square, within its pullback along X → D"
        picture={cubePicture(bottom, top, useViewing())}
      />
    </div>
  );
}
