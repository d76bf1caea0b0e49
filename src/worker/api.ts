import { proxy } from 'comlink';
import { positioned, tidy } from '../drawing/layout';
import type { Mapping } from '../engine/graph/morphism';
import { readWorkspaceFile, type Reading } from '../workspace/file/read';
import { checkFileSize } from '../workspace/file/text';
import { Application, type ApplyQuestion } from './application';
import { reportingMeter } from './progress';
import { RulePair, type ComposeQuestion } from './rulePair';

async function open(file: Blob): Promise<Reading> {
  checkFileSize(file.size);
  const { workspace, warnings } = readWorkspaceFile(new Uint8Array(await file.arrayBuffer()));
  const items = workspace.items.map((item) => ({ ...item, figure: positioned(item.figure) }));
  return { workspace: { ...workspace, items }, warnings };
}

/** Every call that the page may make. A listing comes back as a proxy, so its rows stay here. */
export const api = {
  open,
  tidy,
  matches: (question: ApplyQuestion, termKey?: string) =>
    proxy(new Application(question).matches(termKey, reportingMeter())),
  results: (question: ApplyQuestion) => proxy(new Application(question).results(reportingMeter())),
  derivation: (question: ApplyQuestion, match: Mapping) => new Application(question).scene(match),
  product: (question: ComposeQuestion) => proxy(new RulePair(question).product(reportingMeter())),
  matchesOfTerm: (question: ComposeQuestion, key: string) =>
    proxy(new RulePair(question).matchesOfTerm(key, reportingMeter())),
};

export type Api = typeof api;
