import { convert as convertWorkspace, type ConvertOptions } from '@api/convert';
import type { TableOptions } from '@api/readContent';
import { openFile, type OpenFlags } from './openFile';
import { print } from './output';
import { onFile, reporterOn } from './report';

export type ConvertFlags = ConvertOptions & TableOptions & OpenFlags;

export async function convert(
  path: string,
  { to, name, stripTypes, mirrored, span, monochrome, partial, ...table }: ConvertFlags,
): Promise<void> {
  const workspace = await openFile(path, { partial }, table);
  await onFile(path, async () => {
    const { pieces, warnings } = convertWorkspace(workspace, {
      to,
      name,
      stripTypes,
      mirrored,
      span,
      monochrome,
    });
    for (const warning of warnings) reporterOn(path).warn(warning);
    await print(pieces);
  });
}
