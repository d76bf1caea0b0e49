import { clsx } from 'clsx';
import { Check, ChevronDown, ChevronRight } from 'lucide-react';
import { DropdownMenu } from 'radix-ui';
import { useRef, useState, type ReactElement, type ReactNode } from 'react';
import { Button } from './Button';
import styles from './Menu.module.css';
import { useMediaQuery } from '../useMediaQuery';

interface MenuProps {
  /** The text of the menu's button, or a button of one's own. */
  readonly trigger: string | ReactElement;
  readonly align?: 'start' | 'end';
  readonly children: ReactNode;
}

export function Menu({ trigger, align = 'end', children }: MenuProps) {
  return (
    <DropdownMenu.Root modal={false}>
      <DropdownMenu.Trigger asChild>
        {typeof trigger === 'string' ? (
          <Button>
            {trigger}
            <ChevronDown size={13} aria-hidden />
          </Button>
        ) : (
          trigger
        )}
      </DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content
          className={styles.menu}
          align={align}
          sideOffset={4}
          collisionPadding={8}
          // An item may have opened a field, which must keep the focus.
          onCloseAutoFocus={(event) =>
            document.activeElement?.matches('input, textarea') && event.preventDefault()
          }
        >
          {children}
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  );
}

export function MenuItem({
  onSelect,
  note,
  isImmediate,
  children,
  ...rest
}: {
  onSelect: () => void;
  note?: string;
  /** For what a browser allows only while it handles the click. */
  isImmediate?: boolean;
  'data-control'?: string;
  children: ReactNode;
}) {
  return (
    // Any other action waits until the menu has closed and let go of the focus.
    <DropdownMenu.Item
      className={styles.item}
      onSelect={() => (isImmediate ? onSelect() : setTimeout(onSelect))}
      {...rest}
    >
      <span className={styles.text}>{children}</span>
      {note && <span className={styles.note}>{note}</span>}
    </DropdownMenu.Item>
  );
}

/** Where there is no room beside a menu, a submenu lies over it, below its own item and just as wide. */
export function Submenu({ label, children }: { label: ReactNode; children: ReactNode }) {
  const hasRoomBeside = useMediaQuery('(width >= 700px)');
  const item = useRef<HTMLDivElement>(null);
  const [itemWidth, setItemWidth] = useState(0);
  return (
    <DropdownMenu.Sub onOpenChange={() => setItemWidth(item.current?.offsetWidth ?? 0)}>
      <DropdownMenu.SubTrigger ref={item} className={styles.item}>
        <span className={styles.text}>{label}</span>
        <ChevronRight size={14} aria-hidden />
      </DropdownMenu.SubTrigger>
      <DropdownMenu.Portal>
        <DropdownMenu.SubContent
          className={clsx(styles.menu, styles.narrow)}
          collisionPadding={8}
          {...(!hasRoomBeside && { sideOffset: -itemWidth, alignOffset: 32, style: { width: itemWidth } })}
        >
          {children}
        </DropdownMenu.SubContent>
      </DropdownMenu.Portal>
    </DropdownMenu.Sub>
  );
}

/** The menu stays open, since one often toggles several. */
export function MenuToggle({
  isOn,
  onToggle,
  note,
  children,
}: {
  isOn: boolean;
  onToggle: () => void;
  note?: string;
  children: ReactNode;
}) {
  return (
    <DropdownMenu.CheckboxItem
      className={styles.item}
      checked={isOn}
      onCheckedChange={onToggle}
      onSelect={(event) => event.preventDefault()}
    >
      <Ticked note={note}>{children}</Ticked>
    </DropdownMenu.CheckboxItem>
  );
}

const Ticked = ({ note, children }: { note?: string; children: ReactNode }) => (
  <>
    <span className={styles.text}>{children}</span>
    {note && <span className={styles.note}>{note}</span>}
    <DropdownMenu.ItemIndicator asChild>
      <Check size={15} aria-hidden />
    </DropdownMenu.ItemIndicator>
  </>
);

export const MenuSeparator = () => <DropdownMenu.Separator className={styles.separator} />;

export function MenuGroup({ label, children }: { label: string; children: ReactNode }) {
  return (
    <DropdownMenu.Group className={styles.group} aria-label={label}>
      <DropdownMenu.Label className={styles.label}>{label}</DropdownMenu.Label>
      {children}
    </DropdownMenu.Group>
  );
}

interface ChoiceProps<T> {
  readonly label: string;
  readonly value: T;
  readonly options: readonly (readonly [value: T, text: string])[];
  readonly onChange: (value: T) => void;
  /** For a choice that bears on the menu's other items. */
  readonly staysOpen?: boolean;
}

export function MenuChoice<T extends string | boolean>({
  label,
  value,
  options,
  onChange,
  staysOpen,
}: ChoiceProps<T>) {
  return (
    <MenuGroup label={label}>
      <DropdownMenu.RadioGroup value={String(value)}>
        {options.map(([option, text]) => (
          <DropdownMenu.RadioItem
            key={text}
            className={styles.item}
            value={String(option)}
            onSelect={(event) => {
              if (staysOpen) event.preventDefault();
              if (option !== value) onChange(option);
            }}
          >
            <Ticked>{text}</Ticked>
          </DropdownMenu.RadioItem>
        ))}
      </DropdownMenu.RadioGroup>
    </MenuGroup>
  );
}
