import { Fragment, useMemo } from 'react';
import { toldApart } from '@workspace/edits/distinctIds';
import { FigurePicture } from '@parts/pictures/FigurePicture';
import { useMirrored } from '@state/user/settings';
import { chosenItem, useChosen } from '@state/chosen';
import { useIsPhone, useIsTall } from '@ui/useMediaQuery';
import styles from './Factors.module.css';
import { showChain, type Factor } from '@state/chain';
import { choose } from '@state/view';
import { FactorSelect } from './FactorSelect';

const LABELS = { third: 'Third rule', second: 'Second rule', first: 'First rule' };
type FactorSlot = keyof typeof LABELS;

const ROOMS = {
  phone: { width: 140, height: 62, radius: 8 },
  usual: { width: 230, height: 78, radius: 10.5 },
  tall: { width: 340, height: 124, radius: 16 },
};

/** The rules of a product, in the direction in which rules are drawn: "Unlink after Fork", or "Fork then Unlink". */
export function Factors({ hasThird = false, isPictured = false }) {
  const mirrored = useMirrored();
  const slots: FactorSlot[] = hasThird ? ['third', 'second', 'first'] : ['second', 'first'];
  return (
    <div
      role="group"
      aria-label="Order of the rules"
      className={styles.factors}
      data-is-pictured={isPictured}
    >
      {(mirrored ? slots.toReversed() : slots).map((slot, index) => (
        <Fragment key={slot}>
          {index > 0 && <span className={styles.order}>{mirrored ? 'then' : 'after'}</span>}
          <div className={styles.factor}>
            <SlotSelect slot={slot} slots={slots} />
            {isPictured && <FactorPicture slot={slot} />}
          </div>
        </Fragment>
      ))}
    </div>
  );
}

/** A named sum makes the product a chain. */
function SlotSelect({ slot, slots }: { slot: FactorSlot; slots: readonly FactorSlot[] }) {
  const item = useChosen(slot);
  const change = (factor: Factor) =>
    typeof factor === 'string'
      ? showChain(
          slots.flatMap((other): Factor | [] => (other === slot ? factor : (chosenItem(other) ?? []))),
        )
      : choose({ [slot]: factor.key });
  return item && <FactorSelect label={LABELS[slot]} factor={item} onChange={change} />;
}

/** A rule under the names that it has in the product. A graph stands for its observable, which is a rule. */
function FactorPicture({ slot }: { slot: FactorSlot }) {
  const [first, second] = [useChosen('first')?.figure, useChosen('second')?.figure];
  const figures = useMemo(() => first && second && toldApart([first, second]), [first, second]);
  const [isPhone, isTall] = [useIsPhone(), useIsTall()];
  const room = ROOMS[isPhone ? 'phone' : isTall ? 'tall' : 'usual'];
  return figures && <FigurePicture kind="rule" figure={figures[slot === 'first' ? 0 : 1]} room={room} />;
}
