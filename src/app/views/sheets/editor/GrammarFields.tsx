import { plainName } from '@workspace/text/names';
import { counted } from '@workspace/text/words';
import { useWorkspace } from '@state/workspace';
import { MathName } from '@ui/math/Math';
import { Menu, MenuToggle } from '@ui/controls/Menu';
import { Field, ItemField } from './fields';
import { subjectsOf } from './picks';

interface Grammar {
  readonly start: string;
  readonly rules: string[];
}

/** The start graph of an exercise, and the rules that act on it. */
export function GrammarFields({
  start,
  rules,
  onChange,
}: Grammar & { onChange: (keys: Partial<Grammar>) => void }) {
  const names = subjectsOf(useWorkspace(), 'rule').map(({ name }) => name);
  // A rule that has left the library stays on offer until it is unticked.
  const offered = [...new Set([...names, ...rules])];
  const toggle = (toggled: string) =>
    onChange({ rules: offered.filter((name) => rules.includes(name) !== (name === toggled)) });
  return (
    <>
      <ItemField label="Start" kind="graph" name={start} onChange={(name) => onChange({ start: name })} />
      <Field label="Rules">
        <Menu
          trigger={rules.length === 1 ? `Only ${plainName(rules[0])}` : counted(rules.length, 'rule')}
          align="start"
        >
          {offered.map((name) => (
            <MenuToggle key={name} isOn={rules.includes(name)} onToggle={() => toggle(name)}>
              <MathName name={name} />
            </MenuToggle>
          ))}
        </Menu>
      </Field>
    </>
  );
}
