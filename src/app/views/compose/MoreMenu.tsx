import { ChevronDown } from 'lucide-react';
import type { OverlapCounts } from '@worker/compose/ruleProduct';
import { useIsHidden } from '@state/lessonPage';
import { setSemantics, useComparedTheory } from '@state/semantics';
import { Button } from '@ui/controls/Button';
import { control, leadsTo } from '@ui/controlIds';
import { Menu, MenuItem } from '@ui/controls/Menu';
import type { Mode } from './useDetail';

interface Props {
  /** Once the product is there. */
  readonly counts: OverlapCounts | undefined;
  readonly onOpen: (mode: Mode) => void;
  readonly onAddThird: () => void;
  readonly onMakeChain: () => void;
}

/** What else can be done with a whole product. */
export function MoreMenu({ counts, onOpen, onAddThird, onMakeChain }: Props) {
  const { compares } = useComparedTheory();
  const canCompare = !useIsHidden('semantics') && !compares;
  const items = [
    counts && { id: 'Glue by hand', note: 'make an overlap', act: () => onOpen('glue') },
    counts &&
      counts.admissible > 0n && {
        id: 'Try on a graph',
        note: 'one step as two',
        act: () => onOpen('analysis'),
      },
    { id: 'Add a third rule', note: 'both bracketings', act: onAddThird },
    { id: 'Make a chain', note: 'any length, with tracelets', act: onMakeChain },
    canCompare && { id: 'Compare', note: 'SqPO beside SPO and DPO', act: () => setSemantics('sqpo', true) },
  ].filter((item) => !!item);
  return (
    <Menu
      trigger={
        <Button {...leadsTo(...items.map(({ id }) => id))}>
          More
          <ChevronDown size={13} aria-hidden />
        </Button>
      }
    >
      {items.map(({ id, note, act }) => (
        <MenuItem key={id} note={note} onSelect={act} {...control(id)}>
          {id}
        </MenuItem>
      ))}
    </Menu>
  );
}
