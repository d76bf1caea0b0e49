import { positioned, tidy } from '../drawing/layout';
import type { Mapping } from '../engine/graph/morphism';
import type { Bracketing } from '../engine/rewriting/associativity';
import type { TimeGrid } from '../engine/stochastic/model';
import { simulateRuns, type RunPlan } from '../engine/stochastic/simulation/runs';
import { compileModel } from '../workspace/compileModel';
import { readWorkspaceFile, type Reading } from '../workspace/file/read';
import { checkFileSize } from '../workspace/file/text';
import { labelsOf } from '../workspace/labels';
import type { Workspace } from '../workspace/workspace';
import { Application, type ApplyQuestion } from './application';
import { fold, split } from './concurrency';
import { advanceRun, startRun } from './liveRun';
import { check, contributions, moments, states, type ModelQuestion } from './modelling';
import { evaluateLine, type LineQuestion } from './notebook';
import { originsOf } from './origins';
import { reportingMeter } from './progress';
import { RulePair, type ComposeQuestion } from './rulePair';
import { RuleTriple, type TripleQuestion } from './ruleTriple';
import { shelf, shelve } from './shelf';

async function open(file: Blob): Promise<Reading> {
  checkFileSize(file.size);
  const { workspace, warnings } = readWorkspaceFile(new Uint8Array(await file.arrayBuffer()));
  const items = workspace.items.map((item) => ({ ...item, figure: positioned(item.figure) }));
  return { workspace: { ...workspace, items }, warnings };
}

/** Every call that the page may make. */
export const api = {
  ...shelf,
  open,
  tidy,

  matches: (question: ApplyQuestion, termKey?: string) =>
    shelve(new Application(question).matches(termKey, reportingMeter())),
  results: (question: ApplyQuestion) => shelve(new Application(question).results(reportingMeter())),
  derivation: (question: ApplyQuestion, match: Mapping) => new Application(question).scene(match),
  fold,
  split,

  product: (question: ComposeQuestion) => shelve(RulePair.of(question).product(reportingMeter())),
  matchesOfTerm: (question: ComposeQuestion, key: string) =>
    shelve(RulePair.of(question).matchesOfTerm(key, reportingMeter())),
  rejected: (question: ComposeQuestion, count: number) =>
    shelve(RulePair.of(question).rejected(count, reportingMeter())),
  composition: (question: ComposeQuestion, overlap: Mapping) => RulePair.of(question).scene(overlap),
  judge: (question: ComposeQuestion, pairing: Mapping) => RulePair.of(question).judge(pairing),

  tripleProduct: (question: TripleQuestion, bracketing: Bracketing) =>
    shelve(new RuleTriple(question).product(bracketing, reportingMeter())),
  pairsOfTerm: (question: TripleQuestion, key: string) =>
    shelve(new RuleTriple(question).pairsOfTerm(key, reportingMeter())),

  line: (question: LineQuestion) => evaluateLine(question, reportingMeter()),
  origins: (question: LineQuestion, key: string) => originsOf(question, key, reportingMeter()),
  labels: labelsOf,

  checkModel: (workspace: Workspace) => check(workspace, reportingMeter()),
  moments: (question: ModelQuestion, grid: TimeGrid) => moments(question, grid, reportingMeter()),
  contributions: (question: ModelQuestion, pattern: string) =>
    contributions(question, pattern, reportingMeter()),
  states: (question: ModelQuestion, grid: TimeGrid, maxStates: number) =>
    states(question, grid, maxStates, reportingMeter()),
  runs(workspace: Workspace, plan: RunPlan, first: number, count: number) {
    const meter = reportingMeter();
    return simulateRuns(compileModel(workspace, meter).model, plan, first, count, meter);
  },
  startRun: (workspace: Workspace, plan: RunPlan) => startRun(workspace, plan, reportingMeter()),
  advanceRun,
};

export type Api = typeof api;
