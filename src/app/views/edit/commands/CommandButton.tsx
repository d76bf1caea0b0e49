import { Button, IconButton } from '@ui/controls/Button';
import { isEnabled, type Command, type CommandContext } from './commands';

interface Props {
  readonly command: Command;
  readonly context: CommandContext;
  readonly shows?: 'icon' | 'label' | 'label and key';
  readonly pressed?: boolean;
  readonly className?: string;
}

export function CommandButton({ command, context, shows = 'label', pressed, className }: Props) {
  const { label, keys, icon, run } = command;
  const shared = { icon, className, disabled: !isEnabled(command, context), onClick: run };
  if (shows === 'icon') return <IconButton look="plain" label={label} shortcut={keys[0]} {...shared} />;
  return (
    <Button aria-pressed={pressed} title={`${label} (${keys[0]})`} {...shared}>
      {label}
      {shows === 'label and key' && <kbd aria-hidden>{keys[0]}</kbd>}
    </Button>
  );
}
