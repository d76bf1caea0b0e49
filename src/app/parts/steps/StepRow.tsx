import { Fragment, type ReactNode } from 'react';
import { lanesOf } from '@drawing/pictures/lanes';
import { stepOrderPicture } from '@drawing/pictures/tracePicture';
import { highlighted, type Highlights } from '@workspace/figure/highlights';
import { plainName } from '@workspace/text/names';
import type { ShownOrder } from '@worker/naming/shownOrder';
import { useExportable } from '@state/exportable';
import { useStepDirection } from '@state/user/settings';
import { Muted } from '@ui/layout';
import { LabelledArrow } from '@ui/math/LabelledArrow';
import { MathName } from '@ui/math/Math';
import { useStateFor } from '@ui/useStateFor';
import { pictureFormats } from '../export/formats';
import { GraphCells } from './GraphCells';
import styles from './StepRow.module.css';

interface Props {
  readonly label: string;
  readonly order: ShownOrder;
  /** The rule of each step. */
  readonly names: readonly string[];
  /** What stands under the graph between the step with this index and the next. */
  readonly between?: (index: number) => ReactNode;
}

/** Steps in a row, with an arrow from each to those that depend on it. A step or an arrow lights what it is about. */
export function StepRow({ label, order, names, between }: Props) {
  const { graphs, steps, dependencies } = order;
  const [chosen, choose] = useStateFor<{ step: number } | { dependency: number }>(order);
  const step = chosen && 'step' in chosen ? chosen.step : undefined;
  const dependency = chosen && 'dependency' in chosen ? dependencies[chosen.dependency] : undefined;
  useExportable(
    label,
    pictureFormats((viewing) => stepOrderPicture(order, names, viewing)),
  );
  const lanes = lanesOf(dependencies);
  const highlightsAt = (index: number): Highlights => {
    if (dependency)
      return highlighted(
        'change',
        index >= dependency.earlier && index <= dependency.later ? dependency.elements : new Set(),
      );
    if (index === step) return steps[index].inHost;
    return index > 0 && (step === undefined || index === step + 1) ? steps[index - 1].inResult : new Map();
  };
  const choosing = (what: typeof chosen) => ({
    type: 'button' as const,
    onClick: () => choose(what),
    onFocus: () => choose(what),
    onPointerEnter: () => choose(what),
  });

  return (
    <div role="group" aria-label={label} className={styles.order}>
      <div
        dir={useStepDirection()}
        className={styles.row}
        style={{ '--steps': steps.length, '--lanes': Math.max(0, ...lanes) }}
      >
        <GraphCells graphs={graphs} highlightsAt={highlightsAt} />
        {names.map((name, index) => (
          <Fragment key={index}>
            {between && index > 0 && (
              <div className={styles.between} style={{ gridColumn: 2 * index + 1 }}>
                {between(index - 1)}
              </div>
            )}
            <button
              className={styles.step}
              style={{ gridColumn: 2 * index + 2 }}
              aria-label={`Step ${index + 1}: ${plainName(name)}`}
              aria-pressed={index === step}
              title={plainName(name)}
              {...choosing({ step: index })}
            >
              <b>{index + 1}</b> <MathName name={name} />
            </button>
            <span className={styles.arrow} style={{ gridColumn: 2 * index + 2 }}>
              <LabelledArrow> </LabelledArrow>
            </span>
          </Fragment>
        ))}
        {dependencies.map(({ earlier, later }, index) => (
          <button
            key={index}
            className={styles.arc}
            style={{
              gridColumn: `${2 * earlier + 2} / ${2 * later + 3}`,
              '--lane': lanes[index],
              zIndex: dependencies.length - lanes[index],
            }}
            aria-label={`Step ${later + 1} depends on step ${earlier + 1}`}
            aria-pressed={dependencies[index] === dependency}
            {...choosing({ dependency: index })}
          />
        ))}
      </div>
      <p role="status" aria-label="Dependency" className={styles.caption} data-talk="large">
        {dependency?.words}
        {step !== undefined && `Step ${step + 1} ${steps[step].words}.`}
        {!chosen && (
          <Muted>
            {dependencies.length === 0
              ? 'No step depends on another, so they can be taken in any order.'
              : 'An arrow above leads from a step to one that depends on it. Point at it, or at a step, to see why.'}
          </Muted>
        )}
      </p>
    </div>
  );
}
