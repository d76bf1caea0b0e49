import { formatCount } from '@engine/limits';
import { Refusal } from '@engine/refusal';
import { toDot } from '@workspace/export/dot';
import { graphmlWarnings, toGraphml } from '@workspace/export/graphml';
import { isDrawable, MAX_DRAWN_ELEMENTS } from '@workspace/figure/figure';
import { hasTypeSets, withSetsAsText } from '@workspace/figure/types';
import { workspacePieces } from '@workspace/file/write';
import { bracketed, listed, signApart } from '@workspace/text/words';
import { keepingTypeOrder } from '@workspace/typeOrder';
import { constraintsOf, itemsOf, justItem, type Item, type Workspace } from '@workspace/workspace';
import { positioned } from '../layout/layout';
import { inColumn } from '../pictures/arrange';
import { itemsPicture, type ItemViewing } from '../pictures/itemsPicture';
import { monochrome } from '../pictures/monochrome';
import { styleOf } from '../pictures/style';
import { typeGraphPicture } from '../typeGraph/typeGraphPicture';
import { toSvg } from './svg';
import { toTikz } from './tikz/tikz';

/** A workspace of one rule or graph, with a definition that gives it its coefficient. */
function justTerm(workspace: Workspace, item: Item, coefficient: string): Workspace {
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

export type TextFormat = 'json' | 'dot' | 'graphml' | 'svg' | 'tikz';

interface Written {
  readonly pieces: Iterable<string>;
  readonly warnings: string[];
}

type RuleLook = Pick<ItemViewing, 'mirrored' | 'asSpan'> & { readonly isMonochrome?: boolean };

const namesOf = (items: readonly Item[]) => listed(items.map(({ name }) => name));

/** One rule or graph, apart from its workspace. Its types keep their colours. */
export function writeItemAs(format: TextFormat, workspace: Workspace, item: Item, look: RuleLook): Written {
  return writeApart(format, workspace, justItem(workspace, item), look);
}

/** A term of a sum. JSON holds its coefficient in a definition, with the parameters that this needs. */
export function writeTermAs(
  format: Exclude<TextFormat, 'svg' | 'tikz'>,
  workspace: Workspace,
  item: Item,
  coefficient: string,
): Written {
  const alone = coefficient === '1' ? justItem(workspace, item) : justTerm(workspace, item, coefficient);
  const { pieces, warnings } = writeApart(format, workspace, alone, { mirrored: false });
  if (format !== 'json' && coefficient !== '1')
    warnings.push(`this format holds no coefficient, so ${coefficient} was left out.`);
  return { pieces, warnings };
}

function writeApart(format: TextFormat, workspace: Workspace, alone: Workspace, look: RuleLook): Written {
  // Only a file needs the type graph, without which a rule would mean something else.
  const written = format === 'json' ? alone : { ...alone, typeGraph: undefined };
  const { pieces, warnings } = writeAs(format, keepingTypeOrder(workspace, written), look);
  const [item] = alone.items;
  const constraints = constraintsOf(workspace);
  if (format === 'json' && item.kind === 'rule' && constraints.length > 0)
    warnings.push(
      `the constraints (${namesOf(constraints)}) were left out, and ${item.name} may act differently without them.`,
    );
  return { pieces, warnings };
}

/** The rules and graphs of a workspace in one of the formats, and what that format cannot hold. */
export function writeAs(format: TextFormat, workspace: Workspace, look: RuleLook): Written {
  if (format === 'json') return { pieces: workspacePieces(workspace), warnings: [] };
  const { items, directed, typeGraph } = workspace;
  const constraints = constraintsOf(workspace);
  const unmarked =
    constraints.length > 0
      ? [
          `this format holds no constraints, so nothing in it says that ${namesOf(constraints)} must never occur.`,
        ]
      : [];
  if (format === 'svg' || format === 'tikz') {
    if (items.length === 0 && !typeGraph) throw new Refusal('There is no rule or graph to draw.');
    const viewing = { ...styleOf(workspace), ...look };
    const figures = itemsPicture(
      items.map((item) => ({ ...item, figure: positioned(item.figure) })),
      viewing,
    );
    const picture = typeGraph
      ? inColumn([typeGraphPicture(typeGraph, viewing), figures], 12, 'middle')
      : figures;
    const warnings = items
      .filter(({ figure }) => !isDrawable(figure))
      .map(
        ({ name }) =>
          `${name} has more than the ${formatCount(MAX_DRAWN_ELEMENTS)} elements that are drawn, so it is summarised.`,
      );
    return {
      pieces: [(format === 'svg' ? toSvg : toTikz)(look.isMonochrome ? monochrome(picture) : picture)],
      warnings: [...warnings, ...unmarked],
    };
  }
  const [graphs, rules] = [itemsOf(workspace, 'graph'), itemsOf(workspace, 'rule').map(({ name }) => name)];
  if (graphs.length === 0)
    throw new Refusal(
      'DOT and GraphML hold graphs, and there is none here. Write a rule as JSON, SVG or TikZ.',
    );
  const warnings = format === 'graphml' ? graphmlWarnings(graphs) : [];
  if (rules.length > 0)
    warnings.push(
      `this format holds no rules, so ${listed(rules)} ${rules.length === 1 ? 'was' : 'were'} left out.`,
    );
  if (typeGraph) warnings.push('this format holds no type graph, so that was left out.');
  const withSets = graphs.filter(({ figure }) => hasTypeSets(figure));
  if (withSets.length > 0)
    warnings.push(
      `this format holds no sets of types, so those in ${namesOf(withSets)} were written as text, which would be read back as the name of one type.`,
    );
  const written = graphs.map((graph) => ({ ...graph, figure: withSetsAsText(graph.figure) }));
  return {
    pieces: (format === 'dot' ? toDot : toGraphml)(written, directed),
    warnings: [...warnings, ...unmarked],
  };
}
