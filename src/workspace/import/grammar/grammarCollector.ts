import { memoised } from '@engine/memo';
import {
  elementCount,
  elementsIn,
  keyOf,
  type Element,
  type ElementKey,
  type Elements,
  type Figure,
  type Vertex,
} from '../../figure/figure';
import { EDGE_IDS, FreshIds, LETTERS, NUMBERS, withIds } from '../../figure/ids';
import { FileFault, quoted } from '../../file/fileFault';
import type { Reading } from '../../file/read';
import { capitalised, listed } from '../../text/words';
import { EMPTY_WORKSPACE, type Item, type ItemKind, type Workspace } from '../../workspace';
import { asName } from '../assemble';
import { checkElementCount } from '../collector';
import { Inexpressible } from './inexpressible';

/** A sentence on what the source means and what is computed here, and what it applies to within an item. */
export type Difference = readonly [sentence: string, detail?: string];

/** A rule or a graph, with the ids of its file. */
export interface ForeignItem {
  readonly figure: Figure;
  /** The order of its elements in the file, where that mixes the span and the patterns. */
  readonly order?: readonly ElementKey[];
  /** The names that the author gave to vertices, by id. */
  readonly names: ReadonlyMap<string, string>;
  readonly differences: readonly Difference[];
  /** For each way in which the source orders its rules, the place of this one. */
  readonly ranks?: readonly Difference[];
  readonly isSwitchedOff?: boolean;
}

export interface GrammarReading extends Reading {
  readonly leftOut: readonly string[];
}

/** For each sentence, the items that it concerns. */
type Concerns = Map<string, { readonly name: string; readonly detail?: string }[]>;

function note(concerns: Concerns, name: string, differences: readonly Difference[]): void {
  for (const [sentence, detail] of differences) memoised(concerns, sentence, () => []).push({ name, detail });
}

const inWords = (concerns: Concerns) =>
  Array.from(concerns, ([sentence, items]) => {
    const places = items.map(({ name, detail }) => (detail ? `${name} (${detail})` : name));
    return `${sentence} This concerns ${listed(places, Infinity)}.`;
  });

/** The rules and graphs of another tool's grammar, and an account of all that is not the same here. */
export class GrammarCollector {
  private readonly items: Item[] = [];
  private readonly names = new FreshIds([]);
  private readonly switchedOff = new Set<string>();
  private readonly leftOut: string[] = [];
  private readonly differences: Concerns = new Map();
  private readonly orders: Concerns = new Map();
  private readonly warnings = new Set<string>();
  private elements = 0;

  warn(warning: string): void {
    this.warnings.add(warning);
  }

  /** Notes something that decides which steps the source takes, and that is missing here. */
  lose(sentence: string): void {
    this.leftOut.push(sentence);
  }

  /**
   * Gives the item's name here, or nothing if `read` finds it inexpressible. The grammar is then still whole
   * if the item `isIdle`, as a rule is that is switched off.
   */
  add(kind: ItemKind, written: string, read: () => ForeignItem, isIdle = () => false): string | undefined {
    let item: ForeignItem;
    try {
      item = read();
    } catch (error) {
      if (!(error instanceof Inexpressible)) throw error;
      const what = `the ${kind} ${quoted(written)}`;
      if (isIdle()) this.warn(`${what} was left out: it ${error.message}.`);
      else this.lose(`${what} cannot be expressed here: it ${error.message}.`);
      return undefined;
    }
    checkElementCount((this.elements += elementCount(item.figure)));
    const wanted = asName(written) ?? capitalised(kind);
    const name = this.names.like(wanted);
    if (name !== wanted)
      this.warn(`the ${kind} ${quoted(written)} is called ${name}, as its name was taken.`);
    this.items.push({ key: this.items.length, kind, name, figure: withReadableIds(kind, item) });
    if (item.isSwitchedOff) this.switchedOff.add(name);
    else note(this.orders, name, item.ranks ?? []);
    note(this.differences, name, item.differences);
    return name;
  }

  assemble(settings: Partial<Workspace>, start?: string): GrammarReading {
    const { items, switchedOff } = this;
    // Rules that all have the same rank are in no order.
    const orders = [...this.orders].filter(([, all]) => all.some(({ detail }) => detail !== all[0].detail));
    const leftOut = [...this.leftOut, ...inWords(new Map(orders))];
    if (items.length === 0)
      throw new FileFault(
        '',
        ['there is no rule or graph that can be read.', ...leftOut.map(capitalised)].join(' '),
      );
    const rules = items.flatMap(({ kind, name }) => (kind === 'rule' && !switchedOff.has(name) ? name : []));
    const grammar = { ...(start && { start }), ...(switchedOff.size > 0 && { rules }) };
    const differences = inWords(this.differences);
    if (switchedOff.size > 0)
      differences.push(
        `rules that are switched off are in the library, but not among those explored: ${listed([...switchedOff], Infinity)}.`,
      );
    return {
      workspace: { ...EMPTY_WORKSPACE, ...settings, items, grammar, ...(leftOut.length > 0 && { leftOut }) },
      warnings: [...leftOut, ...differences, ...this.warnings],
      leftOut,
    };
  }
}

/** The tools never show their own ids, such as I245, so a vertex without a name gets one as in the editor. */
function withReadableIds(kind: ItemKind, { figure, order = [], names }: ForeignItem): Figure {
  const places = new Map(order.map((key, place) => [key, place]));
  const placeOf = (element: Element) => places.get(keyOf(element)) ?? order.length;
  const inOrder = <List extends keyof Elements>(list: List) =>
    elementsIn(figure, list).toSorted((a, b) => placeOf(a) - placeOf(b));
  const [fresh, ids] = [new FreshIds([]), new Map<string, string>()];
  for (const { id } of inOrder('vertices')) {
    const name = names.get(id);
    if (name) ids.set(id, fresh.like(name));
  }
  const rank = ({ fate }: Vertex) => ['create', 'forbid'].indexOf(fate);
  for (const { id } of inOrder('vertices').sort((a, b) => rank(a) - rank(b)))
    if (!ids.has(id)) ids.set(id, fresh.next(kind === 'rule' ? LETTERS : NUMBERS));
  const edgeIds = new Map(inOrder('edges').map(({ id }, index) => [id, EDGE_IDS(index)]));
  return withIds(
    figure,
    (id) => ids.get(id) ?? id,
    (id) => edgeIds.get(id) ?? id,
  );
}
