import { Focus } from 'lucide-react';
import { IconButton } from '@ui/controls/Button';
import { useCloseUp } from './useCloseUp';

export function CloseUpButton() {
  const [isCloseUp, toggle] = useCloseUp();
  return (
    <IconButton
      look="plain"
      icon={Focus}
      label="Follow the square up close"
      aria-pressed={isCloseUp}
      onClick={toggle}
    />
  );
}
