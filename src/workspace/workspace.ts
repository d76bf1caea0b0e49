import { approachOf, isSameApproach, USUAL_APPROACH, type Theory } from '@engine/theory';
import type { Figure } from './figure/figure';
import { hasTypeSets } from './figure/types';
import type { Lesson } from './lesson';
import { isSameData } from './sameData';
import type { Square } from './square';
import { meaningOfTypeGraph, type TypeGraph } from './typing/typeGraph';

export type ItemKind = 'rule' | 'graph';

/** A named rule or graph of the library. */
export interface Item {
  /** Follows the item through renaming. It is not part of the file. */
  readonly key: number;
  readonly kind: ItemKind;
  readonly name: string;
  /** The user's own words on it, as plain text. */
  readonly description?: string;
  readonly figure: Figure;
  /** The rule with the lines of its condition that are still unfinished. It is undone, but not part of the file. */
  readonly draft?: Figure;
  /** Marks a graph that must never occur, or a rule that must never be found. */
  readonly isConstraint?: boolean;
}

/** To be spread: an empty description is none. */
export const descriptionOf = ({ description }: Pick<Item, 'description'>): Pick<Item, 'description'> =>
  description ? { description } : {};

/** A theory as the library has it. `Translator` gives the engine its own. */
export interface FigureTheory extends Theory<Item> {
  /** Not optional, so that no copy of a theory can lose it. */
  readonly typeGraph: TypeGraph | undefined;
}

export const isSameTheory = (a: FigureTheory, b?: FigureTheory): boolean =>
  a.directed === b?.directed &&
  isSameApproach(a, b) &&
  isSameData(a.typeGraph, b.typeGraph) &&
  a.constraints.length === b.constraints.length &&
  a.constraints.every((constraint, n) => constraint === b.constraints[n]);

/** A stochastic model, by names and expressions. */
export interface ModelSpec {
  readonly initial?: string;
  readonly transitions: readonly { readonly rule: string; readonly rate?: number | string }[];
  readonly observables: readonly string[];
}

/** Rules that act together on a start graph, by their names. `grammarOf` fills in what is left open. */
export interface GrammarSpec {
  readonly start?: string;
  readonly rules?: readonly string[];
  /** Those that are not 0. */
  readonly priorities?: ReadonlyMap<string, number>;
  /** The rules whose match stops a state, while they are among the grammar's. */
  readonly stops?: readonly string[];
}

export interface Workspace extends Omit<Theory, 'constraints'> {
  readonly title: string;
  readonly items: readonly Item[];
  readonly squares?: readonly Square[];
  readonly typeGraph?: TypeGraph;
  readonly parameters: ReadonlyMap<string, number>;
  readonly definitions: ReadonlyMap<string, string>;
  readonly cells: readonly string[];
  readonly model?: ModelSpec;
  readonly grammar?: GrammarSpec;
  /** What another tool's grammar lost when it was opened here, a sentence each. */
  readonly leftOut?: readonly string[];
  readonly lessons: readonly Lesson[];
  /** Names a sheet through all its corrections and copies. A workspace gets it with its first lesson. */
  readonly sheetId?: string;
  /** Whether it is a student's copy of a sheet, which offers neither the editor nor solutions. */
  readonly forStudents?: boolean;
  /** Once a sheet has been worked in: what it gave, but for its lessons. See `sheetOf`. */
  readonly given?: Workspace;
  /** Whether a loop that has a type is drawn as a label on its vertex. */
  readonly loopsAsLabels?: boolean;
  /** The types in the order of their colours, where that is not the usual one. */
  readonly typeOrder?: readonly string[];
}

export const EMPTY_WORKSPACE: Workspace = {
  title: 'Untitled',
  directed: true,
  ...USUAL_APPROACH,
  items: [],
  parameters: new Map(),
  definitions: new Map(),
  cells: [],
  lessons: [],
};

export const itemsOf = ({ items }: Workspace, kind: ItemKind): Item[] =>
  items.filter((item) => item.kind === kind);

export const constraintsOf = ({ items }: Workspace): Item[] =>
  items.filter(({ isConstraint }) => isConstraint);

/** The graphs that may occur, and so can be sought and counted: all but the constraints. */
export const allowedGraphsOf = (workspace: Workspace): Item[] =>
  itemsOf(workspace, 'graph').filter(({ isConstraint }) => !isConstraint);

/** The graphs that rules can act on: neither constraints, nor those with a set of types. */
export const hostsOf = (workspace: Workspace): Item[] =>
  allowedGraphsOf(workspace).filter(({ figure }) => !hasTypeSets(figure));

/** The rules that can act: all but the constraints. */
export const actingRulesOf = (workspace: Workspace): Item[] =>
  itemsOf(workspace, 'rule').filter(({ isConstraint }) => !isConstraint);

export const theoryOf = (workspace: Workspace): FigureTheory => ({
  directed: workspace.directed,
  ...approachOf(workspace),
  constraints: constraintsOf(workspace),
  typeGraph: meaningOfTypeGraph(workspace.typeGraph),
});

/** Whether any graph can be invalid. */
export const isConstrained = ({ constraints, typeGraph }: FigureTheory): boolean =>
  constraints.length > 0 || typeGraph !== undefined;

export const findItem = ({ items }: Pick<Workspace, 'items'>, name?: string): Item | undefined =>
  items.find((item) => item.name === name);

/** For a name that is known to be an item's. */
export function itemNamed(workspace: Pick<Workspace, 'items'>, name: string): Item {
  const item = findItem(workspace, name);
  if (!item) throw new Error(`The library has no ${name}.`);
  return item;
}

/** A workspace that holds nothing but one item. */
export const justItem = (workspace: Workspace, item: Item): Workspace => ({
  ...EMPTY_WORKSPACE,
  title: item.name,
  directed: workspace.directed,
  ...approachOf(workspace),
  loopsAsLabels: workspace.loopsAsLabels,
  typeGraph: workspace.typeGraph,
  items: [item],
});
