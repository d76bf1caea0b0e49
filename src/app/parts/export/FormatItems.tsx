import { explain } from '../../../engine/refusal';
import { download } from '../../ui/download';
import { MenuItem } from '../../ui/Menu';
import { notify } from '../../ui/notices';
import { EXTENSIONS } from './formats';
import type { Format, Formats } from '../../state/exportable';
import { isCancellation } from '../../../worker/client/cancellation';

async function save(title: string, extension: string, make: NonNullable<Formats['SVG']>): Promise<void> {
  try {
    download(title, extension, await make());
  } catch (error) {
    if (isCancellation(error)) return;
    notify({ kind: 'error', text: `${title} was not exported.`, details: [explain(error)] });
  }
}

/** A menu item for each format. `title` names the file. */
export function FormatItems({ title, formats }: { title: string; formats: Formats }) {
  return (Object.keys(EXTENSIONS) as Format[]).map((name) => {
    const make = formats[name];
    return (
      make && (
        <MenuItem key={name} onSelect={() => void save(formats.fileName ?? title, EXTENSIONS[name], make)}>
          {name}
        </MenuItem>
      )
    );
  });
}
