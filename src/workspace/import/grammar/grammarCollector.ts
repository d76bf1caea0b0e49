import type { Precedence } from '@engine/precedence';
import { approachOf } from '@engine/theory';
import { elementCount, matchesOf, patternCount, withoutCondition, type Figure } from '../../figure/figure';
import { EDGE_IDS, FreshIds, NUMBERS, withIds } from '../../figure/ids';
import { FileFault, quoted } from '../../file/fileFault';
import type { Reading } from '../../file/read';
import { ruleOrder } from '../../grammar/precedence';
import { capitalised, listed } from '../../text/words';
import { descriptionOf, EMPTY_WORKSPACE, type Item, type ItemKind, type Workspace } from '../../workspace';
import { asName } from '../assemble';
import { checkElementCount } from '../collector';
import { casesOf, type RuleCase } from './cases/cases';
import type { ForeignRule } from './cases/foreignRule';
import type { SourceTheory } from './cases/sourceTheory';
import { meetingTraits, type CanMeet } from './cases/traits';
import { Inexpressible } from './inexpressible';

/** A graph, with the ids of its file. */
export interface ForeignHost {
  readonly figure: Figure;
  /** The names that the author gave to vertices, by id. */
  readonly names: ReadonlyMap<string, string>;
  /** The figure lacks them. */
  readonly hasAttributes: boolean;
}

/** What a grammar does with a rule's matches. A `test` has no bearing on the states. */
export interface RuleUse {
  readonly role: 'step' | 'test' | 'stop' | 'constraint';
  readonly priority?: number;
  readonly isSwitchedOff?: boolean;
}

export interface GrammarReading extends Reading {
  readonly leftOut: readonly string[];
}

export const NO_ORDER = 'Here any rule may apply at any time.';

const RELIES_ON_TRAITS =
  'It takes for granted that no vertex combines types, labels and edges in a way that its grammar never does.';

const isIdle = ({ role, isSwitchedOff }: RuleUse) => role === 'test' || isSwitchedOff === true;

/** The rules and graphs of another tool's grammar, and an account of all that is left out. */
export class GrammarCollector {
  private readonly items: Omit<Item, 'key'>[] = [];
  private readonly rules: { written: string; use: RuleUse; parts: readonly ForeignRule[] }[] = [];
  private readonly names = new FreshIds([]);
  private readonly leftOut: string[] = [];
  private readonly warnings = new Set<string>();
  private elements = 0;

  warn(warning: string): void {
    this.warnings.add(warning);
  }

  /** Notes something that decides which steps the source takes, and that is missing here. */
  lose(sentence: string): void {
    this.leftOut.push(sentence);
  }

  /** What `read` gives, unless it finds it inexpressible. The grammar is then still whole only if it `isUnused`. */
  attempt<T>(what: string, isUnused: boolean, read: () => T): T | undefined {
    try {
      return read();
    } catch (error) {
      if (!(error instanceof Inexpressible)) throw error;
      if (isUnused) this.warn(`${what} was left out: it ${error.message}.`);
      else this.lose(`${what} cannot be expressed here: it ${error.message}.`);
      return undefined;
    }
  }

  /** Gives the graph's name here, if it can be read. */
  addGraph(written: string, isStart: boolean, read: () => ForeignHost): string | undefined {
    const graph = this.attempt(`the graph ${quoted(written)}`, !isStart, read);
    if (!graph) return undefined;
    const name = this.addItem('graph', written, { figure: withReadableIds(graph) });
    if (graph.hasAttributes && isStart)
      this.lose(`the attributes of the start graph ${name} cannot be expressed here.`);
    else if (graph.hasAttributes) this.warn(`the attributes of the graph ${name} were left out.`);
    return name;
  }

  /** `read` gives several rules where their matches together are the source's. */
  addRule(written: string, use: RuleUse, read: () => readonly ForeignRule[]): void {
    const parts = this.attempt(`the rule ${quoted(written)}`, isIdle(use), read);
    if (parts) this.rules.push({ written, use, parts });
  }

  assemble(
    theory: SourceTheory,
    looks: Pick<Workspace, 'title' | 'loopsAsLabels'>,
    start?: string,
  ): GrammarReading {
    const { leftOut } = this;
    const uses = this.addCases(theory);
    // As in a file, the graphs come first.
    const items = this.items
      .toSorted((a, b) => a.kind.localeCompare(b.kind))
      .map((item, key) => ({ ...item, key }));
    if (items.length === 0)
      throw new FileFault(
        '',
        [
          'there is no rule or graph that can be read.',
          ...[...leftOut, ...this.warnings].map(capitalised),
        ].join(' '),
      );
    const namesWhere = (test: (use: RuleUse) => boolean) =>
      uses.flatMap(([name, use]) => (test(use) ? name : []));
    const notes = Object.entries({
      'are switched off': namesWhere(({ isSwitchedOff }) => isSwitchedOff === true),
      'only test': namesWhere(({ role, isSwitchedOff }) => role === 'test' && !isSwitchedOff),
    }).flatMap(([reason, names]) =>
      names.length > 0
        ? `rules that ${reason} are in the library, but not among those explored: ${listed(names, 20)}.`
        : [],
    );
    const precedences = uses.map(([name, { role, priority }]): [string, Precedence] => [
      name,
      { priority, stops: role === 'stop' },
    ]);
    const grammar = {
      ...(start && { start }),
      ...(notes.length > 0 && { rules: namesWhere((use) => use.role !== 'constraint' && !isIdle(use)) }),
      ...ruleOrder(precedences),
    };
    const { directed, typeGraph } = theory;
    return {
      workspace: {
        ...EMPTY_WORKSPACE,
        ...looks,
        directed,
        ...approachOf(theory),
        ...(typeGraph && { typeGraph }),
        items,
        grammar,
        ...(leftOut.length > 0 && { leftOut }),
      },
      warnings: [...leftOut, ...notes, ...this.warnings],
      leftOut,
    };
  }

  /** Which cases a rule has depends on all the others, so they are made last. */
  private addCases(theory: SourceTheory): [name: string, RuleUse][] {
    const graphs = this.items.map(({ figure }) => figure);
    const all = this.rules.flatMap(({ parts }) => parts);
    // Without a graph, nothing says which graphs the rules are meant for.
    const canMeet: CanMeet = graphs.length > 0 ? meetingTraits(graphs, all, theory) : () => true;
    const split: string[] = [];
    const uses = this.rules.flatMap(({ written, use, parts }) => {
      const cases = this.attempt(`the rule ${quoted(written)}`, isIdle(use), () =>
        casesOf(parts, theory, canMeet),
      );
      if (cases?.length === 0 && use.role !== 'stop' && use.role !== 'constraint')
        this.warn(`the rule ${quoted(written)} was left out: it can never match.`);
      if (cases && cases.length > 1) split.push(`${written} (${cases.length})`);
      return (cases ?? []).map((_, index, each): [string, RuleUse] => [
        this.addCase(written, use, each, index, theory),
        use,
      ]);
    });
    if (split.length > 0)
      this.warn(
        `some rules take one rule here for each of their cases, whose description says which it is: ${listed(split, 20)}.`,
      );
    return uses;
  }

  private addCase(
    written: string,
    use: RuleUse,
    cases: readonly RuleCase[],
    index: number,
    theory: SourceTheory,
  ): string {
    const { figure, choices, reliesOnTraits } = cases[index];
    const isSplit = cases.length > 1;
    const which = `Case ${index + 1} of ${cases.length} of ${quoted(written)}${choices.length > 0 ? `: ${choices.join('; ')}` : ''}.`;
    const description = [isSplit ? which : [], reliesOnTraits ? RELIES_ON_TRAITS : []].flat().join(' ');
    const isConstraint = use.role === 'constraint' && !use.isSwitchedOff;
    const isGraph = isConstraint && patternCount(figure) === 0 && matchesOf(figure, theory) === 'injective';
    return this.addItem(
      isGraph ? 'graph' : 'rule',
      written,
      {
        figure: isGraph ? withoutCondition(figure) : figure,
        ...descriptionOf({ description }),
        ...(isConstraint && { isConstraint }),
      },
      isSplit ? `_${index + 1}` : '',
    );
  }

  private addItem(
    kind: ItemKind,
    written: string,
    item: Omit<Item, 'key' | 'kind' | 'name'>,
    suffix = '',
  ): string {
    checkElementCount((this.elements += elementCount(item.figure)));
    const wanted = (asName(written) ?? capitalised(kind)) + suffix;
    const name = this.names.like(wanted);
    if (name !== wanted)
      this.warn(`the ${kind} ${quoted(written)} is called ${name}, as its name was taken.`);
    this.items.push({ kind, name, ...item });
    return name;
  }
}

/** The tools never show their own ids, so a vertex without a name gets a number as in the editor. */
function withReadableIds({ figure, names }: ForeignHost): Figure {
  const fresh = new FreshIds([]);
  const ids = new Map([...names].flatMap(([id, name]) => (name ? [[id, fresh.like(name)]] : [])));
  for (const { id } of figure.vertices) if (!ids.has(id)) ids.set(id, fresh.next(NUMBERS));
  const edgeIds = new Map(figure.edges.map(({ id }, index) => [id, EDGE_IDS(index)]));
  return withIds(
    figure,
    (id) => ids.get(id) ?? id,
    (id) => edgeIds.get(id) ?? id,
  );
}
