import { FileFault } from '../../file/fileFault';

/** What a row stands for: an edge, a vertex, a vertex with its neighbours, or a row of an adjacency matrix. */
export const LAYOUTS = ['edges', 'vertices', 'neighbours', 'matrix'] as const;
export type Layout = (typeof LAYOUTS)[number];

/** A `label` is the type where there is none, `attributes` are a dictionary of networkx, and `-` is left out. */
export const ROLES = {
  edges: ['source', 'target', 'type', 'label', 'id', 'direction', 'attributes', '-'],
  vertices: ['id', 'type', 'x', 'y', '-'],
} as const;
export type Role = (typeof ROLES)[keyof typeof ROLES][number];

/** How to read a table. What is not given is told from the table itself. */
export interface TableOptions {
  readonly layout?: Layout;
  readonly columns?: readonly Role[];
  /** Whether the first row names the columns. */
  readonly header?: boolean;
  readonly directed?: boolean;
  /** Whether the entries of a matrix count parallel edges. Otherwise they are weights. */
  readonly counts?: boolean;
  /** Whether a row and one that lists its ends the other way round are one edge, which has no direction. */
  readonly merge?: boolean;
}

/** A point in which a table can be read in two ways. */
export interface Question {
  readonly text: string;
  readonly answers: readonly { readonly text: string; readonly options: TableOptions }[];
}

export const hasChoices = (options: TableOptions): boolean =>
  Object.values(options).some((value) => value !== undefined);

/** The first rows of a table, and how it was read. */
export interface TablePreview extends Required<TableOptions> {
  readonly questions: readonly Question[];
  readonly rows: readonly (readonly string[])[];
  readonly hasMoreRows: boolean;
}

/** The fault of a text that has rows and columns, so that other options may get it read. */
export class TableFault extends FileFault {
  constructor(
    message: string,
    readonly table: TablePreview,
  ) {
    super('', message);
  }
}
