import { useCallback, useLayoutEffect, useMemo, useState, type ReactNode } from 'react';
import { formatCount } from '@engine/limits';
import type { Lease, Paged } from '@worker/client/lease';
import type { PicturedOverlap } from '@worker/compose/rulePair';
import type { ComposeQuestion } from '@worker/compose/ruleProduct';
import type { CountedTerm } from '@worker/listings/tally';
import type { Pairing } from '@worker/naming/pairing';
import { briefCount, counted } from '@workspace/text/words';
import { JobStatus } from '@parts/jobs/JobStatus';
import { PagedList } from '@parts/jobs/PagedList';
import { answerOf, useJob, type Job } from '@state/jobs/useJob';
import { chooseOverlap, chosenOverlap } from '@state/transient/composeChoice';
import { useDirected } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { useIsPhone } from '@ui/useMediaQuery';
import type { Room } from '@drawing/pictures/drawing';
import type { CompositionScene } from '@worker/compose/compositionScene';
import { FigurePicture } from '@parts/pictures/FigurePicture';
import { overlapFigure } from './overlapFigure';
import { rejectionOf, type RuleNames } from './composition/rejection';
import styles from './overlapLists.module.css';

function OverlapPicture({ scene, room }: { scene: CompositionScene; room: Room }) {
  const { figure, marks } = useMemo(() => {
    const { figure, shared, atFault } = overlapFigure(scene);
    return { figure, marks: { highlights: new Map([...shared, ...atFault]) } };
  }, [scene]);
  return <FigurePicture kind="graph" figure={figure} room={room} marks={marks} />;
}

/** Past so many overlaps, going through them one by one would take too long. */
const MOST_VISITED = 1_000_000;
/** About as many as the column shows without scrolling. */
const MOST_LISTED_ONE_BY_ONE = 4;
const CARD = { width: 124, height: 100 };
const ROOM = { width: 112, height: 68, radius: 8 };

interface Props {
  readonly question: ComposeQuestion;
  readonly chosen?: Pairing;
  readonly onChoose: (overlap: Pairing, termKey?: string) => void;
}

/** The matches of a term. Where they are many, it lists classes that the symmetries of the rules turn into each other. */
export function TermMatchList({
  question,
  term: { key, matches },
  chosen,
  overlaps,
  onChoose,
}: Props & { term: CountedTerm; overlaps: bigint }) {
  const [wantsEach, setWantsEach] = useState(false);
  const canListEach = overlaps <= MOST_VISITED;
  const isShort = matches <= MOST_LISTED_ONE_BY_ONE;
  const inClasses = !canListEach || !(wantsEach || isShort);
  const job = useJob(
    useCallback(
      (lease: Lease) => lease.list((worker) => worker.matchesOfTerm(question, key, inClasses)),
      [question, key, inClasses],
    ),
  );
  const listed = job.shown?.count ?? 0;
  const hasClasses = inClasses && listed < matches;
  return (
    <OverlapList
      label="Matches"
      job={job}
      heading={
        hasClasses
          ? `${counted(matches, 'match', 'matches')} in ${counted(listed, 'class', 'classes')}`
          : `${partOf(listed, matches)}${counted(matches, 'match gives', 'matches give')} this term`
      }
      chosen={chosen}
      noteOn={({ size, note }) =>
        [size > 1n ? `${briefCount(size)} like this` : [], note ?? []].flat().join('. ')
      }
      onChoose={(overlap) => onChoose(overlap, key)}
    >
      {canListEach && !isShort && (hasClasses || wantsEach) && (
        <Button aria-pressed={wantsEach} onClick={() => setWantsEach(!wantsEach)}>
          One by one
        </Button>
      )}
    </OverlapList>
  );
}

const partOf = (listed: number, total: bigint) =>
  listed < total ? `The first ${formatCount(listed)} of ` : '';

export function RejectedList({
  question,
  names,
  count,
  chosen,
  onChoose,
}: Props & { names: RuleNames; count: bigint }) {
  const directed = useDirected();
  const job = useJob(
    useCallback(
      (lease: Lease) => lease.list((worker) => worker.rejected(question, count)),
      [question, count],
    ),
  );
  const first = answerOf(job)?.firstPage.at(0);
  // As in `Glue`, the choice must be made before any click can close this view.
  useLayoutEffect(() => {
    if (first && !chosenOverlap(question)) chooseOverlap(question, { overlap: first, isDefault: true });
  }, [question, first]);
  return (
    <OverlapList
      label="Rejected overlaps"
      job={job}
      heading={
        count === 0n
          ? 'Every overlap of these rules is admissible.'
          : `${partOf(job.shown?.count ?? 0, count)}${counted(count, 'that gives', 'that give')} no term`
      }
      chosen={chosen}
      noteOn={({ scene }) => rejectionOf(scene, names, directed)?.brief}
      onChoose={onChoose}
    />
  );
}

/** A column of overlaps to choose from, each as a small picture. */
function OverlapList({
  label,
  job,
  heading,
  chosen,
  noteOn,
  onChoose,
  children,
}: {
  label: string;
  job: Job<Paged<null, PicturedOverlap>>;
  heading: string;
  chosen?: Pairing;
  noteOn: (overlap: PicturedOverlap) => string | undefined;
  onChoose: (overlap: Pairing) => void;
  children?: ReactNode;
}) {
  const isPhone = useIsPhone();
  const listing = job.shown;
  return (
    <div className={styles.column}>
      <JobStatus job={job} doing="Matching" />
      {listing && <h2>{heading}</h2>}
      {children}
      {listing && (
        <PagedList
          label={label}
          listing={listing}
          rowHeight={CARD.height}
          {...(isPhone ? { itemWidth: CARD.width } : { columns: 1 })}
          className={styles.list}
        >
          {(overlap) => (
            <button
              type="button"
              className={styles.card}
              aria-label={[overlap.text, noteOn(overlap)].filter(Boolean).join('. ')}
              title={[overlap.text, noteOn(overlap)].filter(Boolean).join('\n')}
              aria-pressed={overlap.text === chosen?.text}
              disabled={job.status !== 'done'}
              onClick={() => onChoose(overlap)}
            >
              <OverlapPicture scene={overlap.scene} room={ROOM} />
              <small>{[overlap.originsText, noteOn(overlap)].filter(Boolean).join('. ')}</small>
            </button>
          )}
        </PagedList>
      )}
    </div>
  );
}
