// All that the package promises. The build ships this file as it is, so it imports nothing.

/**
 * Reads a workspace file, or a graph or a grammar in any format that `sqpo convert` reads. The content tells the
 * format. A GROOVE grammar is given as the bytes of its zip.
 *
 * @param content The file's text or bytes, not its path.
 * @throws {Refusal} If the file cannot be read. The message names the place.
 */
export function openWorkspace(
  content: string | Uint8Array | ArrayBuffer,
  options?: OpenOptions,
): Promise<OpenWorkspace>;

/** Bad input, or a limit that was met. Its message is written for the user. Any other error is a bug. */
export class Refusal extends Error {
  readonly name: 'Refusal';
}

/** Each method returns what its command prints, with `--json` if it has that, as plain data, or throws a {@link Refusal}. */
export interface OpenWorkspace {
  /** What was left out of the file, or looks like a slip. */
  readonly warnings: readonly string[];
  /** Evaluates an expression such as `D * X` or `D |Path>`, as `sqpo eval` does. */
  evaluate(expression: string, options?: EvaluateOptions & { readonly count?: false }): Value;
  /** With `count`, a sum gives only its number of terms and their total. */
  evaluate(expression: string, options: EvaluateOptions & { readonly count: true }): Scalar | Count;
  evaluate(expression: string, options?: EvaluateOptions): Value | Count;
  /** Writes the workspace, or one rule or graph of it, in one of the formats of `sqpo convert`. */
  convert(options?: ConvertOptions): ConvertResult;
  /** Builds the states that a grammar reaches, up to isomorphism. */
  explore(options?: ExploreOptions): ExploreResult;
  /** Counts the conflicts and dependencies of each ordered pair of rules. */
  conflicts(options?: ConflictsOptions): ConflictsResult;
  /** For each square, its missing corner, or the kinds of square that it is. */
  square(options?: SquareOptions): SquareResult[];
  /** Derives the equations for the observables' means and variances, and solves them. */
  moments(options?: MomentsOptions): MomentsResult;
  /** Builds the model's reachable states, and solves the master equation. */
  states(options?: StatesOptions): StatesResult;
  /** Runs the model's Markov chain by Gillespie's method. */
  simulate(options?: SimulateOptions): SimulateResult;
  /**
   * Marks one student's file of answers, taking this workspace as the sheet.
   *
   * @param answers The file's text or bytes, not its path.
   */
  mark(answers: string | Uint8Array | ArrayBuffer, options?: MarkOptions): MarkResult;
}

/** All but `fileName` and `partial` are for a table, which is otherwise read as it seems to be meant. */
export interface OpenOptions {
  /** Names a graph that has no name, which is otherwise `G`. Its extension is a further sign of the format. */
  readonly fileName?: string;
  /** Take what fits of an AGG or GROOVE grammar that cannot be read whole, which is otherwise refused. */
  readonly partial?: boolean;
  /** What the rows are. */
  readonly layout?: 'edges' | 'vertices' | 'neighbours' | 'matrix';
  /** What the columns are; `-` skips one. */
  readonly columns?: readonly (
    'source' | 'target' | 'type' | 'label' | 'id' | 'direction' | 'attributes' | 'x' | 'y' | '-'
  )[];
  /** Whether the first row names the columns. */
  readonly header?: boolean;
  /** Whether edges run from source to target. */
  readonly directed?: boolean;
  /** Whether the entries of a matrix count parallel edges. Otherwise they are weights. */
  readonly counts?: boolean;
  /** Whether a row and one that lists its ends the other way round are one edge, which has no direction. */
  readonly merge?: boolean;
}

export interface EvaluateOptions {
  /** Give only the number of terms and the sum of their coefficients. */
  readonly count?: boolean;
  /** Refuse a result with more terms. Default: 1,000,000. */
  readonly maxTerms?: number;
}

export interface ConvertOptions {
  /** Default: `json`, a workspace file. */
  readonly to?: 'json' | 'dot' | 'graphml' | 'svg' | 'tikz';
  /** Write only this rule or graph. */
  readonly name?: string;
  /** Leave out the types of vertices and edges. */
  readonly stripTypes?: boolean;
  /** Draw rules from left to right. */
  readonly mirrored?: boolean;
  /** Draw each rule as its output, context and input, with its name. */
  readonly span?: boolean;
  /** Draw in black, white and greys, with a shape and a shade for each type. */
  readonly monochrome?: boolean;
}

export interface SquareOptions {
  /** The name of one square. Default: all. */
  readonly name?: string;
}

export interface GrammarOptions {
  /** The rules, by name. Default: those of the workspace's grammar, or else all. */
  readonly rules?: readonly string[];
}

export interface ConflictsOptions extends GrammarOptions {
  /** Tries to join the two results of each conflict, in at most so many steps each. */
  readonly join?: number;
}

export interface ExploreOptions extends GrammarOptions {
  /** The name of the start graph. Default: the grammar's, or else the model's, or else the first. */
  readonly from?: string;
  /** The name of a graph. The search stops at the nearest state that holds it. */
  readonly find?: string;
  /** Cut the state space off here. Default: at 100,000, or sooner if that is much work. */
  readonly maxStates?: number;
}

export interface TimeOptions {
  /** The last time. Default: 10. */
  readonly until?: number;
  /** How many even times to report, from 0 on. Default: 11. */
  readonly points?: number;
}

export interface MomentsOptions extends TimeOptions {
  /** Give up on equations with more patterns. Default: 500. */
  readonly maxPatterns?: number;
  /** The name of an observable that is to get its `distribution`. It is refused where none is exact. */
  readonly distribution?: string;
  /** Give up on a distribution that needs a larger state space. Default: 100,000. */
  readonly maxStates?: number;
}

export interface StatesOptions extends TimeOptions {
  /** Cut the state space off here. Default: 100,000. */
  readonly maxStates?: number;
}

export interface SimulateOptions extends TimeOptions {
  /** How many runs to average. Default: 100. */
  readonly runs?: number;
  /** The same seed gives the same result. Default: 1. */
  readonly seed?: number;
  /** The command's threads, which change no digit. The library always computes on the calling thread. */
  readonly workers?: number;
  /** Refuse a run whose graph has more vertices and edges. Default: 1,000,000. */
  readonly maxSize?: number;
  /** Refuse a run with so many events. Default: 50,000,000. */
  readonly maxEvents?: number;
}

export interface MarkOptions {
  /** Stands for a student who has given no name. */
  readonly fileName?: string;
}

/** A graph, as in a workspace file. */
export interface Graph {
  /** Its author's words on it. A computed graph has none. */
  description?: string;
  vertices: ({ id: string; x?: number; y?: number } & Typed)[];
  edges: ({ id: string; source: string; target: string } & Typed)[];
}

/** An element has at most one of these. Only one that is matched has a set. */
export interface Typed {
  type?: string;
  /** Exactly these types, without their subtypes. `""` is no type. */
  anyOf?: string[];
  /** Every other type. */
  anyBut?: string[];
}

/** What must hold at a match. */
export interface Condition {
  /** None of these is found. */
  forbid?: Pattern[];
  /** Each of these is found, or of a list, one. */
  require?: (Pattern | Pattern[])[];
}

/** What it adds to the graph around it. An element with an enclosing one's id tests that one's type. */
export interface Pattern extends Graph, Condition {}

/** A rule, as in a workspace file. Without `context`, it keeps what has one id in `input` and `output`. */
export interface Rule extends Condition {
  /** Its author's words on it. A computed rule has none. */
  description?: string;
  input: Graph;
  output: Graph;
  /** What a rule that clones or merges keeps, with the ids of its images. */
  context?: {
    vertices: { id: string; input: string; output: string; x?: number; y?: number }[];
    edges: { id: string; input: string; output: string; source: string; target: string }[];
  };
}

/** Numbers and coefficients are exact, and so are text in the syntax of expressions: `1/2`, `2*mu + 1`. */
export type Value = Scalar | RuleSum | GraphSum;

export interface Scalar {
  kind: 'scalar';
  value: string;
}

export interface RuleSum {
  kind: 'rules';
  terms: { coefficient: string; rule: Rule }[];
}

export interface GraphSum {
  kind: 'graphs';
  terms: { coefficient: string; graph: Graph }[];
}

export interface Count {
  kind: 'rules' | 'graphs';
  /** The number of terms. */
  count: number;
  /** Their coefficients, added up. */
  sum: string;
}

export interface ConvertResult {
  text: string;
  /** What the format cannot hold. */
  warnings: string[];
}

export interface ExploreResult {
  states: number;
  /** Each admissible match in each state is one, symmetric ones included. */
  transitions: number;
  /** The states without a transition. */
  final: number;
  /** Whether these are all the reachable states. If not, the counts are of what was seen. */
  complete: boolean;
  /** Whether some state can be reached again from itself. Null if none that was seen can, but those are not all. */
  cyclic: boolean | null;
  /** With `find`: the rules of a shortest way there. Null proves that there is none only if `complete`. */
  path?: string[] | null;
  /** Only for a grammar that was opened in part: what it lacks, so that these are not the figures of its source. */
  leftOut?: readonly string[];
}

/** A number, or its decimal digits if it is 2⁵³ or more. */
export type CaseCount = number | string;

/** How many cases of a kind there are in which `first` acts on the matches of `second`. It is never 0. */
export interface PairCount {
  first: string;
  second: string;
  /** Such as `delete-use`, `produce-forbid` or `delete-require`. */
  kind: string;
  count: CaseCount;
  /** Only if there are any: the cases for which no graph was found in which the conditions hold. `count` is then an upper bound. */
  unconfirmed?: CaseCount;
  /** With `join`, for conflicts: in how many cases the two results reach isomorphic graphs. */
  joinable?: CaseCount;
  /** In how many of those the tracked vertices come together too. */
  strict?: CaseCount;
  /** Only if there are any: the cases whose search met the limit on states. They may be better than they are counted. */
  cutOff?: CaseCount;
}

/** Each id of one graph, with that of its image in another. */
export interface GraphMap {
  vertices: Record<string, string>;
  edges: Record<string, string>;
}

/** The missing corner, and the two maps that begin or end at it. */
export type SquareSolution = Partial<
  Record<'A' | 'C' | 'D', Graph> & Record<'AB' | 'AC' | 'BD' | 'CD', GraphMap>
>;

export type SquareResult =
  | { solutions: SquareSolution[] }
  | { commutes: boolean; pushout: boolean; pullback: boolean; finalPullbackComplement: boolean };

export interface ConflictsResult {
  /** `first` takes a match from `second`. */
  conflicts: PairCount[];
  /** `first` gives `second` a match. */
  dependencies: PairCount[];
  /** With `join`: whether the rules are locally confluent, are not confluent, or neither is known. */
  confluence?: 'local' | 'refuted' | 'unknown';
  /** Only for a grammar that was opened in part: what it lacks, so that these are not the figures of its source. */
  leftOut?: readonly string[];
}

export interface TimeSeriesResult {
  times: number[];
  /** By name, with a figure for each time. One that is not known is null. */
  observables: Record<string, { mean: (number | null)[]; variance: (number | null)[] }>;
}

/** An observable's closed forms: text in `t` and the parameters, with `+ - * / ^`, `exp`, `sqrt`, `sin` and `cos`. */
export interface Formulas {
  /** The mean. It holds at the workspace's rates, and at all others where it is defined and its assumptions hold. */
  formula?: string;
  /** The parameters that `formula` does without, each with the value that it assumes, such as `{ mu: "2*nu" }`. */
  formulaAssumes?: Record<string, string>;
  varianceFormula?: string;
  varianceFormulaAssumes?: Record<string, string>;
}

export interface MomentsResult extends TimeSeriesResult {
  /** Whether the equations close for every mean and variance. */
  closed: boolean;
  observables: Record<
    string,
    TimeSeriesResult['observables'][string] &
      Formulas & {
        /** If asked for: at each time the probabilities of 0, 1, 2, and so on, until less than 1e-10 is left. */
        distribution?: number[][];
      }
  >;
  /**
   * The mean count of `pattern` changes at the rate that `terms` give. With a condition, which is as in a rule, only
   * the admissible matches of a graph count.
   */
  equations: ({
    text: string;
    pattern: Graph;
    terms: ({ coefficient: string; graph: Graph } & Condition)[];
  } & Condition)[];
  /**
   * The counts that no rule changes, if the equations are reduced by any. `terms` add up to one of the `values`,
   * of which only a mixed start gives several.
   */
  conserved?: { text: string; terms: { coefficient: string; graph: Graph }[]; values: string[] }[];
}

export interface StatesResult extends TimeSeriesResult {
  states: number;
  /** Whether these are all the reachable states. If not, the figures are null once `escaped` reaches 1e-6. */
  complete: boolean;
  /** Unless complete: the probability of having left these states by each time. */
  escaped?: number[];
}

export interface SimulateResult extends TimeSeriesResult {
  /** The events of all runs together. */
  events: number;
}

export interface MarkResult {
  student: string;
  right: number;
  /** The sheet's exercises, answered or not. */
  total: number;
  /** Whether each is right, in the sheet's order. Null is unanswered or unmarked. */
  exercises: (boolean | null)[];
  /** How many could not be marked, each for a reason that a warning gives. Left out if there is none. */
  unmarked?: number;
  /** What did not count as it stands, such as a repeated answer. Left out if there is nothing to say. */
  warnings?: string[];
}
