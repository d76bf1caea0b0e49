import { clsx } from 'clsx';
import type { LucideIcon } from 'lucide-react';
import type { ComponentProps, ReactNode } from 'react';
import styles from './Button.module.css';

interface Props extends ComponentProps<'button'> {
  readonly look?: 'plain' | 'primary' | 'quiet';
  readonly icon?: LucideIcon;
}

export function Button({ look = 'plain', icon: Icon, className, children, ...rest }: Props) {
  return (
    <button type="button" className={clsx(styles.button, styles[look], className)} {...rest}>
      {Icon && <Icon size={15} aria-hidden />}
      {children}
    </button>
  );
}

interface IconProps extends Props {
  readonly label: string;
  readonly shortcut?: string;
}

export function IconButton({ label, shortcut, look = 'quiet', className, ...rest }: IconProps) {
  const title = shortcut ? `${label} (${shortcut})` : label;
  return (
    <Button
      aria-label={label}
      title={title}
      look={look}
      className={clsx(styles.square, className)}
      {...rest}
    />
  );
}

/** Buttons of which one is pressed. */
export function ButtonGroup({ label, children }: { label: string; children: ReactNode }) {
  return (
    <div role="group" aria-label={label} className={styles.group}>
      {children}
    </div>
  );
}
