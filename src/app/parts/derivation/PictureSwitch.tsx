import { Button, ButtonGroup } from '@ui/controls/Button';
import { leadsTo } from '@ui/controlIds';
import { useIsDiagram } from './useIsDiagram';

export function PictureSwitch() {
  const [isDiagram, setIsDiagram] = useIsDiagram();
  return (
    <ButtonGroup label="Show the derivation as">
      <Button
        aria-pressed={!isDiagram}
        onClick={() => setIsDiagram(false)}
        {...leadsTo('Derivation canvas', 'Fit', 'Maximise the graph')}
      >
        Graph
      </Button>
      <Button
        aria-pressed={isDiagram}
        onClick={() => setIsDiagram(true)}
        {...leadsTo('Derivation diagram', 'Follow the square up close', 'Maximise the diagram')}
      >
        Squares
      </Button>
    </ButtonGroup>
  );
}
