import { Plus, Trash2 } from 'lucide-react';
import type { ReactElement } from 'react';
import { choiceAround } from '@workspace/edits/conditionEdits';
import { hasBlanks } from '@workspace/edits/ruleDraft';
import { isEmpty, patternCount, type Figure } from '@workspace/figure/figure';
import { pathTo } from '@workspace/figure/patterns';
import { isAlternative, type Quantifier } from '@workspace/figure/quantifiers';
import { itemSentence } from '@workspace/text/conditionWords';
import { capitalised } from '@workspace/text/words';
import type { Item } from '@workspace/workspace';
import { useTheory } from '@state/workspace';
import { control } from '@ui/controlIds';
import { Button, IconButton } from '@ui/controls/Button';
import { Menu, MenuItem } from '@ui/controls/Menu';
import { useChosenPattern } from '../editing';
import styles from './Conditions.module.css';
import { ConditionTree } from './ConditionTree';
import { removeChosenLine, startAlternative, startLine } from './lineActions';
import { QUANTIFIER_WORDS } from './outline';
import { TypeTests } from './TypeTests';

const KINDS: readonly [Quantifier, string][] = [
  ['some', 'Requires a pattern'],
  ['no', 'Forbids a pattern'],
  ['every', 'Requires one at each'],
];

const EMPTY_CONSTRAINT =
  'Draw what must never occur: in the input, say, an order, and in the line below it the customer that it lacks. Until then no graph is valid.';

const KindMenu = ({ trigger, onSelect }: { trigger: ReactElement; onSelect: (kind: Quantifier) => void }) => (
  <Menu trigger={trigger}>
    {KINDS.map(([kind, note]) => (
      <MenuItem key={kind} note={note} onSelect={() => onSelect(kind)}>
        {capitalised(QUANTIFIER_WORDS[kind])} …{kind === 'every' && ', there is …'}
      </MenuItem>
    ))}
  </Menu>
);

/** All that shows of conditions while a rule has none. */
export const AddCondition = () => (
  <KindMenu
    trigger={
      <Button look="quiet" icon={Plus} {...control('Forbid a pattern')}>
        Add a condition
      </Button>
    }
    onSelect={startLine}
  />
);

/** A rule's condition as an outline, with what can be done to the chosen line, and in a sentence. */
export function Conditions({ item, draft }: { item: Item; draft: Figure }) {
  const theory = useTheory();
  const chosen = useChosenPattern(draft);
  return (
    <section aria-label="The condition" className={styles.conditions}>
      <ConditionTree draft={draft} chosen={chosen} isConstraint={item.isConstraint} />
      {chosen > 0 && <LineActions draft={draft} id={chosen} />}
      <div data-talk="hidden" className={styles.ends}>
        <AddCondition />
        {chosen > 0 && (
          <IconButton
            icon={Trash2}
            label="Remove this line"
            {...control('Remove this pattern')}
            onClick={removeChosenLine}
          />
        )}
      </div>
      <p role="status" aria-label="What the condition says" data-talk="large" className={styles.sentence}>
        {item.isConstraint && isEmpty(item.figure) && EMPTY_CONSTRAINT}
        {patternCount(item.figure) > 0 && itemSentence(item, theory)}{' '}
        {hasBlanks(draft) && (
          <small>A grey line is not in force, and not saved, until each “…” in it is drawn.</small>
        )}
      </p>
    </section>
  );
}

const LineActions = ({ draft, id }: { draft: Figure; id: number }) => (
  <div role="group" aria-label="This line" data-talk="hidden" className={styles.actions}>
    {choiceAround(draft, id) && (
      <KindMenu
        trigger={<Button title="Add an alternative to this line">Or …</Button>}
        onSelect={(kind) => startAlternative(kind, id)}
      />
    )}
    {isAlternative(pathTo(draft, id).length - 1) && (
      <KindMenu
        trigger={<Button title="Add a condition inside this line">Such that …</Button>}
        onSelect={(kind) => startLine(kind, id)}
      />
    )}
    <TypeTests draft={draft} id={id} />
  </div>
);
