import { useEffect, useRef, type KeyboardEvent } from 'react';
import type { Figure } from '@workspace/figure/figure';
import { useDirected } from '@state/workspace';
import { choosePattern } from '../editing';
import { backToCanvas } from '../fields';
import styles from './Conditions.module.css';
import { removeChosenLine } from './lineActions';
import { drawableLines, outlineOf, type Line } from './outline';

interface Props {
  readonly draft: Figure;
  readonly chosen: number;
  readonly isConstraint?: boolean;
}

/** A condition as an outline. The chosen line is the one that the input's canvas shows. */
export function ConditionTree({ draft, chosen, isConstraint }: Props) {
  const tree = useRef<HTMLUListElement>(null);
  const keepsFocus = useRef(false);
  const root = outlineOf(draft, useDirected(), isConstraint);
  const lines = drawableLines(draft);
  useEffect(() => {
    if (keepsFocus.current) tree.current?.querySelector<HTMLElement>('[aria-selected=true]')?.focus();
    keepsFocus.current = false;
  });

  const onKeyDown = (event: KeyboardEvent) => {
    const around = (line: Line): Line[] =>
      line.id === chosen
        ? [line]
        : line.inner.map(around).flatMap((path) => (path.length > 0 ? [line, ...path] : []));
    const path = around(root).filter(({ isGroup }) => !isGroup);
    const at = lines.indexOf(chosen);
    const go =
      (id = chosen) =>
      () =>
        choosePattern(id);
    const actions: Partial<Record<string, () => void>> = {
      ArrowDown: go(lines.at(at + 1)),
      ArrowUp: go(lines[Math.max(0, at - 1)]),
      ArrowRight: go(path.at(-1)?.inner.length ? lines[at + 1] : chosen),
      ArrowLeft: go(path.at(-2)?.id),
      Home: go(0),
      End: go(lines.at(-1)),
      Delete: removeChosenLine,
      Backspace: removeChosenLine,
      Enter: () => {
        choosePattern(chosen);
        backToCanvas('key');
      },
    };
    const action = actions[event.key];
    if (!action) return;
    event.preventDefault();
    event.stopPropagation();
    keepsFocus.current = event.key !== 'Enter';
    action();
  };

  return (
    <ul ref={tree} role="tree" aria-label="Conditions" className={styles.tree} onKeyDown={onKeyDown}>
      <LineItem line={root} chosen={chosen} />
    </ul>
  );
}

const firstDrawable = (line: Line): number => (line.isGroup ? firstDrawable(line.inner[0]) : line.id);

function LineItem({ line, chosen }: { line: Line; chosen: number }) {
  const { id, link, words, isInForce, inner } = line;
  return (
    <li
      role="treeitem"
      aria-label={[link, words].filter(Boolean).join(' ')}
      aria-description={isInForce ? undefined : 'Not in force yet'}
      aria-selected={id === chosen}
      aria-expanded={inner.length > 0 || undefined}
      tabIndex={id === chosen ? 0 : -1}
    >
      <span
        className={styles.line}
        data-is-in-force={isInForce}
        onClick={() => choosePattern(firstDrawable(line))}
      >
        {link && <i>{link} </i>}
        {words
          .split(/(there is no|there is|for every|provided|^never)(?= )/)
          .map((part, n) => (n % 2 === 1 ? <b key={n}>{part}</b> : part))}
      </span>
      {inner.length > 0 && (
        <ul role="group">
          {inner.map((one) => (
            <LineItem key={one.id} line={one} chosen={chosen} />
          ))}
        </ul>
      )}
    </li>
  );
}
