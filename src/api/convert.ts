import { writeAs, writeItemAs } from '@drawing/writers/writers';
import { Refusal } from '@engine/refusal';
import { unknownName } from '@engine/suggest';
import { withAllTypesStripped } from '@workspace/edits/withoutTypes';
import { listed } from '@workspace/text/words';
import { findItem, type Workspace } from '@workspace/workspace';
import type { Checked, CONVERT_OPTIONS } from './options';

export type ConvertOptions = Checked<typeof CONVERT_OPTIONS>;

/** The text comes in pieces, since that of a large graph may not fit in one string. */
export function convert(
  workspace: Workspace,
  { to, name, stripTypes, mirrored = false, span, monochrome }: ConvertOptions,
) {
  const whole = stripTypes ? withAllTypesStripped(workspace) : workspace;
  const look = { mirrored, asSpan: span, isMonochrome: monochrome };
  if (name === undefined) return writeAs(to, whole, look);
  const item = findItem(whole, name);
  if (item) return writeItemAs(to, whole, item, look);
  const names = whole.items.map((candidate) => candidate.name);
  throw new Refusal(`${unknownName(name, names)} The file has ${listed(names, 8) || 'no rule or graph'}.`);
}
