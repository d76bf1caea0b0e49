import { ArrowLeftRight, Plus, Save } from 'lucide-react';
import { formatCount } from '../../engine/limits';
import type { CountedTerm } from '../../worker/tally';
import { counted } from '../../workspace/words';
import type { Item } from '../../workspace/workspace';
import { answerOf } from '../jobs/useJob';
import { newItem, saveItem } from '../library/actions';
import { ItemSelect } from '../library/ItemSelect';
import { choose, useChosen } from '../store/view';
import { Sum } from '../sum/Sum';
import { Button } from '../ui/Button';
import { EmptyState, Muted, Row, Spacer } from '../ui/layout';
import { Formula } from '../ui/Math';
import { useStateFor } from '../ui/useStateFor';
import { useProduct } from './useProduct';

export function ComposeView() {
  const [second, first] = [useChosen('second'), useChosen('first')];
  if (second && first) return <Composing second={second} first={first} />;
  return (
    <EmptyState
      title="There is no rule yet"
      text="Compose adds up all the ways to do one rule and then another."
    >
      <Button look="primary" icon={Plus} onClick={() => newItem('rule')}>
        Draw a rule
      </Button>
    </EmptyState>
  );
}

function Composing({ second, first }: { second: Item; first: Item }) {
  const { question, job } = useProduct(second.figure, first.figure);
  const [picked, pick] = useStateFor<CountedTerm>(question);
  const product = job.shown;
  const term = picked ?? answerOf(job)?.firstPage.at(0);
  return (
    <>
      <Row>
        <Muted>then</Muted>
        <ItemSelect label="Second rule" slot="second" />
        <Formula>⊙</Formula>
        <Muted>first</Muted>
        <ItemSelect label="First rule" slot="first" />
        <Button
          icon={ArrowLeftRight}
          disabled={first === second}
          onClick={() => choose({ second: first.key, first: second.key })}
        >
          Swap
        </Button>
        <Spacer />
        {product && (
          <Muted role="status" aria-label="Counts">
            {counted(product.summary.overlaps, 'overlap')} · {formatCount(product.summary.admissible)}{' '}
            admissible · {counted(product.count, 'term')}
          </Muted>
        )}
      </Row>
      <Sum kind="rule" job={job} rows={5} selected={term?.key} onSelect={pick} />
      {term && (
        <Row>
          <Muted>
            {counted(term.matches, 'match gives', 'matches give')} this term:{' '}
            {term.samples.map(({ text }) => text).join('; ')}
          </Muted>
          <Spacer />
          <Button icon={Save} onClick={() => saveItem('rule', term.figure)}>
            Save as rule
          </Button>
        </Row>
      )}
    </>
  );
}
