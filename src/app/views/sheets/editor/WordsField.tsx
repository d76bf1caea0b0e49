import { CircleHelp, ImagePlus } from 'lucide-react';
import { useId, useRef, useState } from 'react';
import { plainName } from '@workspace/text/names';
import { itemsOf } from '@workspace/workspace';
import { typeInto } from '@parts/expression/ExpressionInput';
import { useWorkspace } from '@state/workspace';
import { IconButton } from '@ui/controls/Button';
import { Menu, MenuGroup, MenuItem } from '@ui/controls/Menu';
import { Row, Spacer } from '@ui/layout';
import styles from './fields.module.css';
import { useTyping } from './useTyping';
import { WritingHelp } from './WritingHelp';

interface Props {
  readonly label: string;
  readonly text: string;
  readonly placeholder: string;
  readonly onChange: (text: string) => void;
}

/** Prose, which counts as it is typed. */
export function WordsField({ label, text, placeholder, onChange }: Props) {
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  const typing = useTyping(onChange);
  const [hasHelp, setHasHelp] = useState(false);
  return (
    <div className={styles.words}>
      <Row>
        <label htmlFor={id}>{label}</label>
        <Spacer />
        <FigureMenu onPick={(name) => field.current && insertFigure(field.current, name)} />
        <IconButton
          icon={CircleHelp}
          label="How to write"
          aria-expanded={hasHelp}
          onClick={() => setHasHelp(!hasHelp)}
        />
      </Row>
      <textarea
        ref={field}
        id={id}
        value={text}
        placeholder={placeholder}
        onChange={({ target }) => typing.onChange(target.value)}
        onBlur={typing.onBlur}
      />
      {hasHelp && <WritingHelp />}
    </div>
  );
}

/** Selected words become its caption. After a sentence it starts a paragraph, and in a table it stays in its cell. */
function insertFigure(field: HTMLTextAreaElement, name: string): void {
  const { value, selectionStart, selectionEnd } = field;
  const followsSentence = /[.:?!] *$/.test(value.slice(0, selectionStart));
  const endsLine = /^ *(\n|$)/.test(value.slice(selectionEnd));
  const figure = `![${value.slice(selectionStart, selectionEnd)}](${name})`;
  typeInto(field, followsSentence && endsLine ? `\n\n${figure}` : figure, 0);
}

function FigureMenu({ onPick }: { onPick: (name: string) => void }) {
  const workspace = useWorkspace();
  const groups = Object.entries({
    Rules: itemsOf(workspace, 'rule'),
    Graphs: itemsOf(workspace, 'graph'),
    Squares: workspace.squares ?? [],
  }).filter(([, members]) => members.length > 0);
  if (groups.length === 0) return null;
  return (
    <Menu trigger={<IconButton icon={ImagePlus} label="Insert a figure" />}>
      {groups.map(([group, members]) => (
        <MenuGroup key={group} label={group}>
          {members.map(({ name }) => (
            <MenuItem key={name} onSelect={() => onPick(name)}>
              {plainName(name)}
            </MenuItem>
          ))}
        </MenuGroup>
      ))}
    </Menu>
  );
}
