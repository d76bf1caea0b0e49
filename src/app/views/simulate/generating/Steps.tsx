import type { ReactNode } from 'react';
import type { GeneratingView, RuleRow } from '@worker/simulate/generating';
import { bracketed } from '@workspace/text/words';
import { Formula } from '@ui/math/Formula';
import { explained } from '@ui/glossary/explained';
import { MathName } from '@ui/math/Math';
import { Count, MeanSum } from '../equations/means';
import styles from './Generating.module.css';
import { Display, Evolution, symbolsOf } from './symbols';
import { CommutatorCells } from '../equations/CommutatorCells';

interface Props {
  readonly view: GeneratingView;
}

/** The derivation of a generating function's equation, as far as it goes (Behr 2019, section 6). */
export const Steps = ({ view }: Props) => (
  <ol aria-label="Steps of the derivation" className={styles.steps}>
    <Conjugation view={view} />
    <Commutators view={view} />
    <Exponentials view={view} />
    {view.stopsAt !== 'exponential' && <Closure view={view} />}
    {!view.stopsAt && <Derivatives view={view} />}
  </ol>
);

const Step = ({ title, children }: { title: ReactNode; children: ReactNode }) => (
  <li>
    <b>{title}</b>
    {children}
  </li>
);

const Stop = ({ children }: { children: ReactNode }) => (
  <p className={styles.stop}>
    <b>It stops here.</b> {children}
  </p>
);

const Names = ({ rows }: { rows: readonly RuleRow[] }) =>
  rows.map(({ rule }, index) => (
    <span key={index}>
      {index > 0 && ', '}
      <MathName name={rule} />
    </span>
  ));

function Conjugation({ view }: Props) {
  const { change, exponential, inverse, H, O, lambda } = symbolsOf(view.letters);
  return (
    <Step title={<>Move the exponential past {H}</>}>
      <Display>
        {change} = ⟨| {exponential} {H} |Ψ⟩ = ⟨| ({exponential} {H} {inverse}) {exponential} |Ψ⟩
      </Display>
      <p className={styles.words}>
        The bracket is the series {H} + {lambda} [{O}, {H}] + {lambda}²/2 [{O}, [{O}, {H}]] + …, whose first
        term drops out, since ⟨| {H} = 0. Observables commute, so the others need only the rules of {H}.
      </p>
    </Step>
  );
}

const changesCount = ({ isLeftOut, commutator }: RuleRow) => !isLeftOut && commutator.length > 0;

/** Tells the parts of one rule apart. */
const indexOf = (jump: RuleRow['jump']) => <sub>{jump?.size.replace('-', '−')}</sub>;

function Commutators({ view }: Props) {
  const { O } = symbolsOf(view.letters);
  return (
    <Step
      title={
        <>
          Take each rule’s {explained('commutator')} with {O}
        </>
      }
    >
      <table aria-label="Commutators">
        <tbody>
          {view.rows.map(({ rule, rate, commutator, jump, isLeftOut, isPart }, index) => (
            <tr key={index}>
              <CommutatorCells
                observable={view.letters.observable}
                index={isPart && indexOf(jump)}
                {...{ rule, rate, commutator }}
              />
              <td className={styles.multiple}>
                {jump && !isPart && commutator.length > 0 && (
                  <>
                    = {{ '1': '', '-1': '−' }[jump.size] ?? <Formula text={jump.size} />}{' '}
                    <MathName name={rule} />
                  </>
                )}
              </td>
              <td className={styles.words}>
                {isLeftOut
                  ? 'is left out: its rate is 0'
                  : effectOf(jump?.size) + (isPart ? ', at some of its matches' : '')}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Step>
  );
}

function effectOf(jump?: string): string {
  if (jump === undefined) return 'is no multiple of the rule';
  if (jump === '0') return 'leaves the count alone';
  return jump.startsWith('-') ? `lowers the count by ${jump.slice(1)}` : `raises the count by ${jump}`;
}

function Exponentials({ view }: Props) {
  const { O, R, change, exponential } = symbolsOf(view.letters);
  const rows = view.rows.filter(changesCount);
  const k = <MathName name="k" />;
  return (
    <Step title="Sum the series">
      <p className={styles.words}>
        If [{O}, {R}] = {k} {R}, each further commutator gives one more factor {k}, and the terms after the
        first add up to (
        <Formula text={`exp(k*${view.letters.variable})`} /> − 1) {R}.
      </p>
      {view.stopsAt === 'exponential' ? (
        <Stop>
          There is no such {k} for <Names rows={rows.filter(({ jump }) => !jump)} />. The commutator has other
          rules in it, since the change of the count depends on what lies round the match.
        </Stop>
      ) : (
        <Display>
          {change} = {rows.length === 0 && 0}
          {rows.map(({ rule, rate, jump, isPart }, index) => (
            <span key={index}>
              {index > 0 && ' + '}
              <span className={styles.term}>
                <Formula
                  text={`${rate === '1' ? '' : `${bracketed(rate)}*`}(${jump?.exponential ?? 1} - 1)`}
                />{' '}
                ⟨| <MathName name={rule} />
                {isPart && indexOf(jump)} {exponential} |Ψ⟩
              </span>
            </span>
          ))}
        </Display>
      )}
      {view.stopsAt !== 'exponential' && rows.some(({ isPart }) => isPart) && (
        <p className={styles.words}>
          A rule with the index {k} stands for those of its matches that change {O} by {k}.
        </p>
      )}
    </Step>
  );
}

function Closure({ view }: Props) {
  const { O, M } = symbolsOf(view.letters);
  const { activities, equations } = view;
  return (
    <Step title={<>Apply {explained('jump closure')}</>}>
      <p className={styles.words}>
        After ⟨| a rule only counts the matches at which it can fire. Rules that change {O} alike are added
        up, each times its rate.
        {view.usesConstants && ' A count that no rule changes has the value that it starts with.'}
      </p>
      {activities.length > 0 && (
        <table aria-label="Jump closure">
          <thead>
            <tr>
              <th>Change</th>
              <th>By</th>
              <th>At the rate</th>
              <th>In terms of {O}</th>
            </tr>
          </thead>
          <tbody>
            {activities.map(({ jump, motifs, isPolynomial }, index) => (
              <tr key={jump}>
                <th scope="row">{jump.startsWith('-') ? `−${jump.slice(1)}` : `+${jump}`}</th>
                <td>
                  <Names rows={view.rows.filter((row) => changesCount(row) && row.jump?.size === jump)} />
                </td>
                <td>
                  <span className={styles.row}>
                    <MeanSum terms={motifs} as={Count} />
                  </span>
                </td>
                <td>
                  {equations.map(({ polynomials }, n) => (
                    <div key={n}>
                      = <Formula text={polynomials[index]} />
                    </div>
                  ))}
                  {view.stopsAt && (
                    <span className={styles.words}>{isPolynomial ? 'a polynomial' : 'no polynomial'}</span>
                  )}
                </td>
              </tr>
            ))}
          </tbody>
        </table>
      )}
      {view.stopsAt && (
        <Stop>
          A rate counts something that {O} does not tell, so the equation needs more than {M}.
        </Stop>
      )}
    </Step>
  );
}

function Derivatives({ view: { letters, equations } }: Props) {
  const { O, exponential, byVariable } = symbolsOf(letters);
  return (
    <Step title={<>Turn each {O} into a derivative</>}>
      <p className={styles.words}>
        Since {O} {exponential} = {byVariable} {exponential}, the rates come out of the mean:
      </p>
      {equations.map(({ operator }, index) => (
        <Display key={index}>
          <Evolution operator={operator} letters={letters} />
        </Display>
      ))}
    </Step>
  );
}
