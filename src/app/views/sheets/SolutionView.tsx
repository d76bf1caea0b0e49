import type { Room } from '@drawing/pictures/drawing';
import type { Solution } from '@worker/sheets/solution';
import { FigurePicture } from '@parts/pictures/FigurePicture';
import styles from './SolutionView.module.css';

const ROOM = { width: 230, height: 60, radius: 6.5, largestRadius: 9 };

interface Props {
  readonly label: string;
  readonly solution: Solution;
  readonly room?: Room;
}

export function SolutionView({ label, solution: { text, pictures = [] }, room = ROOM }: Props) {
  return (
    <div className={styles.solution}>
      <p>
        <b>{label}:</b> {text}
      </p>
      <div>
        {pictures.map(({ kind, figure }, index) => (
          <span key={index}>
            <FigurePicture kind={kind} figure={figure} room={room} />
          </span>
        ))}
      </div>
    </div>
  );
}
