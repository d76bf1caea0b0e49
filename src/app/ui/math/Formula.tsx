import { VisuallyHidden } from 'radix-ui';
import { Fragment, type ReactNode } from 'react';
import { termsOf, type Factor, type Term } from '@workspace/text/closedFormula';
import styles from './Formula.module.css';
import { Fraction, MathName } from './Math';

const NARROW_SPACE = '\u202f';

/** A closed form's text, with real fractions and with `exp`, `sqrt`, `sin` and `cos`. Lines break between terms. */
export const Formula = ({ text }: { text: string }) => (
  <span className={styles.formula}>{sum(termsOf(text), true)}</span>
);

/** Fractions stack only where there is room: not in an exponent, a function or another fraction. */
function sum(terms: readonly Term[], stacks: boolean): ReactNode {
  return terms.map(({ isNegative, over, under, after }, index) => {
    const sign = index === 0 ? isNegative && '−' : `${isNegative ? '−' : '+'}\u00a0`;
    const isWhole = stacks && !after.some(({ kind }) => kind === 'bracket');
    return (
      <Fragment key={index}>
        {index > 0 && ' '}
        <span className={isWhole ? styles.term : undefined}>
          {sign}
          {under.length > 0 && fraction(over, under, stacks)}
          <span>
            {under.length > 0 && after.length > 0 && (stacks ? NARROW_SPACE : ' · ')}
            {product(after, stacks)}
          </span>
        </span>
      </Fragment>
    );
  });
}

function fraction(over: readonly Factor[], under: readonly Factor[], stacks: boolean): ReactNode {
  if (stacks)
    return (
      <span className={styles.fraction}>
        <Fraction over={bare(over)} under={bare(under)} />
      </span>
    );
  return (
    <>
      {product(over, false)}
      {under.map((divisor, index) => (
        <Fragment key={index}>/{factor(divisor, false)}</Fragment>
      ))}
    </>
  );
}

/** Without the brackets that a fraction's bar or an exponent's place makes needless. */
function bare(factors: readonly Factor[]): ReactNode {
  const [first] = factors;
  return factors.length === 1 && first.kind === 'bracket' ? sum(first.terms, false) : product(factors, false);
}

const product = (factors: readonly Factor[], stacks: boolean): ReactNode =>
  factors.map((part, index) => (
    <Fragment key={index}>
      {index > 0 && ((part.kind === 'power' ? part.base : part).kind === 'number' ? ' · ' : NARROW_SPACE)}
      {factor(part, stacks)}
    </Fragment>
  ));

const isTall = (part: Factor): boolean =>
  part.kind === 'power'
    ? isTall(part.base)
    : part.kind === 'bracket' &&
      part.terms.some(({ under, after }) => under.length > 0 || after.some(isTall));

const holdsExponential = (terms: readonly Term[]): boolean =>
  terms.some(({ after }) =>
    after.some((part) =>
      part.kind === 'call' ? part.name === 'exp' : part.kind === 'bracket' && holdsExponential(part.terms),
    ),
  );

function factor(part: Factor, stacks: boolean): ReactNode {
  switch (part.kind) {
    case 'number':
      return part.text;
    case 'name':
      return <MathName name={part.text} />;
    case 'bracket': {
      const className = stacks && isTall(part) ? styles.tall : undefined;
      return (
        <>
          <span className={className}>(</span>
          {sum(part.terms, className !== undefined)}
          <span className={className}>)</span>
        </>
      );
    }
    case 'power': {
      const isExponential = part.base.kind === 'call' && part.base.name === 'exp';
      return (
        <>
          {isExponential ? <>({factor(part.base, stacks)})</> : factor(part.base, stacks)}
          <sup className={stacks && isTall(part) ? styles.high : undefined}>{bare([part.exponent])}</sup>
        </>
      );
    }
    case 'call':
      // An exponent within an exponent is too small to read.
      if (part.name === 'exp' && holdsExponential(part.terms))
        return <>exp{factor({ kind: 'bracket', terms: part.terms }, stacks)}</>;
      return call(part.name, sum(part.terms, false));
  }
}

function call(name: string, argument: ReactNode): ReactNode {
  if (name === 'exp')
    return (
      <>
        e<sup>{argument}</sup>
      </>
    );
  if (name === 'sqrt')
    return (
      <span className={styles.root}>
        <VisuallyHidden.Root>√(</VisuallyHidden.Root>
        {argument}
        <VisuallyHidden.Root>)</VisuallyHidden.Root>
      </span>
    );
  return (
    <>
      {name}({argument})
    </>
  );
}
