import { ChevronDown } from 'lucide-react';
import { Popover } from 'radix-ui';
import { SEMANTICS_NAMES } from '@engine/theory';
import { unusualChoices } from '@workspace/text/approachWords';
import { useIsHidden } from '@state/lessonPage';
import { setSemantics, useComparedTheory } from '@state/semantics';
import { control, leadsTo } from '@ui/controlIds';
import { Button } from '@ui/controls/Button';
import { Muted } from '@ui/layout';
import { onDemand } from '@ui/panes/onDemand';
import styles from './Semantics.module.css';

const ApproachChoices = onDemand(async () => (await import('./ApproachChoices')).ApproachChoices);

/** Says how the whole workspace rewrites, and opens the choices. */
export function SemanticsButton({ canCompare = false }: { canCompare?: boolean }) {
  const theory = useComparedTheory();
  const { semantics, compares } = theory;
  const choices = unusualChoices(theory);
  if (useIsHidden('semantics')) return null;
  return (
    <>
      <Popover.Root>
        <Popover.Trigger asChild>
          <Button
            title="The semantics, the matches and parallel edges"
            {...control('Semantics')}
            {...leadsTo(...Object.values(SEMANTICS_NAMES), 'Injective', 'Any', 'Kept', 'Merged')}
          >
            {SEMANTICS_NAMES[semantics]}
            <ChevronDown size={13} aria-hidden />
          </Button>
        </Popover.Trigger>
        <Popover.Portal>
          <Popover.Content
            aria-label="How rules act"
            className={styles.popover}
            align="end"
            sideOffset={4}
            collisionPadding={8}
          >
            <ApproachChoices />
          </Popover.Content>
        </Popover.Portal>
      </Popover.Root>
      {choices && <Muted className={styles.choices}>{choices}</Muted>}
      {canCompare && (
        <Button
          title="Show the semantics side by side"
          aria-pressed={compares}
          onClick={() => setSemantics('sqpo', !compares)}
        >
          Compare
        </Button>
      )}
    </>
  );
}
