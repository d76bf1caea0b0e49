import type { ReactNode } from 'react';
import type { Contribution } from '@worker/simulate/modelling';
import { InlineSum } from '@parts/sum/InlineSum';
import { MathName } from '@ui/math/Math';
import { Polynomial } from '@ui/math/Typeset';
import styles from './Equations.module.css';

type Props = Pick<Contribution, 'rule' | 'rate' | 'commutator'> & { readonly observable: string };

/** How a rule's row begins in a derivation: its rate, and its commutator with the observable. */
export const CommutatorCells = ({
  observable,
  rule,
  rate,
  commutator,
  index,
}: Props & { index?: ReactNode }) => (
  <>
    <td className={styles.rate}>
      <Polynomial text={rate} />
    </td>
    <th scope="row">
      [<MathName name={observable} />, <MathName name={rule} />
      {index}]
    </th>
    <td>
      {commutator.length > 0 ? (
        <InlineSum kind="rule" terms={commutator} />
      ) : (
        <span className={styles.zero}>= 0</span>
      )}
    </td>
  </>
);
