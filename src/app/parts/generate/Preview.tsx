import { useMemo } from 'react';
import { boxAround, EDGE_LENGTH, ORIGIN } from '@drawing/geometry';
import { isPicturable } from '@drawing/pictures/drawing';
import { styleOf, type Style } from '@drawing/pictures/style';
import type { GraphPreview } from '@worker/generate/generation';
import { addItem } from '@workspace/edits/workspaceEdits';
import { positionOf, positionsOf, type Figure } from '@workspace/figure/figure';
import { counted, sizeInWords } from '@workspace/text/words';
import type { Job } from '@state/jobs/useJob';
import { useWorkspace } from '@state/workspace';
import { Muted } from '@ui/layout';
import { JobStatus } from '../jobs/JobStatus';
import { FittedPicture } from '../pictures/FittedPicture';
import styles from './Generator.module.css';

export function Preview({ job, directed }: { job: Job<GraphPreview>; directed: boolean }) {
  const workspace = useWorkspace();
  const { figure, counts } = job.shown ?? {};
  // New types show in the colours that they will have in the library.
  const style = useMemo(
    () => ({ ...styleOf(figure ? addItem(workspace, 'graph', 'G', figure)[0] : workspace), directed }),
    [workspace, figure, directed],
  );
  return (
    <div className={styles.preview}>
      <div className={styles.picture}>
        <JobStatus job={job} doing="Generating" />
        {figure && isPicturable(figure) && <FittedPicture kind="graph" figure={figure} style={style} />}
        {figure && !isPicturable(figure) && <Outline figure={figure} colours={style.colours} />}
        {counts && !figure && <Muted>Too large to draw, but it works in every computation.</Muted>}
      </div>
      <p role="status" aria-label="Size">
        {counts && `${counted(counts.vertices, 'vertex', 'vertices')}, ${counted(counts.edges, 'edge')}`}
      </p>
    </div>
  );
}

/** Dots and lines, for a graph with too many elements for labels and arrowheads. */
function Outline({ figure, colours }: { figure: Figure; colours: Style['colours'] }) {
  const { x, y, width, height } = boxAround(figure.vertices.map(positionOf), EDGE_LENGTH / 2);
  const positions = positionsOf(figure);
  const at = (id: string) => {
    const point = positions.get(id) ?? ORIGIN;
    return `${point.x} ${point.y}`;
  };
  return (
    <svg
      role="img"
      aria-label={sizeInWords(figure)}
      className={styles.outline}
      viewBox={`${x} ${y} ${width} ${height}`}
    >
      <path d={figure.edges.map(({ source, target }) => `M${at(source)}L${at(target)}`).join('')} />
      {figure.vertices.map((vertex) => (
        <circle
          key={vertex.id}
          cx={positionOf(vertex).x}
          cy={positionOf(vertex).y}
          r={Math.max(EDGE_LENGTH / 4, width / 250)}
          fill={`var(--${colours.get(vertex.type) ?? 'muted'})`}
        />
      ))}
    </svg>
  );
}
