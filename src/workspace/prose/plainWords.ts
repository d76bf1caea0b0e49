import { plainFormula } from '../text/formula';
import { plainName } from '../text/names';
import { objectInWords } from '../text/objectNames';
import type { Workspace } from '../workspace';
import { proseOf, type Element, type Prose } from './markdown';

const WITHIN_A_LINE: readonly Element['tag'][] = ['em', 'strong', 's', 'a'];

/** A text on one line and without its markup, for an outline or a tooltip. */
export function plainWords(text: string, parameters: Workspace['parameters'], mirrored: boolean): string {
  const all = (nodes: readonly Prose[]) => nodes.map(one).join('');
  const one = (node: Prose): string => {
    if (typeof node === 'string') return node;
    if (node.kind === 'element')
      return WITHIN_A_LINE.includes(node.tag) ? all(node.children) : ` ${all(node.children)} `;
    if (node.kind === 'shown') return all(node.caption) || plainName(node.name);
    if (node.kind === 'expression') return plainFormula(node.content, (name) => parameters.has(name));
    return node.kind === 'object' ? objectInWords(node.content, mirrored) : node.content;
  };
  return all(proseOf(text))
    .replace(/[ \t\n]+/g, ' ')
    .trim();
}
