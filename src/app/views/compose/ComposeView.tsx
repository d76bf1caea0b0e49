import { Plus } from 'lucide-react';
import { isDefinedIn } from '@workspace/figure/figure';
import { NoCloning } from '@parts/semantics/NoCloning';
import { newItem } from '@state/library';
import { useView } from '@state/view';
import { useChosen } from '@state/chosen';
import { useTheory } from '@state/workspace';
import { Button } from '@ui/controls/Button';
import { EmptyState, Row } from '@ui/layout';
import { onDemand } from '@ui/panes/onDemand';
import { Factors } from './Factors';
import { Product } from './Product';
import { useChain } from '@state/chain';

const Associativity = onDemand(async () => (await import('./associativity/Associativity')).Associativity);

const Chain = onDemand(async () => (await import('./chain/Chain')).Chain);

export function ComposeView() {
  const [third, second, first] = [useChosen('third'), useChosen('second'), useChosen('first')];
  const hasThird = useView(({ chosen }) => chosen.third !== undefined);
  const theory = useTheory();
  const chain = useChain();
  if (chain) return <Chain factors={chain} />;
  const cloning = [hasThird ? third : undefined, second, first].find(
    (item) => item && !isDefinedIn(theory, item.figure),
  );
  if (cloning) {
    return (
      <>
        <Row>
          <Factors hasThird={hasThird} />
        </Row>
        <NoCloning rule={cloning} title="This product is not defined" />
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
