import { useMemo } from 'react';
import { boxAround, contains, cornersOf } from '@drawing/geometry';
import type { NoMatchReason } from '@worker/apply/whyNoMatch';
import {
  joined,
  keyOf,
  plain,
  positionOf,
  type Figure,
  type Selection,
  type Vertex,
} from '@workspace/figure/figure';
import type { Appearances } from '@parts/canvas/elements';
import { HostCanvas } from '@parts/derivation/HostCanvas';
import { appearancesOfMiss } from '@parts/derivation/NoMatch';
import { useStable } from '@state/jobs/useStable';
import type { Walk } from '@state/transient/walk';
import styles from './Play.module.css';
import { useStepAnimation } from './useStepAnimation';

interface Props {
  readonly walk: Walk;
  /** How long a step plays, in milliseconds. */
  readonly duration: number;
  readonly lit?: Selection;
  /** Why a rule has no match here. */
  readonly miss?: NoMatchReason;
}

/** The current graph of the walk, on the large canvas. */
export function Board({ walk, duration, lit, miss }: Props) {
  const frame = useStepAnimation(walk, duration);
  const framed = useFramed(walk);
  const shownMiss = lit ? undefined : miss;
  const atRest = useMemo(
    (): Appearances =>
      shownMiss
        ? appearancesOfMiss(shownMiss)
        : (element) => ({ halo: Number(lit?.has(keyOf(element)) ?? false) }),
    [lit, shownMiss],
  );
  return (
    <div className={styles.board}>
      {!frame && !shownMiss && walk.graph.vertices.length === 0 && <p>The empty graph</p>}
      <HostCanvas
        label="Graph canvas"
        figure={frame?.figure ?? shownMiss?.figure ?? walk.graph}
        framed={framed}
        appearances={frame?.appearanceOf ?? atRest}
      />
    </div>
  );
}

/** Room for the caption of a vertex at the rim. */
const MARGIN = 15;

/** What the camera frames: the start, and all places where the walk has had a vertex. So it seldom moves. */
function useFramed({ start: { figure }, steps }: Walk): Figure {
  const beyond = useMemo(() => {
    const box = boxAround(figure.vertices.map(positionOf));
    const places = steps.flatMap(({ result }) => result.vertices.map(positionOf));
    const outside = places.filter((place) => figure.vertices.length === 0 || !contains(box, place));
    return outside.length > 0 ? cornersOf(boxAround(outside, MARGIN)).map(({ x, y }) => ({ x, y })) : [];
  }, [figure, steps]);
  const corners = useStable(beyond);
  return useMemo(() => {
    const vertices = corners.map((at, n): Vertex => ({ id: ' '.repeat(n + 1), fate: 'keep', type: '', at }));
    return joined(figure, plain({ vertices, edges: [] }));
  }, [figure, corners]);
}
