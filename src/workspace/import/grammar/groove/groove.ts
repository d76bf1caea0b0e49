import { quoted } from '@workspace/file/fileFault';
import { listed } from '@workspace/text/words';
import { EMPTY_WORKSPACE } from '@workspace/workspace';
import { inFile, type FolderFile } from '../../folder';
import { foreignText } from '../../foreignText';
import { finding, pattern } from '../cases/foreignRule';
import type { SourceTheory } from '../cases/sourceTheory';
import { GrammarCollector, NO_ORDER, type GrammarReading } from '../grammarCollector';
import { Inexpressible } from '../inexpressible';
import { alphabetOf, type Alphabet } from './alphabet';
import { grammarAmong, type GrammarFile } from './grammarFiles';
import { HARMLESS, isNewer, theoryIn } from './grammarSettings';
import { readGrooveGraph, type GrooveGraph } from './grooveGraph';
import { readGrooveRule, type RuleOptions } from './grooveRule';
import { readGrooveTypes } from './grooveTypes';
import { readHostGraph } from './hostGraph';
import { withMultiplicities } from './multiplicities';
import { RulePolicies } from './ruleUse';
import { readSettings, Settings } from './settings';

const SETTINGS_FILE = 'system.properties';

/** A rule's settings that are read elsewhere, or are only for display. */
const OF_RULES = [
  'enabled',
  'priority',
  'actionRole',
  '$version',
  'remark',
  'transitionLabel',
  'printFormat',
  'confluent',
];

interface GraphFile extends GrammarFile {
  /** Or why it cannot be read, which matters only where it is used. */
  readonly graph: GrooveGraph | Inexpressible;
}

function within<T>(path: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw inFile(path, error);
  }
}

async function load<T>(file: GrammarFile, read: (bytes: Uint8Array) => T): Promise<T> {
  try {
    return read(await file.read());
  } catch (error) {
    throw inFile(file.path, error);
  }
}

function graphOrReason(text: string): GraphFile['graph'] {
  try {
    return readGrooveGraph(text);
  } catch (error) {
    if (error instanceof Inexpressible) return error;
    throw error;
  }
}

function graphIn({ graph }: Pick<GraphFile, 'graph'>): GrooveGraph {
  if (graph instanceof Inexpressible) throw graph;
  return graph;
}

const namesOf = (names: readonly string[]) => listed(names.map(quoted), 8);

/** Reads the grammar among some files. `fallback` names it if its folder is not among them. */
export async function readGroove(all: readonly FolderFile[], fallback: string): Promise<GrammarReading> {
  const { folder, files } = grammarAmong(all);
  const [loaded, others]: [GraphFile[], GrammarFile[]] = [[], []];
  let stated: Settings | undefined;
  for (const file of files) {
    if (file.path === SETTINGS_FILE) stated = await load(file, readSettings);
    else if (!['gpr', 'gst', 'gty'].includes(file.extension)) others.push(file);
    else loaded.push({ ...file, graph: await load(file, (bytes) => graphOrReason(foreignText(bytes))) });
  }
  const ofKind = (kind: string) => loaded.filter(({ extension }) => extension === kind);

  const collector = new GrammarCollector();
  if (!stated) collector.warn(`there is no ${SETTINGS_FILE}, so GROOVE's defaults were taken.`);
  const settings = stated ?? new Settings();
  const types = readTypeGraphs(ofKind('gty'), settings, collector);
  const theory = { ...theoryIn(settings), typeGraph: types?.typeGraph };
  const start = addGraphs(ofKind('gst'), settings, theory, collector);
  const readable = (kind: string) =>
    ofKind(kind).flatMap(({ graph }) => (graph instanceof Inexpressible ? [] : graph));
  const options = ruleOptions(
    settings,
    theory,
    alphabetOf(readable('gst'), readable('gpr'), theory.typeGraph),
  );
  const policies = new RulePolicies(settings);
  for (const file of ofKind('gpr')) within(file.path, () => addRule(file, policies, options, collector));
  const strays = policies.names.filter((name) => ofKind('gpr').every((file) => file.name !== name));
  if (strays.length > 0) collector.warn(`the settings name rules that are not there: ${namesOf(strays)}.`);
  const policy = settings.choice('typePolicy', ['error', 'remove', 'off']) ?? 'error';
  const typeGraph = types && withMultiplicities(types, policy, theory, collector);

  accountForRest(others, settings, collector);
  const title = (folder || fallback).replace(/\.gps$/i, '') || EMPTY_WORKSPACE.title;
  return collector.assemble({ ...theory, typeGraph }, { title, loopsAsLabels: true }, start);
}

/** Reads a `.gpr` file without its grammar. Without a `name` it has the one in the file. */
export function readLoneRule(text: string, name?: string): GrammarReading {
  const collector = new GrammarCollector();
  const title = name ?? /<graph\s[^>]*\bid="([^"&]+)"/.exec(text)?.[1] ?? 'Rule';
  const theory = theoryIn(new Settings());
  collector.addRule(title, { role: 'step' }, () => {
    const graph = readGrooveGraph(text);
    return readRule(title, graph, ruleOptions(new Settings(), theory, alphabetOf([], [graph])), collector);
  });
  collector.warn(
    "the rule was read without its grammar's settings, types and labels. For those, open the .gps folder.",
  );
  const reading = collector.assemble(theory, { title, loopsAsLabels: true });
  return { ...reading, workspace: { ...reading.workspace, grammar: undefined } };
}

const ruleOptions = (settings: Settings, theory: SourceTheory, alphabet: Alphabet): RuleOptions => ({
  alphabet,
  isInjective: theory.matches === 'injective',
  hasParallelEdges: theory.parallelEdges === 'kept',
  forbidsCreatedEdges: settings.flag('checkCreatorEdges'),
  forbidsOutput: settings.flag('rhsIsNAC'),
});

function addRule(
  file: GraphFile,
  policies: RulePolicies,
  options: RuleOptions,
  collector: GrammarCollector,
): void {
  const { name, graph } = file;
  const use = graph instanceof Inexpressible ? undefined : policies.useOf(name, graph);
  const read = () => readRule(name, graphIn(file), options, collector);
  if (use?.isInvariant)
    collector.addRule(`not ${name}`, use, () => [
      finding(pattern({ forbid: read().map(({ input }) => input) })),
    ]);
  else collector.addRule(name, use ?? { role: 'step' }, read);
}

function readRule(name: string, graph: GrooveGraph, options: RuleOptions, collector: GrammarCollector) {
  const settings = new Settings(graph.properties);
  if (settings.text('matchFilter')) throw new Inexpressible('has a match filter');
  const isInjective = settings.flag('injective') === true || options.isInjective;
  const unknown = settings.others(OF_RULES);
  if (unknown.length > 0)
    collector.warn(`these settings of ${quoted(name)} were left out: ${namesOf(unknown)}.`);
  return readGrooveRule(graph, { ...options, isInjective });
}

/** Gives the name of the start graph. Several start graphs stand for their union. */
function addGraphs(
  files: readonly GraphFile[],
  settings: Settings,
  theory: SourceTheory,
  collector: GrammarCollector,
): string | undefined {
  const add = (name: string, parts: readonly GraphFile[], isStart: boolean) =>
    collector.addGraph(name, isStart, () => readHostGraph(parts.map(graphIn), theory));
  const stated = settings.text('startGraph');
  const wanted = files.some(({ name }) => name === stated)
    ? [stated]
    : stated
      ? settings.list('startGraph')
      : ['start'];
  const parts = files.filter(({ name }) => wanted.includes(name));
  const start = parts.length === wanted.length ? add(wanted.join(' and '), parts, true) : undefined;
  const others = files.filter((file) => wanted.length > 1 || !parts.includes(file));
  const first = others.flatMap((file) => add(file.name, [file], false) ?? []).at(0);
  if (!start)
    collector.warn(
      `the start graph ${namesOf(wanted)} is missing${first ? `, so ${first} takes its place` : '. Draw one, or add it from a file'}.`,
    );
  return start ?? first;
}

function readTypeGraphs(files: readonly GraphFile[], settings: Settings, collector: GrammarCollector) {
  const names = settings.list('typeGraph');
  if (names.length === 0) return undefined;
  const graphNamed = (name: string) => {
    const file = files.find((candidate) => candidate.name === name);
    if (!file) throw new Inexpressible(`lacks its file ${quoted(`${name}.gty`)}`);
    return graphIn(file);
  };
  return collector.attempt(`the type graph ${namesOf(names)}`, false, () =>
    readGrooveTypes(names.map(graphNamed)),
  );
}

function accountForRest(
  files: readonly GrammarFile[],
  settings: Settings,
  collector: GrammarCollector,
): void {
  const programs = settings.list('controlProgram');
  const isControlled = settings.flag('enableControl');
  if (isControlled && programs.length === 0 && files.some(({ path }) => path === 'control.gcp'))
    programs.push('control');
  if (programs.length > 0)
    collector.lose(`GROOVE follows the control program ${namesOf(programs)}. ${NO_ORDER}`);
  const unknown = settings.others(HARMLESS);
  if (unknown.length > 0 && isNewer(settings))
    collector.lose(`these settings of a later GROOVE have no effect here: ${namesOf(unknown)}.`);
  else if (unknown.length > 0)
    collector.warn(`these settings were left out, as GROOVE ignores them too: ${namesOf(unknown)}.`);
  if (files.length > 0)
    collector.warn(`these files were left out: ${namesOf(files.map(({ path }) => path))}.`);
}
