import { Fragment, type ReactNode } from 'react';
import type { EquationReport, SolutionReport } from '@workspace/model/generatingReport';
import { withValue } from '@workspace/model/modelWords';
import type { Letters } from '@workspace/model/generatingText';
import { Formula } from '@ui/math/Formula';
import { MathName } from '@ui/math/Math';
import styles from './Generating.module.css';
import { Evolution, symbolsOf } from './symbols';

const joined = (parts: readonly ReactNode[], between: string) =>
  parts.map((part, index) => (
    <Fragment key={index}>
      {index > 0 && between}
      {part}
    </Fragment>
  ));

const equality = (sides: readonly string[]) =>
  joined(
    sides.map((side) => <Formula key={side} text={side} />),
    ' = ',
  );

/** One equation of a generating function, with its solution and its limit if it has them. */
export function Solution({
  name,
  equation,
  letters,
}: {
  name: string;
  equation: EquationReport;
  letters: Letters;
}) {
  const { M, N, t, lambda } = symbolsOf(letters);
  const { operator, starts, solution } = equation;
  const counts = starts.map(({ count, probability }) =>
    probability === '1' ? count : `${count} with probability ${probability}`,
  );
  return (
    <dl className={styles.answer}>
      <dt>Its equation</dt>
      <dd>
        <Evolution operator={operator} letters={letters} />
      </dd>
      <dt>Its start</dt>
      <dd>
        {M}(0; {lambda}) = <Formula text={`exp(${letters.variable}*${letters.count})`} />
        <span className={styles.aside}>
          for {N} = {counts.join(', ')}.{starts.length > 1 && <> Take the mean of {M} over these.</>}
        </span>
      </dd>
      <dt>{solution ? 'Its solution' : 'Not solved'}</dt>
      {solution ? (
        <>
          <dd>
            {M}({t}; {lambda}) = <Formula text={solution.formula} />
            {solution.abbreviated && (
              <>
                <span className={styles.aside}>where</span>{' '}
                {equality([letters.abbreviation, solution.abbreviated])}
              </>
            )}
            <Reading solution={solution} />
          </dd>
          <dt>In the long run</dt>
          <dd className={styles.sentence}>
            <MathName name={name} /> {solution.limit.words}
            {solution.limit.parameters.map((parameter, index) => (
              <Fragment key={index}>
                {index === 0 ? ', with' : ' and'} {parameter.name}{' '}
                <span className={styles.math}>{equality(withValue(parameter))}</span>
              </Fragment>
            ))}
            .
          </dd>
        </>
      ) : (
        <dd className={styles.sentence}>There is no formula here, since {equation.unsolved}.</dd>
      )}
    </dl>
  );
}

/** Which process the formula is that of. */
function Reading({ solution: { rates, assumptions, limit } }: { solution: SolutionReport }) {
  const process = rates.map(({ name, formula }) => (
    <Fragment key={name}>
      {name} at rate <Formula text={formula} />
      {name !== 'immigration' && ' for each one'}
    </Fragment>
  ));
  return (
    <p className={styles.words}>
      {limit.kind === 'binomial'
        ? 'This is a fixed number of places, each of which fills and empties by itself. '
        : rates.length > 0 && <>This is the process of {joined(process, ', and ')}. </>}
      {assumptions.length > 0 && (
        <>The formula has this form while {joined(assumptions.map(equality), ' and ')}.</>
      )}
    </p>
  );
}
