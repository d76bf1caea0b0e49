import { writeAs, writeItemAs, type TextFormat } from '@drawing/writers/writers';
import { Refusal } from '@engine/refusal';
import { unknownName } from '@engine/suggest';
import { withAllTypesStripped } from '@workspace/edits/workspaceEdits';
import type { TableOptions } from '@workspace/import/table/options';
import { listed } from '@workspace/text/words';
import { findItem } from '@workspace/workspace';
import { onFile } from './client';
import { openFile, type OpenFlags } from './openFile';
import { print, warn } from './output';

export interface ConvertFlags extends TableOptions, OpenFlags {
  readonly to: TextFormat;
  readonly name?: string;
  readonly stripTypes?: boolean;
  readonly mirrored?: boolean;
  readonly span?: boolean;
}

export async function convert(
  path: string,
  { to, name, stripTypes, mirrored = false, span, partial, ...table }: ConvertFlags,
): Promise<void> {
  const opened = await openFile(path, { partial }, table);
  const whole = stripTypes ? withAllTypesStripped(opened) : opened;
  await onFile(path, async () => {
    const item = findItem(whole, name);
    const names = whole.items.map((candidate) => candidate.name);
    if (name !== undefined && !item)
      throw new Refusal(
        `${unknownName(name, names)} The file has ${listed(names, 8) || 'no rule or graph'}.`,
      );
    const look = { mirrored, asSpan: span };
    const { pieces, warnings } = item ? writeItemAs(to, whole, item, look) : writeAs(to, whole, look);
    for (const warning of warnings) warn(path, warning);
    await print(pieces);
  });
}
