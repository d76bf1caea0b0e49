import { Fragment, type ReactNode } from 'react';
import { ObjectName } from './ObjectName';

const OBJECT = /([IKOMN]\u0304?[₁₂]+)/;

/** A tag for sentences that hold React nodes. Names of a diagram's objects in the literal text are typeset. */
export function prose(literals: TemplateStringsArray, ...values: ReactNode[]): ReactNode {
  return literals.map((literal, index) => (
    <Fragment key={index}>
      {literal.split(OBJECT).map((part, n) => (n % 2 === 1 ? <ObjectName key={n} name={part} /> : part))}
      {values[index]}
    </Fragment>
  ));
}
