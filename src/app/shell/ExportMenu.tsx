import { Download } from 'lucide-react';
import { studentCopyOf } from '@workspace/copies/studentCopy';
import { downloadWorkspace, exportWorkspace } from '@state/downloads';
import { useExportables } from '@state/exportable';
import { FormatItems } from '@parts/export/FormatItems';
import { itemFormats } from '@parts/export/formats';
import { useItemsInView } from '@state/useItemsInView';
import { useSettings } from '@state/user/settings';
import { showDialog } from '@state/user/visit';
import { useWorkspace } from '@state/workspace';
import { MathName } from '@ui/math/Math';
import { Menu, MenuGroup, MenuItem, MenuSeparator, MenuToggle, Submenu } from '@ui/controls/Menu';
import { HeaderButton } from './HeaderButton';

export function ExportMenu() {
  const workspace = useWorkspace();
  const isSheet = workspace.lessons.length > 0;
  return (
    <Menu trigger={<HeaderButton icon={Download} label="Export" shape="menu" data-talk="hidden" />}>
      <MenuItem onSelect={exportWorkspace}>Workspace JSON</MenuItem>
      {isSheet && !workspace.forStudents && (
        <MenuItem onSelect={() => downloadWorkspace(studentCopyOf(workspace))}>A student’s copy</MenuItem>
      )}
      {isSheet && <MenuItem onSelect={() => showDialog('Print')}>The sheet, for print…</MenuItem>}
      <InView />
    </Menu>
  );
}

function InView() {
  const items = useItemsInView();
  const shown = useExportables();
  const isMonochrome = useSettings((settings) => settings.isMonochrome);
  if (items.length + shown.length === 0) return null;
  return (
    <MenuGroup label="In this view">
      {shown.map(({ title, formats }) => (
        <Submenu key={title} label={title}>
          <FormatItems title={title} formats={formats} />
        </Submenu>
      ))}
      {items.map((item) => (
        <Submenu
          key={item.key}
          label={
            <>
              The {item.kind} <MathName name={item.name} />
            </>
          }
        >
          <FormatItems title={item.name} formats={itemFormats(item)} />
        </Submenu>
      ))}
      <MenuSeparator />
      <MenuToggle isOn={isMonochrome} onToggle={() => useSettings.setState({ isMonochrome: !isMonochrome })}>
        Monochrome pictures
      </MenuToggle>
    </MenuGroup>
  );
}
