import { ArrowLeft, ArrowRight } from 'lucide-react';
import { Fragment } from 'react';
import { picturedSide } from '@workspace/figure/display';
import { patternCount, type Figure, type Side } from '@workspace/figure/figure';
import { pathTo } from '@workspace/figure/patterns';
import { quantifierOf, type Quantifier } from '@workspace/figure/quantifiers';
import { arrowName } from '@workspace/text/objectNames';
import { FigurePicture } from '@parts/pictures/FigurePicture';
import { useEditor } from '@state/transient/editor';
import { useMirrored } from '@state/user/settings';
import { RoleName } from '@ui/math/ObjectName';
import { useIsPhone } from '@ui/useMediaQuery';
import type { Item } from '@workspace/workspace';
import { AddCondition, Conditions } from '../conditions/Conditions';
import { enterSide, isJustInput, useChosenPattern } from '../editing';
import styles from './RuleCanvases.module.css';
import { SideCanvas } from './SideCanvas';

interface SideWords {
  readonly side: Side;
  readonly title: string;
  readonly drawn: string;
}

const SIDES: readonly SideWords[] = [
  { side: 'output', title: 'Output', drawn: 'created' },
  { side: 'context', title: 'Context', drawn: 'kept' },
  { side: 'input', title: 'Input', drawn: 'deleted' },
];

const THUMBNAIL = { width: 104, height: 34, radius: 4.6 };

interface Props {
  readonly figure: Figure;
  readonly sides: readonly SideWords[];
}

const DRAWN_IN: Record<Quantifier, string> = { no: 'forbidden', some: 'required', every: 'sought' };

export function RuleCanvases({ item, figure }: { item: Item; figure: Figure }) {
  const path = pathTo(figure, useChosenPattern(figure));
  const line = path.at(-1);
  const isAlone = isJustInput(item);
  const drawn = line ? DRAWN_IN[quantifierOf(line, path.length - 1)] : isAlone ? 'matched' : SIDES[2].drawn;
  const all = [...(isAlone ? [] : SIDES.slice(0, 2)), { ...SIDES[2], drawn }];
  const [isMirrored, isPhone] = [useMirrored(), useIsPhone()];
  const sides = isMirrored ? all.toReversed() : all;
  const hasCondition = patternCount(figure) > 0;
  const isAtInput = useEditor(({ side }) => side === 'input') || !isPhone || isAlone;
  return (
    <div className={styles.rule} data-has-condition={hasCondition} data-is-mirrored={isMirrored}>
      {isPhone && !isAlone ? (
        <OneSide figure={figure} sides={sides} />
      ) : (
        <AllSides figure={figure} sides={sides} />
      )}
      {isAtInput && (
        <div className={styles.condition}>
          {hasCondition ? <Conditions item={item} draft={figure} /> : <AddCondition />}
        </div>
      )}
    </div>
  );
}

function AllSides({ figure, sides }: Props) {
  const mirrored = useMirrored();
  return (
    <div className={styles.sides}>
      {sides.map((words, index) => (
        <Fragment key={words.side}>
          {index > 0 && (
            <span className={styles.inclusion}>
              <var>{arrowName('context', sides[index === 1 ? 0 : 2].side, mirrored)}</var>
              {index === 1 ? <ArrowLeft size={15} /> : <ArrowRight size={15} />}
            </span>
          )}
          <div className={styles.side} data-drawn={words.drawn}>
            <h3 data-talk="large">
              <RoleName role={words.side} /> <b>{words.title}</b>{' '}
              <span data-talk="hidden">what you draw here is {words.drawn}</span>
            </h3>
            <RuleCanvas figure={figure} {...words} />
          </div>
        </Fragment>
      ))}
    </div>
  );
}

/** A phone has room for one canvas. Small pictures of all three choose it. */
function OneSide({ figure, sides }: Props) {
  const active = useEditor((editor) => editor.side);
  const [shown] = sides.filter(({ side }) => side === active);
  return (
    <div className={styles.side} data-drawn={shown.drawn}>
      <div role="group" aria-label="Side" className={styles.switch}>
        {sides.map(({ side, title, drawn }) => (
          <button
            key={side}
            type="button"
            aria-label={title}
            aria-pressed={side === active}
            data-drawn={drawn}
            onClick={() => enterSide(side)}
          >
            <span>
              <b>{title}</b> <small>{drawn}</small>
            </span>
            <FigurePicture kind="graph" figure={picturedSide(figure, side)} room={THUMBNAIL} />
          </button>
        ))}
      </div>
      <RuleCanvas figure={figure} {...shown} />
    </div>
  );
}

const RuleCanvas = ({ figure, side, title, drawn }: SideWords & { figure: Figure }) => (
  <SideCanvas figure={figure} side={side} label={`${title} canvas`} drawn={`a ${drawn} vertex`} />
);
