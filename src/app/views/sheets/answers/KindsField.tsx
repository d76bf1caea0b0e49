import { ASKED_KINDS, kindsIn, kindsText, NO_KIND } from '@workspace/squares/kindAnswers';
import { CONSTRUCTION_NAMES } from '@workspace/square';
import styles from '../Learn.module.css';

/** Ticks for the kinds of a square. Their answer is text, which is empty until one is ticked. */
export function KindsField({ text, onChange }: { text: string; onChange: (text: string) => void }) {
  const kinds = kindsIn(text);
  const tick = (label: string, checked: boolean, next: string) => (
    <label key={label}>
      <input type="checkbox" checked={checked} onChange={() => onChange(next)} /> {label}
    </label>
  );
  return (
    <div role="group" aria-label="Your answer" className={styles.ticks}>
      {ASKED_KINDS.map((kind) => {
        const next = kinds?.includes(kind)
          ? kinds.filter((other) => other !== kind)
          : [...(kinds ?? []), kind];
        return tick(
          CONSTRUCTION_NAMES[kind],
          kinds?.includes(kind) === true,
          next.length > 0 ? kindsText(next) : '',
        );
      })}
      {tick(NO_KIND, kinds?.length === 0, kinds?.length === 0 ? '' : NO_KIND)}
    </div>
  );
}
