import type { Pattern, PatternTerm } from '../../../../worker/simulate/modelling';
import { picturedSide } from '../../../../workspace/figure/display';
import { highlighted } from '../../../../workspace/figure/highlights';
import { signApart } from '../../../../workspace/text/words';
import { FigurePicture } from '../../../parts/pictures/FigurePicture';
import { Polynomial } from '../../../ui/Typeset';
import styles from './Equations.module.css';

const ROOM = { width: 130, height: 46, radius: 4.6 };

const PatternPicture = ({ figure, saturated }: Pattern) => (
  <FigurePicture
    kind="graph"
    figure={picturedSide(figure, 'input')}
    room={ROOM}
    marks={saturated.length > 0 ? { highlights: highlighted('change', new Set(saturated)) } : undefined}
  />
);

/** ⟨pattern⟩: its name where it has one, with its picture underneath; otherwise just the picture. */
export function Mean({ pattern }: { pattern: Pattern }) {
  const { name } = pattern;
  const picture = <PatternPicture {...pattern} />;
  if (!name) return <span className={styles.angles}>{picture}</span>;
  return (
    <span className={styles.named}>
      <span>
        ⟨<Polynomial text={name} />⟩
      </span>
      {picture}
    </span>
  );
}

/** A pattern's count in one graph. */
export function Count({ pattern }: { pattern: Pattern }) {
  const { name } = pattern;
  const picture = <PatternPicture {...pattern} />;
  if (!name) return <span className={styles.term}>obs({picture})</span>;
  return (
    <span className={styles.named}>
      <span>
        <Polynomial text={name} />
      </span>
      {picture}
    </span>
  );
}

/** A linear combination of means, or of counts. That of the empty pattern is 1, and goes without saying. */
export function MeanSum({ terms, as: Term = Mean }: { terms: readonly PatternTerm[]; as?: typeof Mean }) {
  if (terms.length === 0) return <span>0</span>;
  return terms.map(({ coefficient, pattern }, index) => {
    const { isNegative, size } = signApart(coefficient);
    const isConstant = pattern.figure.vertices.length === 0;
    const isBracketed = size.includes(' ') && (isNegative || !isConstant);
    return (
      <span key={index} className={styles.term}>
        {(index > 0 || isNegative) && <span>{isNegative ? '−' : '+'}</span>}
        {(size !== '1' || isConstant) && (
          <span className={styles.rate}>
            {isBracketed && '('}
            <Polynomial text={size} />
            {isBracketed && ')'}
          </span>
        )}
        {!isConstant && <Term pattern={pattern} />}
      </span>
    );
  });
}
