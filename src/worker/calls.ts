import { tidy } from '@drawing/layout/layout';
import type { WayStep } from '@engine/analysis/exploration';
import type { Mapping } from '@engine/graph/morphism';
import type { Bracketing } from '@engine/rewriting/associativity';
import type { TimeGrid } from '@engine/stochastic/model';
import type { RunPlan } from '@engine/stochastic/simulation/runs';
import type { Figure } from '@workspace/figure/figure';
import { Translator } from '@workspace/figure/translation';
import type { Recipe, Share } from '@workspace/generate/recipe';
import type { Answer } from '@workspace/answers/answer';
import type { Exercise, Show } from '@workspace/lesson';
import type { TableOptions } from '@workspace/import/table/options';
import type { FigureTheory, Item, Workspace } from '@workspace/workspace';
import type { Square } from '@workspace/square';
import type { ObjectRole } from '@workspace/text/objectNames';
import type { LineQuestion } from './algebra/notebook';
import type { SumQuestion } from './algebra/sumFile';
import type { ApplyQuestion, TraceQuestion } from './apply/application';
import type { RetraceQuestion } from './apply/retrace';
import { RuleProduct, type ComposeQuestion } from './compose/ruleProduct';
import type { TripleQuestion } from './compose/ruleTriple';
import type { ChosenFile } from './files/opening';
import type { RowQuestion } from './explore/conflicts/counts';
import type { MeetingQuestion } from './explore/conflicts/meeting';
import type { CellQuestion, JoinQuestion } from './explore/conflicts/question';
import { listingStore, storeListing } from './listings/listingStore';
import type { Term } from './listings/tally';
import type { ProductMatch } from './naming/pairing';
import { reportingMeter, reportProgress } from './progress';
import type { advanceRun } from './simulate/liveRun';
import type { ModelQuestion } from './simulate/modelling';
import type { ChainQuestion } from './algebra/tracelets';
import type { DiamondQuestion } from './apply/diamond';

const product = (question: ComposeQuestion) => new RuleProduct(question, reportingMeter());

// The first sum does not wait for these.
const application = async (question: ApplyQuestion) =>
  new (await import('./apply/application')).Application(question, reportingMeter());
const generation = () => import('./generate/generation');
const triple = async (question: TripleQuestion) =>
  new (await import('./compose/ruleTriple')).RuleTriple(question, reportingMeter());
const concurrency = () => import('./compose/concurrency');
const opening = () => import('./files/opening');
const breaches = () => import('./constraints/breaches');
const guards = () => import('./constraints/guards');
const notebook = () => import('./algebra/notebook');
const explorer = async (grammar: Workspace) =>
  new (await import('./explore/explorer')).Explorer(grammar, reportProgress);
const marking = () => import('./sheets/marking');
const modelling = () => import('./simulate/modelling');
const generating = () => import('./simulate/generating');
const liveRun = () => import('./simulate/liveRun');

/** Every call that the page may make. */
export const calls = {
  ...listingStore,
  openBlob: async (blob: Blob, name: string, options?: TableOptions) =>
    (await opening()).openBlob(blob, name, options),
  openFolder: async (files: readonly ChosenFile[], options?: TableOptions) =>
    (await opening()).openFolder(files, options),
  knownConstraints: async (theory: FigureTheory, added: readonly Item[]) =>
    (await import('./files/knownConstraints')).knownConstraints(theory, added),
  openText: async (text: string) => (await opening()).openText(text),
  openLink: async (fragment: string) => (await opening()).openLink(fragment, reportingMeter()),
  tidy,
  previewGraph: async (recipe: Recipe) => (await generation()).previewGraph(recipe),
  generateGraph: async (recipe: Recipe) => (await generation()).generateGraph(recipe),
  dealtTypes: async (shares: readonly Share[], total: number, seed: number) =>
    (await generation()).dealtTypes(shares, total, seed),

  breaches: async (theory: FigureTheory, graph: Figure) =>
    (await breaches()).breachesIn(theory, graph, reportingMeter()),
  brokenConstraints: async (theory: FigureTheory, graphs: readonly Figure[]) =>
    (await breaches()).brokenConstraints(theory, graphs, reportingMeter()),
  guarding: async (theory: FigureTheory, rule: Figure) =>
    (await guards()).guardingOf(theory, rule, reportingMeter()),
  withoutGuards: async (theory: FigureTheory, rule: Figure, unconstrained: Figure) =>
    (await guards()).withoutGuards(theory, rule, unconstrained, reportingMeter()),

  matches: async (question: ApplyQuestion, termKey?: string) =>
    storeListing((await application(question)).matches(termKey)),
  results: async (question: ApplyQuestion) => storeListing((await application(question)).results()),
  findings: async (question: ApplyQuestion, match: Mapping) =>
    (await import('./apply/conditionFindings')).conditionFindings(question, match, reportingMeter()),
  derivation: async (question: ApplyQuestion, match: Mapping) => (await application(question)).scene(match),
  comparison: async (question: ApplyQuestion, match: Mapping) =>
    (await import('./apply/comparison')).comparisonAt(question, match, reportingMeter()),
  matchCounts: async (theory: FigureTheory, rules: readonly Figure[], graph: Figure) =>
    (await import('./apply/matchCount')).matchCounts(theory, rules, graph),
  whyNoMatch: async (question: ApplyQuestion) =>
    (await import('./apply/whyNoMatch')).whyNoMatch(question, reportingMeter()),
  tidiedTrace: async (trace: TraceQuestion) =>
    (await import('./apply/tidiedTrace')).tidiedTrace(trace, reportingMeter()),
  retrace: async (question: RetraceQuestion) =>
    (await import('./apply/retrace')).retrace(question, reportingMeter()),
  diamond: async (question: DiamondQuestion) =>
    (await import('./apply/diamond')).diamondOf(question, reportingMeter()),
  traceOrder: async (trace: TraceQuestion) =>
    (await import('./apply/traceOrder')).traceOrder(trace, reportingMeter()),
  swapped: async (trace: TraceQuestion, index: number) =>
    (await import('./apply/traceOrder')).swapped(trace, index, reportingMeter()),
  fold: async (trace: TraceQuestion) => (await concurrency()).fold(trace, reportingMeter()),
  split: async (question: ComposeQuestion, overlap: ProductMatch, host: Figure, match: Mapping) =>
    (await concurrency()).split(question, overlap, host, match, reportingMeter()),

  product: (question: ComposeQuestion) => storeListing(product(question).terms()),
  matchesOfTerm: (question: ComposeQuestion, key: string, inClasses: boolean) =>
    storeListing(product(question).matchesOfTerm(key, inClasses)),
  rejected: (question: ComposeQuestion, count: bigint) => storeListing(product(question).rejected(count)),
  composition: async (question: ComposeQuestion, overlap: ProductMatch) =>
    (await import('./compose/carriedPatterns')).toldScene(product(question).pairOf(overlap), overlap),
  variantPairs: (question: ComposeQuestion) =>
    product(question).pairs.map(({ second, first, drawn }) => ({
      second: second.figure,
      first: first.figure,
      variants: drawn.variants,
    })),
  shownOverlap: async (question: ComposeQuestion, overlap: NonNullable<Show['overlap']>) =>
    (await import('./compose/shownOverlap')).shownOverlap(question, overlap, reportingMeter()),
  goneTerms: async (shows: readonly Show[], sheet: Workspace) => {
    const { isTermGone } = await import('./compose/shownOverlap');
    return shows.map((show) => isTermGone(show, sheet, reportingMeter()));
  },
  judge: (question: ComposeQuestion, pairing: ProductMatch) =>
    product(question).pairOf(pairing).judge(pairing),
  isomorphism: async (theory: FigureTheory, from: Figure, to: Figure) =>
    (await import('./naming/isomorphism')).isomorphismBetween(
      from,
      to,
      new Translator(theory, [from, to]),
      reportingMeter(),
    ),
  overlapCount: async (question: ComposeQuestion) =>
    (await import('./compose/overlapCount')).countOverlapsOf(product(question)),
  tripleProduct: async (question: TripleQuestion, bracketing: Bracketing) =>
    storeListing((await triple(question)).product(bracketing)),
  tripleDifference: async (question: TripleQuestion) => (await triple(question)).difference(),
  gluingsOfTerm: async (
    question: TripleQuestion,
    bracketing: Bracketing,
    term: Pick<Term, 'key' | 'figure'>,
  ) => storeListing((await triple(question)).gluingsOfTerm(bracketing, term)),

  square: async (square: Square, index: number) =>
    (await import('./squares/squareScene')).squareScene(square, index, reportingMeter()),
  derivationSquare: async (question: ApplyQuestion, match: Mapping, corners: readonly ObjectRole[]) =>
    (await import('./squares/diagramSquare')).derivationSquare(question, match, corners, reportingMeter()),
  compositionSquare: async (question: ComposeQuestion, match: ProductMatch, corners: readonly ObjectRole[]) =>
    (await import('./squares/diagramSquare')).compositionSquare(question, match, corners, reportingMeter()),

  caseCounts: async (question: RowQuestion) =>
    (await import('./explore/conflicts/counts')).caseCounts(question, reportingMeter()),
  cases: async (question: CellQuestion) =>
    storeListing((await import('./explore/conflicts/cases')).casesOf(question, reportingMeter())),
  meeting: async (question: MeetingQuestion) =>
    (await import('./explore/conflicts/meeting')).meetingOf(question, reportingMeter()),

  confluence: async (question: JoinQuestion) =>
    (await import('./explore/conflicts/confluence')).confluenceScene(question, reportingMeter()),

  loadNotebook: () => notebook().then(() => undefined),
  line: async (question: LineQuestion) => (await notebook()).evaluateLine(question, reportingMeter()),
  origins: async (question: LineQuestion, key: string) =>
    (await import('./algebra/origins')).originsOf(question, key, reportingMeter()),
  tracelets: async (question: ChainQuestion, term: string) =>
    storeListing((await import('./algebra/tracelets')).traceletsOf(question, term, reportingMeter())),
  termNames: async (workspace: Workspace) =>
    (await import('@workspace/notebook/identity')).termNamesOf(workspace),
  mark: async (exercise: Exercise, workspace: Workspace, answer: Answer) =>
    (await marking()).markAnswer(exercise, workspace, answer, reportingMeter()),
  unreadAnswers: async (values: readonly (string | undefined)[], parameters: Workspace['parameters']) =>
    (await marking()).unreadAnswers(values, parameters),
  markFiles: async (sheet: Workspace, files: readonly ChosenFile[]) =>
    (await marking()).markFiles(sheet, files, reportingMeter()),
  areAnswers: async (files: readonly ChosenFile[]) => (await import('./files/areAnswers')).areAnswers(files),
  reviews: async (exercises: readonly Exercise[], sheet: Workspace) => {
    const [{ review }, meter] = [await import('./sheets/solution'), reportingMeter()];
    return exercises.map((exercise) => review(exercise, sheet, meter));
  },
  sumFile: async (question: SumQuestion) =>
    (await import('./algebra/sumFile')).sumFile(question, reportingMeter()),

  possibleSteps: async (grammar: Workspace, graph: Figure) =>
    storeListing((await explorer(grammar)).stepper.possibleSteps(graph)),
  takeStep: async (grammar: Workspace, graph: Figure, rule: number, match: Mapping) =>
    (await explorer(grammar)).stepper.take(graph, rule, match),
  followWay: async (grammar: Workspace, graph: Figure, way: readonly WayStep[]) =>
    (await explorer(grammar)).stepper.follow(graph, way),
  walkKeys: async (grammar: Workspace, walk: readonly Figure[]) => (await explorer(grammar)).keysOf(walk),
  countStates: async (grammar: Workspace, maxStates: number) =>
    (await import('./explore/counting')).countStates(grammar, maxStates, reportProgress),
  wholeSpace: async (grammar: Workspace, start: Figure, most?: number) =>
    (await explorer(grammar)).wholeSpace(start, most),
  surroundings: async (grammar: Workspace, walk: readonly Figure[]) =>
    (await explorer(grammar)).surroundings(walk),
  findWay: async (grammar: Workspace, from: Figure, pattern: string | undefined, maxStates: number) =>
    (await explorer(grammar)).find(from, pattern, maxStates),

  guardedRules: async (theory: FigureTheory, rules: readonly Figure[]) =>
    (await import('./simulate/guardedRules')).guardedRules(theory, rules, reportingMeter()),
  checkModel: async (workspace: Workspace) => (await modelling()).check(workspace, reportingMeter()),
  moments: async (question: ModelQuestion, grid: TimeGrid, furtherOrders: number) =>
    (await modelling()).moments(question, grid, furtherOrders, reportingMeter()),
  closedForms: async (question: ModelQuestion) =>
    (await import('./simulate/closedForms')).closedForms(question, reportingMeter()),
  contributions: async (question: ModelQuestion, pattern: string) =>
    (await modelling()).contributions(question, pattern, reportingMeter()),
  generatingFunction: async (question: ModelQuestion, observable: number) =>
    (await generating()).generatingFunction(question, observable, reportingMeter()),
  distribution: async (question: ModelQuestion, observable: number, time: number, maxStates: number) =>
    (await generating()).distribution(question, observable, { time, maxStates }, reportingMeter()),
  states: async (question: ModelQuestion, grid: TimeGrid, maxStates: number) =>
    (await modelling()).states(question, grid, maxStates, reportingMeter()),
  runs: async (workspace: Workspace, plan: RunPlan, first: number, count: number) =>
    (await import('./simulate/runs')).runs(workspace, plan, first, count, reportingMeter()),
  reachableSpan: async (workspace: Workspace, plan: RunPlan, count: number) =>
    (await import('./simulate/runs')).span(workspace, plan, count, reportingMeter()),
  startRun: async (workspace: Workspace, plan: RunPlan, index: number) =>
    (await liveRun()).startRun(workspace, plan, index, reportingMeter()),
  advanceRun: async (...step: Parameters<typeof advanceRun>) => (await liveRun()).advanceRun(...step),
};

export type Calls = typeof calls;
