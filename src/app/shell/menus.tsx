import { FolderOpen, Settings2, Shapes } from 'lucide-react';
import { useEffect, useState } from 'react';
import { onDemand } from '@ui/panes/onDemand';
import { ignoreCancellation } from '@worker/client/cancellation';
import { pickFile } from '@state/filePicker';
import { useStyle } from '@parts/pictures/useStyle';
import { useSaving } from '@state/storage/autosave';
import { openEmpty, openStored } from '@state/storage/opening';
import { listRecords, type Listed } from '@state/storage/reading';
import { isRecord } from '@state/storage/records';
import { setMirrored, togglePresenting, useMirrored, useSettings } from '@state/user/settings';
import { showDialog } from '@state/user/visit';
import { editWorkspace, tryEdit, useDirected } from '@state/workspace';
import { IconButton } from '@ui/controls/Button';
import { control, leadsTo } from '@ui/controlIds';
import { Menu, MenuChoice, MenuGroup, MenuItem, MenuToggle } from '@ui/controls/Menu';
import { setDirected } from '@workspace/edits/workspaceEdits';
import { WHEN } from './files/when';
import { HeaderButton } from './HeaderButton';

const ExampleItems = onDemand(async () => (await import('./ExampleItems')).ExampleItems);

export function ExamplesMenu() {
  return (
    <Menu trigger={<HeaderButton icon={Shapes} label="Examples" shape="menu" />}>
      <ExampleItems />
    </Menu>
  );
}

const MOST_RECENT = 6;

export function FileMenu() {
  return (
    <Menu trigger={<HeaderButton icon={FolderOpen} label="File" shape="menu" data-talk="hidden" />}>
      <MenuItem onSelect={openEmpty}>New workspace</MenuItem>
      <MenuItem onSelect={() => pickFile({ action: 'open' })}>Open…</MenuItem>
      <MenuItem onSelect={() => pickFile({ action: 'open' }, 'folder')}>Open a GROOVE folder…</MenuItem>
      <MenuItem onSelect={() => pickFile({ action: 'add' })}>Add from a file…</MenuItem>
      <MenuItem onSelect={() => showDialog('All workspaces')}>All workspaces…</MenuItem>
      <RecentWorkspaces />
    </Menu>
  );
}

function RecentWorkspaces() {
  const openId = useSaving((saving) => saving.id);
  const [records, setRecords] = useState<readonly Listed[]>([]);
  useEffect(() => void listRecords().then(setRecords), []);
  const others = records.flatMap(({ id, stored }) =>
    id !== openId && isRecord(stored) ? { id, ...stored } : [],
  );
  if (others.length === 0) return null;
  return (
    <MenuGroup label="Recent">
      {others.slice(0, MOST_RECENT).map(({ id, title, savedAt }) => (
        <MenuItem
          key={id}
          note={WHEN.format(savedAt)}
          onSelect={() => void openStored(id).catch(ignoreCancellation)}
        >
          {title}
        </MenuItem>
      ))}
    </MenuGroup>
  );
}

const DIRECTION = 'Right to left';

const DirectionChoice = () => (
  <div {...control(DIRECTION)}>
    <MenuChoice
      label="Notation"
      value={useMirrored()}
      options={[
        [false, 'Right to left, as in the paper: O ← K → I'],
        [true, 'Left to right, as in textbooks: L ← K → R'],
      ]}
      onChange={setMirrored}
    />
  </div>
);

/** The other settings would outlast the visit, or are the author's to make. */
export const EmbeddedSettingsMenu = () => (
  <Menu trigger={<IconButton icon={Settings2} label="Settings" {...leadsTo(DIRECTION)} />}>
    <DirectionChoice />
  </Menu>
);

export function SettingsMenu() {
  const { theme, patternsApart, isPresenting } = useSettings();
  return (
    <Menu trigger={<HeaderButton icon={Settings2} label="Settings" shape="icon" {...leadsTo(DIRECTION)} />}>
      <MenuChoice
        label="Edges in this workspace"
        value={useDirected()}
        options={[
          [true, 'Directed'],
          [false, 'Undirected'],
        ]}
        onChange={(directed) => tryEdit((workspace) => setDirected(workspace, directed))}
      />
      <MenuChoice
        label="Typed loops in this workspace"
        value={useStyle().loopsAsLabels}
        options={[
          [false, 'As loops'],
          [true, 'As labels on their vertex'],
        ]}
        onChange={(loopsAsLabels) => editWorkspace((workspace) => ({ ...workspace, loopsAsLabels }))}
      />
      <DirectionChoice />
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
      <MenuGroup label="More">
        <MenuToggle
          isOn={patternsApart}
          onToggle={() => useSettings.setState({ patternsApart: !patternsApart })}
        >
          Each pattern as a graph of its own
        </MenuToggle>
        <MenuToggle isOn={isPresenting} onToggle={togglePresenting}>
          Presentation mode
        </MenuToggle>
        <MenuItem note="?" onSelect={() => showDialog('Keys')}>
          Keys
        </MenuItem>
        <MenuItem onSelect={() => showDialog('About')}>About, and the paper</MenuItem>
      </MenuGroup>
    </Menu>
  );
}
