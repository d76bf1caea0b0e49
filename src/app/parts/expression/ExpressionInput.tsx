import { Popover } from 'radix-ui';
import { useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { useWorkspace } from '@state/workspace';
import { useStateFor } from '@ui/useStateFor';
import styles from './ExpressionInput.module.css';
import { nameSuggestionsAt, type NameSuggestion } from './nameSuggestions';

interface Props {
  readonly id: string;
  readonly label: string;
  readonly text: string;
  readonly placeholder?: string;
  readonly isFaulty?: boolean;
  readonly onChange: (text: string) => void;
  readonly onEnter?: () => void;
  /** For the arrow keys, while there is no suggestion to choose. Down is 1. */
  readonly onMove?: (by: number) => void;
  readonly onEscape?: () => void;
  readonly onBlur?: () => void;
  /** What is seen in place of the text while the focus is elsewhere. */
  readonly children?: ReactNode;
}

/** Types into a field as the keyboard would, and leaves the caret `back` characters from the end of the text. */
export function typeInto(
  field: HTMLTextAreaElement,
  text: string,
  back = 0,
  start = field.selectionStart,
): void {
  field.focus();
  field.setRangeText(text, start, field.selectionEnd);
  field.setSelectionRange(start + text.length - back, start + text.length - back);
  field.dispatchEvent(new Event('input', { bubbles: true }));
}

/** The field of an expression. Tab takes the first suggestion; Enter takes one only after the arrows have chosen it. */
export function ExpressionInput(props: Props) {
  const { id, label, text, placeholder, isFaulty, onChange, onEnter, onMove, onEscape, onBlur, children } =
    props;
  const field = useRef<HTMLTextAreaElement>(null);
  const listId = useId();
  const workspace = useWorkspace();
  const [caret, setCaret] = useState<number>();
  const [active, setActive] = useStateFor<number>(text);
  const suggestions = caret === undefined ? [] : nameSuggestionsAt(text, caret, workspace);
  const isOpen = suggestions.length > 0;

  const accept = ({ text, start }: NameSuggestion) =>
    field.current && typeInto(field.current, text, 0, start);
  const walk = (by: number) =>
    setActive(((active ?? (by > 0 ? -1 : 0)) + by + suggestions.length) % suggestions.length);
  const keys: Partial<Record<string, () => void>> = {
    Enter: () => (isOpen && active !== undefined ? accept(suggestions[active]) : onEnter?.()),
    ArrowDown: () => (isOpen ? walk(1) : onMove?.(1)),
    ArrowUp: () => (isOpen ? walk(-1) : onMove?.(-1)),
    Escape: () => (isOpen ? setCaret(undefined) : onEscape?.()),
    ...(isOpen && { Tab: () => accept(suggestions[active ?? 0]) }),
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const action = keys[event.key];
    if (!action || (event.shiftKey && event.key !== 'Enter')) return;
    event.preventDefault();
    action();
  };

  return (
    <Popover.Root open={isOpen}>
      <Popover.Anchor className={styles.field} data-has-face={children !== undefined}>
        <span className={styles.mirror} aria-hidden>
          {text}
        </span>
        <span className={styles.face} aria-hidden>
          {children}
        </span>
        <textarea
          ref={field}
          rows={1}
          value={text}
          placeholder={placeholder}
          id={id}
          aria-label={label}
          aria-invalid={isFaulty}
          aria-autocomplete="list"
          aria-controls={isOpen ? listId : undefined}
          aria-activedescendant={isOpen && active !== undefined ? `${listId}-${active}` : undefined}
          spellCheck={false}
          autoCapitalize="off"
          autoComplete="off"
          onKeyDown={onKeyDown}
          onInput={({ currentTarget }) => {
            setCaret(currentTarget.selectionEnd);
            onChange(currentTarget.value.replace(/[\r\n]/g, ' '));
          }}
          onSelect={({ currentTarget }) => currentTarget.selectionEnd !== caret && setCaret(undefined)}
          onBlur={() => {
            setCaret(undefined);
            onBlur?.();
          }}
        />
      </Popover.Anchor>
      <Popover.Portal>
        <Popover.Content
          id={listId}
          role="listbox"
          aria-label="Names"
          align="start"
          sideOffset={2}
          className={styles.suggestions}
          onOpenAutoFocus={(event) => event.preventDefault()}
          onCloseAutoFocus={(event) => event.preventDefault()}
          onMouseDown={(event) => event.preventDefault()}
        >
          {suggestions.map((suggestion, index) => (
            <div
              key={suggestion.text}
              id={`${listId}-${index}`}
              role="option"
              aria-selected={index === active}
              onClick={() => accept(suggestion)}
            >
              <code>{suggestion.text}</code>
              <span>{suggestion.meaning}</span>
              {index === (active ?? 0) && <kbd aria-hidden>Tab</kbd>}
            </div>
          ))}
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  );
}
