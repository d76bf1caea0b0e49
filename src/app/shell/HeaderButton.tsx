import { ChevronDown, type LucideIcon } from 'lucide-react';
import type { ComponentProps } from 'react';
import { Button, IconButton } from '@ui/controls/Button';
import { useIsPhone } from '@ui/useMediaQuery';
import styles from './Header.module.css';

interface Props extends ComponentProps<'button'> {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly shortcut?: string;
  /** How it looks on a wide screen. On a phone, each is an icon over its label. */
  readonly shape?: 'text' | 'menu' | 'icon';
}

export function HeaderButton({ icon, label, shortcut, shape = 'text', ...rest }: Props) {
  if (useIsPhone()) {
    return (
      <Button look="quiet" icon={icon} className={styles.stacked} {...rest}>
        {label}
      </Button>
    );
  }
  if (shape === 'icon') return <IconButton {...{ icon, label, shortcut }} {...rest} />;
  return (
    <Button {...rest}>
      {label}
      {shape === 'menu' && <ChevronDown size={13} aria-hidden />}
    </Button>
  );
}
