import type { OverlapCount } from '@worker/compose/overlapCount';
import type { ComposeQuestion } from '@worker/compose/ruleProduct';
import type { Pairing } from '@worker/naming/pairing';
import { fetched } from '@parts/export/fetched';
import { useExportableSteps } from '@parts/export/stepFormats';
import { JobStatus } from '@parts/jobs/JobStatus';
import { PlayerBar } from '@parts/player/PlayerBar';
import { usePlayer } from '@parts/player/usePlayer';
import { useJob } from '@state/jobs/useJob';
import { useReportShow } from '@state/lessonPage';
import { useCall } from '@state/jobs/useCall';
import type { RuleNames } from '../composition/rejection';
import { PlayedStage } from '../PlayedStage';
import { countSteps } from './countSteps';
import { Piles } from './Piles';

interface Props {
  readonly names: RuleNames;
  readonly opensAt?: number;
  /** `step` is that on which the count stands. */
  readonly onOpen: (overlap: Pairing, step: number) => void;
}

/** A coefficient as the height of a pile of overlaps. */
export function Count({ question, ...rest }: Props & { question: ComposeQuestion }) {
  const job = useJob(useCall('overlapCount', question));
  return (
    <>
      <JobStatus job={job} doing="Counting" />
      {job.shown && <Played {...rest} count={job.shown} />}
    </>
  );
}

function Played({ count, names, opensAt, onOpen }: Props & { count: OverlapCount }) {
  const steps = countSteps(count, names);
  const player = usePlayer(steps, count, opensAt ?? 'first');
  useReportShow({ step: player.step + 1 });
  useExportableSteps('The count', steps, async (viewing) =>
    (await fetched(import('./countPictures'))).countPictures(count, names, steps, viewing),
  );
  return (
    <PlayedStage subject={count} controls={<PlayerBar player={player} />}>
      <Piles
        count={count}
        names={names}
        steps={steps}
        moment={player}
        onOpen={(overlap) => onOpen(overlap, player.step + 1)}
      />
    </PlayedStage>
  );
}
