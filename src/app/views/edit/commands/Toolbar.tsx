import { useEditor, type Tool } from '@state/transient/editor';
import { ButtonGroup } from '@ui/controls/Button';
import { Muted, Row, Spacer } from '@ui/layout';
import { useIsPhone } from '@ui/useMediaQuery';
import styles from '../Edit.module.css';
import { CommandButton } from './CommandButton';
import { COMMANDS, type CommandContext } from './commands';

const ADVICE: Record<Tool, string> = {
  select: 'Click or drag a box to select. Drag a vertex to move it.',
  vertex: 'Click empty space to add a vertex.',
  edge: 'Drag from a vertex to another, to itself for a loop, or to empty space.',
};

export function Toolbar({ context }: { context: CommandContext }) {
  const tool = useEditor((editor) => editor.tool);
  const started = useEditor((editor) => editor.edgeFrom !== undefined);
  const isPhone = useIsPhone();
  const icons = (label: string, names: readonly (keyof typeof COMMANDS)[]) => (
    <ButtonGroup label={label}>
      {names.map((name) => (
        <CommandButton key={name} command={COMMANDS[name]} context={context} shows="icon" />
      ))}
    </ButtonGroup>
  );
  return (
    <Row className={styles.toolbar}>
      <ButtonGroup label="Tools">
        {(['select', 'vertex', 'edge'] as const).map((name) => (
          <CommandButton
            key={name}
            command={COMMANDS[name]}
            context={context}
            shows="label and key"
            pressed={name === tool}
          />
        ))}
      </ButtonGroup>
      <Muted className={styles.advice} data-talk="hidden">
        {started ? 'Now choose where the edge ends. Esc gives up.' : ADVICE[tool]}
      </Muted>
      <Spacer />
      {!isPhone && <span data-talk="hidden">{icons('Clipboard', ['copy', 'paste'])}</span>}
      <CommandButton command={COMMANDS.tidy} context={context} shows={isPhone ? 'icon' : 'label'} />
      {icons('Zoom', isPhone ? ['fit'] : ['zoomOut', 'fit', 'zoomIn'])}
    </Row>
  );
}
