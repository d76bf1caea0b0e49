import { namesAskedIn, type Exercise } from '@workspace/lesson';
import { namesOfFigures } from '@workspace/prose/names';
import { findItem, type Workspace } from '@workspace/workspace';
import { findSquare } from '@workspace/square';
import { FigurePicture } from '@parts/pictures/FigurePicture';
import { SquarePicture } from '@parts/squares/SquarePicture';
import { Muted } from '@ui/layout';
import { MathName } from '@ui/math/Math';
import { useIsPhone } from '@ui/useMediaQuery';
import { conditionsOf } from './conditions';
import styles from './Learn.module.css';

const ROOM = { width: 230, height: 76, radius: 7.5, largestRadius: 12 };
const PHONE_ROOM = { ...ROOM, height: 56, largestRadius: 8.5 };

/** The rules and graphs that an exercise asks about, but for those that its question shows itself. */
export function Givens({ exercise, sheet }: { exercise: Exercise; sheet: Workspace }) {
  const isPhone = useIsPhone();
  const conditions = conditionsOf(exercise, sheet);
  const shown = namesOfFigures(exercise.text);
  const square =
    'square' in exercise && !shown.includes(exercise.square) && findSquare(sheet, exercise.square);
  return (
    <>
      {conditions && <Muted>{conditions}</Muted>}
      {square && <SquarePicture square={square} width={340} />}
      <ul className={styles.givens}>
        {namesAskedIn(exercise)
          .filter((name) => !shown.includes(name))
          .flatMap((name) => findItem(sheet, name) ?? [])
          .map(({ kind, name, figure }) => (
            <li key={name}>
              <MathName name={name} />
              <FigurePicture kind={kind} figure={figure} room={isPhone ? PHONE_ROOM : ROOM} />
            </li>
          ))}
      </ul>
    </>
  );
}
