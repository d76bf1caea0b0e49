import { cornerOf, foundCornerOf, type Square } from '@workspace/square';
import { plainName } from '@workspace/text/names';
import { FigurePicture } from '@parts/pictures/FigurePicture';
import { deleteSquare, newSquare, openSquare } from '@state/squares';
import { useView } from '@state/view';
import { MenuItem } from '@ui/controls/Menu';
import { MathName } from '@ui/math/Math';
import styles from './Library.module.css';
import { ActionsMenu } from './ActionsMenu';

const CORNER = { width: 40, height: 20, radius: 2.8 };

export function LibrarySquare({ square }: { square: Square }) {
  const inView = useView((view) => view.tab === 'Edit' && view.square === square.name);
  const name = plainName(square.name);
  return (
    <li className={styles.item} data-in-view={inView}>
      <button
        type="button"
        className={styles.pick}
        aria-label={name}
        aria-current={inView}
        title={name}
        onClick={() => openSquare(square)}
      >
        <span className={styles.name}>
          <MathName name={square.name} />
        </span>
        <span className={styles.corners} aria-hidden>
          {(['A', 'B', 'C', 'D'] as const).map((corner) => (
            <span key={corner}>
              {corner === foundCornerOf(square) ? (
                '?'
              ) : (
                <FigurePicture kind="graph" figure={cornerOf(square, corner)} room={CORNER} />
              )}
            </span>
          ))}
        </span>
      </button>
      <ActionsMenu name={name}>
        <MenuItem onSelect={() => openSquare(square)}>Edit</MenuItem>
        <MenuItem onSelect={() => newSquare(square)}>Duplicate</MenuItem>
        <MenuItem onSelect={() => deleteSquare(square)}>Delete</MenuItem>
      </ActionsMenu>
    </li>
  );
}
