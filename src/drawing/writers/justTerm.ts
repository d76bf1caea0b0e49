import { bracketed, signApart } from '@workspace/text/words';
import { justItem, type Item, type Workspace } from '@workspace/workspace';

/** A workspace of one rule or graph, with a definition that gives it its coefficient. */
export function justTerm(workspace: Workspace, item: Item, coefficient: string): Workspace {
  const words = new Set(coefficient.match(/[\p{L}\p{M}\p{N}_]+/gu));
  const parameters = new Map([...workspace.parameters].filter(([name]) => words.has(name)));
  const unused = (wanted: string): string => (parameters.has(wanted) ? unused(`${wanted}1`) : wanted);
  const name = unused(item.name);
  const { isNegative, size } = signApart(coefficient);
  const factor = `${isNegative ? '-' : ''}${size === '1' ? '' : `${bracketed(size)} * `}`;
  return {
    ...justItem(workspace, { ...item, name }),
    parameters,
    definitions: new Map([[unused(`Weighted${name}`), factor + (item.kind === 'rule' ? name : `|${name}>`)]]),
  };
}
