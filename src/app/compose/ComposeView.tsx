import { Plus } from 'lucide-react';
import { Associativity } from '../associativity/Associativity';
import { newItem } from '../library/actions';
import { useChosen, useView } from '../store/view';
import { Button } from '../ui/Button';
import { EmptyState } from '../ui/layout';
import { Product } from './Product';

export function ComposeView() {
  const [third, second, first] = [useChosen('third'), useChosen('second'), useChosen('first')];
  const hasThird = useView(({ chosen }) => chosen.third !== undefined);
  if (third && second && first) {
    return hasThird ? (
      <Associativity third={third} second={second} first={first} />
    ) : (
      <Product second={second} first={first} />
    );
  }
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
