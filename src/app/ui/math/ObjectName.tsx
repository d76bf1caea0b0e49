import { use } from 'react';
import { objectName, type ObjectRole } from '@workspace/text/objectNames';
import styles from './Math.module.css';
import { MirroredContext } from './notation';

const SUBSCRIPTS = '₀₁₂₃';
const MACRON = '\u0304';

/** Typesets a name such as K̄₁ or X′, whose marks few fonts place well. */
export function ObjectName({ name }: { name: string }) {
  const digits = Array.from(name, (character) => SUBSCRIPTS.indexOf(character)).filter((digit) => digit >= 0);
  return (
    <var dir="ltr" className={styles.name}>
      <span className={name.includes(MACRON) ? styles.barred : undefined}>{name[0]}</span>
      {name.includes('′') && '′'}
      <sub>{digits.join('')}</sub>
    </var>
  );
}

/** An object of the diagrams, in the user's notation. */
export const RoleName = ({ role }: { role: ObjectRole }) => (
  <ObjectName name={objectName(role, use(MirroredContext))} />
);
