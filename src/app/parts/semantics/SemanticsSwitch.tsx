import { useIsHidden } from '@state/lessonPage';
import { setSemantics, useComparedTheory } from '@state/semantics';
import { Button, ButtonGroup } from '@ui/controls/Button';

const CHOICES = [
  ['sqpo', 'SqPO', 'Sesqui-Pushout: a deleted vertex takes all its edges along'],
  ['dpo', 'DPO', 'Double-Pushout: a match may leave no edge dangling'],
] as const;

/** Chooses how the whole workspace rewrites. */
export function SemanticsSwitch({ canCompare = false }: { canCompare?: boolean }) {
  const { semantics, compares } = useComparedTheory();
  const isComparing = compares && canCompare;
  if (useIsHidden('semantics')) return null;
  return (
    <ButtonGroup label="Semantics">
      {CHOICES.map(([choice, label, title]) => (
        <Button
          key={choice}
          title={title}
          aria-pressed={choice === semantics && !isComparing}
          onClick={() => setSemantics(choice)}
        >
          {label}
        </Button>
      ))}
      {canCompare && (
        <Button
          title="Show both, and mark what only SqPO has"
          aria-pressed={isComparing}
          onClick={() => setSemantics('sqpo', !isComparing)}
        >
          Compare
        </Button>
      )}
    </ButtonGroup>
  );
}
