import { Plus } from 'lucide-react';
import { noCloningInDpo } from '@engine/notDefined';
import { figureClones } from '@workspace/figure/figure';
import { plainName } from '@workspace/text/names';
import { newItem } from '@state/library';
import { setSemantics } from '@state/semantics';
import { useView } from '@state/view';
import { useChosen } from '@state/chosen';
import { useTheory } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { EmptyState, Row } from '@ui/layout';
import { onDemand } from '@ui/panes/onDemand';
import { Factors } from './Factors';
import { Product } from './Product';

const Associativity = onDemand(async () => (await import('./associativity/Associativity')).Associativity);

export function ComposeView() {
  const [third, second, first] = [useChosen('third'), useChosen('second'), useChosen('first')];
  const hasThird = useView(({ chosen }) => chosen.third !== undefined);
  const { semantics } = useTheory();
  const cloning = [hasThird ? third : undefined, second, first].find(
    (item) => item && semantics === 'dpo' && figureClones(item.figure),
  );
  if (cloning) {
    return (
      <>
        <Row>
          <Factors hasThird={hasThird} />
        </Row>
        <EmptyState title="This product is not defined" text={noCloningInDpo(plainName(cloning.name))}>
          <Button look="primary" onClick={() => setSemantics('sqpo')}>
            Switch to SqPO
          </Button>
        </EmptyState>
      </>
    );
  }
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
