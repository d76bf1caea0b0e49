import { positioned, tidy } from '../drawing/layout';
import type { Mapping } from '../engine/graph/morphism';
import type { Bracketing } from '../engine/rewriting/associativity';
import { readWorkspaceFile, type Reading } from '../workspace/file/read';
import { checkFileSize } from '../workspace/file/text';
import { labelsOf } from '../workspace/labels';
import { Application, type ApplyQuestion } from './application';
import { fold, split } from './concurrency';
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
};

export type Api = typeof api;
