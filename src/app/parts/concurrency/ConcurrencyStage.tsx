import { Fragment, useMemo } from 'react';
import { tracePicture } from '@drawing/pictures/tracePicture';
import type { ConcurrencyScene } from '@worker/compose/concurrency';
import { LabelledArrow } from '@ui/math/LabelledArrow';
import { Muted } from '@ui/layout';
import { MathName } from '@ui/math/Math';
import { useStateFor } from '@ui/useStateFor';
import { DerivationStage } from '../derivation/DerivationStage';
import { useExportable } from '@state/exportable';
import { useLinked, useReportMoment } from '@state/transient/moment';
import { useStepDirection } from '@state/user/settings';
import { itemFormats, pictureFormats } from '../export/formats';
import { FittedPicture } from '../pictures/FittedPicture';
import { ConditionBadge } from '../pictures/ConditionBadge';
import styles from './Concurrency.module.css';

const COMPOSITE_NAME = 'q';

export interface Concurrency {
  readonly scene: ConcurrencyScene;
  readonly ruleNames: readonly string[];
}

type Route = number | 'whole';

/** Two routes between the same graphs: step by step, and by the composite. The chosen arrow opens below. */
export function ConcurrencyStage({ concurrency, opening }: { concurrency: Concurrency; opening: Route }) {
  const { scene, ruleNames } = concurrency;
  const [picked, pick] = useStateFor<Route>(scene);
  const linked = useLinked('route', scene);
  const dir = useStepDirection();
  const wanted = picked ?? linked ?? opening;
  const route = wanted === 'whole' || wanted < scene.steps.length ? wanted : opening;
  useReportMoment({ route });
  const shownDerivation = useMemo(
    () => ({
      scene: route === 'whole' ? scene.whole : scene.steps[route],
      ruleName: route === 'whole' ? COMPOSITE_NAME : ruleNames[route],
    }),
    [scene, ruleNames, route],
  );

  const graphs = [scene.start, ...scene.steps.map(({ result }) => result)];
  useExportable(
    'The steps',
    pictureFormats((viewing) => tracePicture(graphs, ruleNames, viewing)),
  );
  useExportable(
    'The rule of all the steps',
    itemFormats({ kind: 'rule', name: COMPOSITE_NAME, figure: scene.composite }),
  );
  const arrow = (to: Route, name: string, matchText: string) => (
    <button
      type="button"
      className={styles.route}
      data-whole={to === 'whole'}
      aria-pressed={route === to}
      title={matchText}
      onClick={() => pick(to)}
    >
      <LabelledArrow>
        <MathName name={name} /> <span className={styles.match}>at {matchText}</span>
      </LabelledArrow>
    </button>
  );

  return (
    <div className={styles.concurrency}>
      <div className={styles.overview}>
        <div className={styles.routes} dir={dir}>
          <div className={styles.run} role="group" aria-label="Step by step">
            <span className={styles.graph}>
              <FittedPicture kind="graph" figure={scene.start} />
            </span>
            {scene.steps.map((step, index) => (
              <Fragment key={index}>
                {arrow(index, ruleNames[index], step.matchText)}
                <span className={styles.graph}>
                  <FittedPicture kind="graph" figure={step.result} />
                </span>
              </Fragment>
            ))}
          </div>
          <div className={styles.shortcut} role="group" aria-label="In one step">
            {arrow('whole', COMPOSITE_NAME, scene.whole.matchText)}
          </div>
        </div>
        <div className={styles.composite} role="group" aria-label="The composite">
          <span className={styles.equation}>
            <MathName name={COMPOSITE_NAME} /> =
            <span className={styles.rule}>
              <FittedPicture kind="rule" figure={scene.composite} />
            </span>
            <ConditionBadge rule={scene.composite} />
          </span>
          <Muted>
            {scene.overlaps.length === 1 ? 'Overlap' : 'Overlaps'}:{' '}
            {scene.overlaps.map(({ text }) => text).join('; then ')}
          </Muted>
        </div>
      </div>
      <DerivationStage shownDerivation={shownDerivation} />
    </div>
  );
}
