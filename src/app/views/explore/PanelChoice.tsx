import type { ExplorePanel } from '@workspace/view';
import { showInExplore } from '@state/view';
import { Button, ButtonGroup } from '@ui/controls/Button';
import { leadsTo } from '@ui/controlIds';

const NAMES: Record<ExplorePanel, string> = {
  states: 'States',
  conflicts: 'Conflicts',
  dependencies: 'Dependencies',
};

/** The controls of each panel, which a lesson may ring. */
const CONTROLS: Record<ExplorePanel, readonly string[]> = {
  states: [
    ...['Steps', 'Walk', 'Graph canvas', 'Rules without a match', 'Maximise the game'],
    ...['Restart', 'Back', 'Forward', 'Random step', 'Run on', 'Save as graph', 'Open in Apply'],
    ...['Runs', 'Play a cycle', 'Find', 'Draw all', 'Picture of the state space', 'Maximise the state space'],
    ...['Zoom in', 'Zoom out', 'Fit the state space'],
  ],
  conflicts: ['Common successor', 'Steps to search', 'Confluence', 'Show that case'],
  dependencies: ['Open its term in Compose'],
};
const IN_EITHER_TABLE = [
  ...['What the table counts', 'Kind', 'Maximise the conflicts'],
  ...['The case', 'What happens', 'Why no case', 'Open both steps', 'Previous case', 'Next case'],
];

/** Chooses the one thing that Explore shows. */
export function PanelChoice({ panels, shown }: { panels: readonly ExplorePanel[]; shown?: ExplorePanel }) {
  if (panels.length < 2) return null;
  const table = shown === 'dependencies' ? shown : 'conflicts';
  return (
    <ButtonGroup label="What to explore">
      {panels.map((panel) => (
        <Button
          key={panel}
          aria-pressed={panel === shown}
          onClick={() => showInExplore(panel)}
          {...leadsTo(...CONTROLS[panel], ...(panel === table ? IN_EITHER_TABLE : []))}
        >
          {NAMES[panel]}
        </Button>
      ))}
    </ButtonGroup>
  );
}
