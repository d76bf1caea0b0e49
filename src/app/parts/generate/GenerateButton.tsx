import { Grid3x3 } from 'lucide-react';
import { useState, type ComponentProps } from 'react';
import type { Item } from '@workspace/workspace';
import { Button } from '@ui/controls/Button';
import { dialogOnDemand } from '@ui/panes/onDemand';

const Generator = dialogOnDemand(async () => (await import('./Generator')).Generator);

interface Props extends ComponentProps<typeof Button> {
  /** An empty graph to fill. Without one, the library gets a new graph. */
  readonly into?: Item;
}

export function GenerateButton({ into, children = 'Generate a graph', ...rest }: Props) {
  const [isOpen, setIsOpen] = useState(false);
  return (
    <>
      <Button icon={Grid3x3} {...rest} onClick={() => setIsOpen(true)}>
        {children}
      </Button>
      {isOpen && <Generator into={into} onClose={() => setIsOpen(false)} />}
    </>
  );
}
