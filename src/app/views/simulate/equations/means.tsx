import type { Motif, MotifTerm } from '@worker/simulate/modelling';
import { inputAndPatterns } from '@workspace/figure/display';
import { isEmpty } from '@workspace/figure/figure';
import { highlighted } from '@workspace/figure/highlights';
import { onlyForbids } from '@workspace/figure/patterns';
import { signApart } from '@workspace/text/words';
import { FigurePicture } from '@parts/pictures/FigurePicture';
import { Polynomial } from '@ui/math/Typeset';
import styles from './Equations.module.css';

const ROOM = { width: 130, height: 46, radius: 4.6 };
/** Unknowns may differ only in their conditions, so these are drawn whatever room they take. */
const NESTED_ROOM = { ...ROOM, width: Infinity, height: Infinity };

const MotifPicture = ({ figure, saturated }: Motif) => (
  <span className={styles.motif}>
    {(onlyForbids(figure) ? inputAndPatterns(figure) : [{ figure, pattern: 0 }]).map(
      ({ figure: part, pattern = 0 }) => (
        <span key={pattern} className={pattern ? styles.pattern : styles.term}>
          <FigurePicture
            kind="graph"
            figure={part}
            room={onlyForbids(part) ? ROOM : NESTED_ROOM}
            marks={
              saturated.length > 0 ? { highlights: highlighted('change', new Set(saturated)) } : undefined
            }
          />
        </span>
      ),
    )}
  </span>
);

/** ⟨motif⟩: its name where it has one, with its picture underneath; otherwise just the picture. */
export function Mean({ motif }: { motif: Motif }) {
  const { name } = motif;
  const picture = <MotifPicture {...motif} />;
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

/** A motif's count in one graph. */
export function Count({ motif }: { motif: Motif }) {
  const { name } = motif;
  const picture = <MotifPicture {...motif} />;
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

/** A linear combination of means, or of counts. That of the empty motif is 1, and goes without saying. */
export function MeanSum({ terms, as: Term = Mean }: { terms: readonly MotifTerm[]; as?: typeof Mean }) {
  if (terms.length === 0) return <span>0</span>;
  return terms.map(({ coefficient, motif }, index) => {
    const { isNegative, size } = signApart(coefficient);
    const isConstant = isEmpty(motif.figure);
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
        {!isConstant && <Term motif={motif} />}
      </span>
    );
  });
}
