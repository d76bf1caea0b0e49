import type { ReactNode } from 'react';
import type { Letters } from '@workspace/model/generatingText';
import { Formula } from '@ui/math/Formula';
import { Fraction, MathName } from '@ui/math/Math';
import styles from './Generating.module.css';

/** The signs that recur in a generating function's formulas, in the letters that a model leaves free. */
export function symbolsOf({ variable, time, observable, count }: Letters) {
  const [M, t, O, N, lambda] = ['M', time, observable, count, variable].map((name) => (
    <MathName key={name} name={name} />
  ));
  return {
    ...{ M, t, O, N, lambda },
    H: <MathName name="H" />,
    R: <MathName name="R" />,
    exponential: <Formula text={`exp(${variable}*${observable})`} />,
    inverse: <Formula text={`exp(-${variable}*${observable})`} />,
    byVariable: <MathName name={`partial_${variable}`} />,
    change: (
      <>
        <Fraction over="∂" under={<>∂{t}</>} />
        {M}
      </>
    ),
  };
}

/** A formula on a line of its own. */
export const Display = ({ children }: { children: ReactNode }) => (
  <p className={styles.display}>{children}</p>
);

export const Evolution = ({ operator, letters }: { operator: string; letters: Letters }) => {
  const { change, M } = symbolsOf(letters);
  return operator === '0' ? (
    <>{change} = 0</>
  ) : (
    <>
      {change} = (<Formula text={operator} />) {M}
    </>
  );
};
