import type { ModelCheck } from '@worker/simulate/modelling';
import { observableOf } from '@workspace/figure/sides';
import { plainName } from '@workspace/text/names';
import type { Workspace } from '@workspace/workspace';
import { useExportable } from '@state/exportable';
import { termsPictureFormats } from '@parts/export/formats';
import { InlineSum } from '@parts/sum/InlineSum';
import { explained } from '@ui/glossary/explained';
import { Muted, Row } from '@ui/layout';
import { InlineMath, MathName } from '@ui/math/Math';
import { ObjectName } from '@ui/math/ObjectName';
import styles from './Simulate.module.css';

const negated = (polynomial: string) =>
  `-${polynomial.replace(/ [+-] /g, (sign) => (sign === ' + ' ? ' - ' : ' + '))}`.replace('--', '');

/** H = Ĥ + H̄, a term for each transition. */
export function Hamiltonian({ workspace, rates }: { workspace: Workspace; rates: ModelCheck['rates'] }) {
  const jumps = rates.map(({ name, figure, text }, index) => ({
    key: String(index),
    coefficient: text,
    figure,
    name,
  }));
  const stays = jumps.map((term) => ({
    ...term,
    coefficient: negated(term.coefficient),
    figure: observableOf(term.figure),
  }));
  useExportable(
    'The Hamiltonian',
    termsPictureFormats([{ name: 'H' }], 'rule', 2 * jumps.length, () => [
      ...jumps.map((term) => ({ ...term, words: plainName(term.name) })),
      ...stays,
    ]),
  );
  const [hat, bar] = [<MathName key="hat" name="Ĥ" />, <ObjectName key="bar" name="H̄" />];

  return (
    <div className={styles.hamiltonian}>
      <InlineMath>
        <MathName name="H" /> = {hat} + {bar}
      </InlineMath>
      <Row role="group" aria-label="The jumps">
        <InlineMath>{hat}</InlineMath>
        {jumps.length === 0 && <InlineMath>= 0</InlineMath>}
        <InlineSum kind="rule" terms={jumps} labelOf={({ name }) => <MathName name={name} />} />
      </Row>
      <Muted>Each rule carries probability to its results, at its rate for each match.</Muted>
      <Row role="group" aria-label="The diagonal">
        <InlineMath>{bar}</InlineMath>
        {jumps.length === 0 && <InlineMath>= 0</InlineMath>}
        <InlineSum kind="rule" terms={stays} />
      </Row>
      <Muted>
        The {explained('observable')} of each rule’s input takes just as much from the state that is left, so
        the total stays 1.
        {workspace.semantics === 'dpo' && ' In DPO it counts only the matches that leave no edge dangling.'}
      </Muted>
    </div>
  );
}
