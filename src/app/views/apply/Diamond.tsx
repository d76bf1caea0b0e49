import { CircleCheck, CircleX } from 'lucide-react';
import { useMemo } from 'react';
import { diagramPicture } from '@drawing/diagram/diagramPicture';
import { GIVEN, type DiagramArrow, type DiagramObject, type DiagramSpec } from '@drawing/diagram/spec';
import type { Figure, Selection } from '@workspace/figure/figure';
import { highlighted, type Highlight } from '@workspace/figure/highlights';
import { plainName } from '@workspace/text/names';
import type { DiamondScene } from '@worker/apply/diamond';
import { StillDiagram } from '@parts/diagram/StillDiagram';
import { pictureFormats } from '@parts/export/formats';
import { JobStatus } from '@parts/jobs/JobStatus';
import { useExportable } from '@state/exportable';
import { useCall } from '@state/jobs/useCall';
import { answerOf, useJob } from '@state/jobs/useJob';
import { useStable } from '@state/jobs/useStable';
import type { RuleAtMatch } from '@state/transient/store';
import { useTheory } from '@state/workspace';
import { inWords } from '@ui/math/inWords';
import styles from './Diamond.module.css';

const choiceOf = ({ rule: { name, figure }, match }: RuleAtMatch) => ({
  name,
  rule: figure,
  match: match.mapping,
});

/** Two steps from one graph, and the graph that both orders give, or else what keeps them apart. */
export function Diamond({ host, held, chosen }: { host: Figure; held: RuleAtMatch; chosen: RuleAtMatch }) {
  const question = useStable({ ...useTheory(), host, choices: [choiceOf(held), choiceOf(chosen)] as const });
  const job = useJob(useCall('diamond', question));
  const scene = answerOf(job);
  const spec = useMemo(
    () =>
      scene &&
      diamondDiagram(
        scene,
        question.host,
        question.choices.map(({ name }) => plainName(name)),
      ),
    [scene, question],
  );
  useExportable('The diamond', spec && pictureFormats((viewing) => diagramPicture(spec, 0, false, viewing)));
  const Icon = scene?.end ? CircleCheck : CircleX;
  return (
    <div className={styles.diamond}>
      <JobStatus job={job} doing="Taking both steps" />
      {spec && <StillDiagram label="The diamond" spec={spec} />}
      <p role="status" aria-label="Independence" data-is-closed={scene?.end !== undefined} data-talk="large">
        {scene && (
          <>
            <b>
              <Icon size={16} aria-hidden /> {scene.end ? 'Independent.' : 'In conflict.'}
            </b>{' '}
            {inWords(scene.words)}
          </>
        )}
      </p>
    </div>
  );
}

const lit = (highlight: Highlight, keys: Selection = new Set()) => highlighted(highlight, keys);

function diamondDiagram(
  { sides, end, culprit }: DiamondScene,
  host: Figure,
  names: readonly string[],
): DiagramSpec {
  const atFault = (side?: number) => lit('forbid', culprit?.side === side ? culprit?.elements : undefined);
  const start: DiagramObject = {
    name: 'graph 0',
    meaning: 'the graph',
    figure: host,
    highlights: new Map([...lit('tracked', sides[0].match), ...lit('match', sides[1].match), ...atFault()]),
    column: end ? 2 : 1,
    row: 0.5,
    step: GIVEN,
  };
  const middles = sides.map(({ result, onward }, row): DiagramObject => ({
    name: `graph ${row + 1}`,
    meaning: `after ${names[row]}`,
    note: `after the ${row === 0 ? 'held' : 'chosen'} step`,
    figure: result,
    highlights: new Map([...lit(row === 0 ? 'match' : 'tracked', onward), ...atFault(row)]),
    column: start.column - 1,
    row,
    step: GIVEN,
  }));
  const arrows = middles.map(({ name }, row): DiagramArrow => [
    start.name,
    name,
    GIVEN,
    { name: names[row] },
  ]);
  if (!end) return { objects: [start, ...middles], arrows, squares: [], isComparison: true };
  const last: DiagramObject = {
    name: 'graph 3',
    meaning: 'after both',
    note: 'in either order',
    figure: end,
    column: 0,
    row: 0.5,
    step: GIVEN,
  };
  arrows.push(
    ...middles.map(({ name }, row): DiagramArrow => [name, last.name, GIVEN, { name: names[1 - row] }]),
  );
  return { objects: [start, ...middles, last], arrows, squares: [], isComparison: true };
}
