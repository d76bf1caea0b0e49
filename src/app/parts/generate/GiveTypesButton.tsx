import { useState } from 'react';
import type { Item } from '@workspace/workspace';
import { Button } from '@ui/controls/Button';
import { onDemand } from '@ui/panes/onDemand';

const TypeDealer = onDemand(async () => (await import('./TypeDealer')).TypeDealer);

export function GiveTypesButton({ item }: { item: Item }) {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <Button onClick={() => setIsOpen(true)}>Give types…</Button>
      {isOpen && <TypeDealer item={item} onClose={() => setIsOpen(false)} />}
    </>
  );
}
