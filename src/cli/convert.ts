import { basename } from 'node:path';
import { writeAs, type TextFormat } from '../drawing/writers';
import { explain, Refusal } from '../engine/refusal';
import { unknownName } from '../engine/suggest';
import { importFile } from '../workspace/import/importFile';
import { listed } from '../workspace/words';
import { findItem, justItem } from '../workspace/workspace';
import { withAllTypesStripped } from '../workspace/workspaceEdits';
import { openFile } from './openFile';
import { print, warn } from './output';

export interface ConvertOptions {
  readonly to: TextFormat;
  readonly name?: string;
  readonly stripTypes?: boolean;
  readonly mirrored?: boolean;
}

export async function convert(
  path: string,
  { to, name, stripTypes, mirrored = false }: ConvertOptions,
): Promise<void> {
  const read = await openFile(path, (bytes) => importFile(bytes, basename(path)));
  const whole = stripTypes ? withAllTypesStripped(read) : read;
  try {
    const item = findItem(whole, name);
    const names = whole.items.map((candidate) => candidate.name);
    if (name !== undefined && !item)
      throw new Refusal(
        `${unknownName(name, names)} The file has ${listed(names, 8) || 'no rule or graph'}.`,
      );
    const { pieces, warnings } = writeAs(to, item ? justItem(whole, item) : whole, mirrored);
    for (const warning of warnings) warn(path, warning);
    await print(pieces);
  } catch (error) {
    throw new Refusal(`${path}: ${explain(error)}`);
  }
}
