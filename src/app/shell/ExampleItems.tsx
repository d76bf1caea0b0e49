import { MENU_EXAMPLES } from '@content/examples/examples';
import { openExample } from '@state/storage/opening';
import { showDialog } from '@state/user/visit';
import { MenuGroup, MenuItem } from '@ui/controls/Menu';

export const ExampleItems = () => (
  <>
    {MENU_EXAMPLES.map(({ example, subject }) => (
      <MenuItem key={subject} note={subject} onSelect={() => openExample(example)}>
        {example.workspace.title}
      </MenuItem>
    ))}
    <MenuGroup label="More">
      <MenuItem onSelect={() => showDialog('Gallery')}>All examples…</MenuItem>
    </MenuGroup>
  </>
);
