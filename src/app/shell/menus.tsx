import { Settings2 } from 'lucide-react';
import { useEffect, useState } from 'react';
import { useSaving } from '../documents/autosave';
import { exportWorkspace } from '../documents/exporting';
import { pickFile } from '../documents/FileIntake';
import { openEmpty, openExample, openStored } from '../documents/opening';
import { listRecords } from '../documents/storage';
import { EXAMPLES } from '../examples/examples';
import { exportItem } from '../library/actions';
import { useItemsInView } from '../library/useItemsInView';
import { setSemantics } from '../semantics/useComparedSetting';
import { currentWorkspace, editWorkspace, useDirected, useSetting } from '../store/document';
import { useSettings } from '../store/settings';
import { IconButton } from '../ui/Button';
import { MathName } from '../ui/Math';
import { Menu, MenuChoice, MenuGroup, MenuItem } from '../ui/Menu';

export function ExamplesMenu() {
  return (
    <Menu trigger="Examples" inColumns>
      {Object.entries(EXAMPLES).map(([label, examples]) => (
        <MenuGroup key={label} label={label}>
          {examples.map((example) => (
            <MenuItem key={example.workspace.title} onSelect={() => openExample(example)}>
              {example.workspace.title}
            </MenuItem>
          ))}
        </MenuGroup>
      ))}
    </Menu>
  );
}

export function FileMenu() {
  return (
    <Menu trigger="File">
      <MenuItem onSelect={openEmpty}>New workspace</MenuItem>
      <MenuItem onSelect={pickFile}>Open…</MenuItem>
      <StoredWorkspaces />
    </Menu>
  );
}

const WHEN = new Intl.DateTimeFormat('en-GB', {
  day: 'numeric',
  month: 'short',
  hour: '2-digit',
  minute: '2-digit',
});

function StoredWorkspaces() {
  const openId = useSaving((saving) => saving.id);
  const [records, setRecords] = useState<Awaited<ReturnType<typeof listRecords>>>([]);
  useEffect(() => {
    // Blocked storage has been reported by autosave, and simply holds nothing.
    listRecords().then(setRecords, () => undefined);
  }, []);
  const others = records.filter(({ id }) => id !== openId);
  if (others.length === 0) return null;
  return (
    <MenuGroup label="Kept in this browser">
      {others.map(({ id, title, savedAt }) => (
        <MenuItem key={id} note={WHEN.format(savedAt)} onSelect={() => void openStored(id)}>
          {title}
        </MenuItem>
      ))}
    </MenuGroup>
  );
}

export function ExportMenu() {
  return (
    <Menu trigger="Export">
      <MenuItem onSelect={() => exportWorkspace(currentWorkspace())}>Workspace JSON</MenuItem>
      {useItemsInView().map((item) => (
        <MenuItem key={item.key} onSelect={() => exportItem(item)}>
          The {item.kind} <MathName name={item.name} /> as JSON
        </MenuItem>
      ))}
    </Menu>
  );
}

export function SettingsMenu() {
  const { theme, mirrored } = useSettings();
  return (
    <Menu trigger={<IconButton icon={Settings2} label="Settings" />}>
      <MenuChoice
        label="Edges in this workspace"
        value={useDirected()}
        options={[
          [true, 'Directed'],
          [false, 'Undirected'],
        ]}
        onChange={(directed) => editWorkspace((workspace) => ({ ...workspace, directed }))}
      />
      <MenuChoice
        label="Rewriting in this workspace"
        value={useSetting().semantics}
        options={[
          ['sqpo', 'Sesqui-Pushout (SqPO)'],
          ['dpo', 'Double-Pushout (DPO)'],
        ]}
        onChange={setSemantics}
      />
      <MenuChoice
        label="Rules read"
        value={mirrored}
        options={[
          [false, 'Right to left, as in the paper'],
          [true, 'Left to right, as in textbooks'],
        ]}
        onChange={(value) => useSettings.setState({ mirrored: value })}
      />
      <MenuChoice
        label="Theme"
        value={theme}
        options={[
          ['system', 'As the system'],
          ['light', 'Light'],
          ['dark', 'Dark'],
        ]}
        onChange={(value) => useSettings.setState({ theme: value })}
      />
    </Menu>
  );
}
