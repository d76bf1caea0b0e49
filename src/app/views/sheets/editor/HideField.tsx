import { HIDEABLE, type Hideable } from '@workspace/lessonParts';
import { counted } from '@workspace/text/words';
import { Menu, MenuItem, MenuToggle } from '@ui/controls/Menu';
import { Field } from './fields';

const PARTS: Record<Hideable, string> = {
  semantics: 'The choice of semantics',
  player: 'The player in Apply',
  diagram: 'The diagram in Apply',
  sum: 'The sum in Apply, and above a diagram in Compose',
  rejected: 'The rejected overlaps in Compose',
  game: 'The game in Explore',
  states: 'The state space in Explore',
  conflicts: 'The conflicts in Explore',
};

interface Props {
  readonly hide: readonly Hideable[] | undefined;
  /** For a page: the list of its lesson, which holds until the page has its own. */
  readonly inherited?: readonly Hideable[];
  readonly onChange: (hide: Hideable[] | undefined) => void;
}

/** The parts of the views that have not been taught yet. */
export function HideField({ hide, inherited, onChange }: Props) {
  const hidden = hide ?? inherited ?? [];
  const toggle = (part: Hideable) =>
    onChange(HIDEABLE.filter((other) => hidden.includes(other) !== (other === part)));
  const summary = hidden.length > 0 ? `${counted(hidden.length, 'part')} of the views` : 'Nothing';
  return (
    <Field label="Hides">
      <Menu trigger={!hide && inherited ? 'As its lesson does' : summary} align="start">
        {HIDEABLE.map((part) => (
          <MenuToggle key={part} isOn={hidden.includes(part)} onToggle={() => toggle(part)}>
            {PARTS[part]}
          </MenuToggle>
        ))}
        {hide && inherited && <MenuItem onSelect={() => onChange(undefined)}>As its lesson does</MenuItem>}
      </Menu>
    </Field>
  );
}
