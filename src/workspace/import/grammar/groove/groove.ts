import { quoted } from '@workspace/file/fileFault';
import { listed } from '@workspace/text/words';
import { EMPTY_WORKSPACE } from '@workspace/workspace';
import { inFile, type FolderFile } from '../../folder';
import { foreignText } from '../../foreignText';
import { NO_ORDER } from '../differences';
import { GrammarCollector, type GrammarReading } from '../grammarCollector';
import { Inexpressible } from '../inexpressible';
import { grammarAmong, type GrammarFile } from './grammarFiles';
import { readGrooveGraph, type GrooveGraph } from './grooveGraph';
import { readGrooveRule, type RuleOptions } from './grooveRule';
import { readHostGraph } from './hostGraph';
import { readSettings, Settings } from './settings';

const SETTINGS_FILE = 'system.properties';

/** Settings for display, for speed, and for what is reported where it is used. */
const HARMLESS = [
  ...['grooveVersion', 'grammarVersion', 'location', 'remark', 'controlLabels', 'commonLabels', 'prolog'],
  ...[
    'transitionParameters',
    'transitionBrackets',
    'loopsAsLabels',
    'useStoredNodeIDs',
    'storeOutParameters',
  ],
  ...['algebraFamily', 'attributeSupport', 'valueOracle', 'userOperations', 'abstractionLabels'],
  ...['explorationStrategy', 'typePolicy', 'deadlockPolicy'],
];

interface LoadedFile extends GrammarFile {
  readonly bytes: Uint8Array;
}

function within<T>({ path }: GrammarFile, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw inFile(path, error);
  }
}

async function load(file: GrammarFile): Promise<LoadedFile> {
  try {
    return { ...file, bytes: await file.read() };
  } catch (error) {
    throw inFile(file.path, error);
  }
}

const graphIn = (file: LoadedFile) => within(file, () => readGrooveGraph(foreignText(file.bytes)));

const namesOf = (names: readonly string[]) => listed(names.map(quoted), 8);

/** Reads the grammar among some files. `fallback` names it if its folder is not among them. */
export async function readGroove(all: readonly FolderFile[], fallback: string): Promise<GrammarReading> {
  const { folder, files } = grammarAmong(all);
  const loaded: LoadedFile[] = [];
  const others: GrammarFile[] = [];
  for (const file of files) {
    if (file.path !== SETTINGS_FILE && !['gpr', 'gst', 'gty'].includes(file.extension)) others.push(file);
    else loaded.push(await load(file));
  }
  const ofKind = (kind: string) => loaded.filter(({ extension }) => extension === kind);

  const collector = new GrammarCollector();
  const settingsFile = ofKind('properties').at(0);
  if (!settingsFile) collector.warn(`there is no ${SETTINGS_FILE}, so GROOVE's defaults were taken.`);
  const settings = settingsFile
    ? within(settingsFile, () => readSettings(settingsFile.bytes))
    : new Settings();
  const options: RuleOptions = {
    isInjective: settings.flag('matchInjective'),
    hasParallelEdges: settings.flag('parallelEdges'),
    forbidsCreatedEdges: settings.flag('checkCreatorEdges'),
    forbidsOutput: settings.flag('rhsIsNAC'),
    supertypes: readTypeGraphs(ofKind('gty'), settings, collector),
  };
  const start = addGraphs(ofKind('gst'), settings, options, collector);
  for (const file of ofKind('gpr'))
    collector.add(
      'rule',
      file.name,
      () => {
        const graph = graphIn(file);
        return within(file, () => readGrooveRule(graph, options));
      },
      () => readableGraphIn(file)?.properties.get('enabled')?.toLowerCase() === 'false',
    );

  const semantics = settings.flag('checkDangling') ? 'dpo' : 'sqpo';
  accountForRest(others, settings, collector);
  const title = (folder || fallback).replace(/\.gps$/i, '') || EMPTY_WORKSPACE.title;
  return collector.assemble({ title, semantics, loopsAsLabels: true }, start);
}

/** Reads a `.gpr` file without its grammar. Without a `name` it has the one in the file. */
export function readLoneRule(text: string, name?: string): GrammarReading {
  const collector = new GrammarCollector();
  const title = name ?? /<graph\s[^>]*\bid="([^"&]+)"/.exec(text)?.[1] ?? 'Rule';
  collector.add('rule', title, () => ({
    ...readGrooveRule(readGrooveGraph(text), { supertypes: new Set() }),
    isSwitchedOff: false,
  }));
  collector.warn(
    "the rule was read without its grammar's settings and subtypes. For those, open the .gps folder.",
  );
  const reading = collector.assemble({ title, loopsAsLabels: true });
  return { ...reading, workspace: { ...reading.workspace, grammar: undefined } };
}

/** Gives the name of the start graph. Several start graphs stand for their union. */
function addGraphs(
  files: readonly LoadedFile[],
  settings: Settings,
  { hasParallelEdges = false }: RuleOptions,
  collector: GrammarCollector,
): string | undefined {
  const add = (name: string, parts: readonly LoadedFile[], isIdle: boolean) =>
    collector.add(
      'graph',
      name,
      () => readHostGraph(parts.map(graphIn), hasParallelEdges),
      () => isIdle,
    );
  const stated = settings.text('startGraph');
  const wanted = files.some(({ name }) => name === stated)
    ? [stated]
    : stated
      ? settings.list('startGraph')
      : ['start'];
  const parts = files.filter(({ name }) => wanted.includes(name));
  const start = parts.length === wanted.length ? add(wanted.join(' and '), parts, false) : undefined;
  const others = files.filter((file) => wanted.length > 1 || !parts.includes(file));
  const first = others.flatMap((file) => add(file.name, [file], true) ?? []).at(0);
  if (!start)
    collector.warn(
      `the start graph ${namesOf(wanted)} is missing${first ? `, so ${first} takes its place` : '. Draw one, or add it from a file'}.`,
    );
  return start ?? first;
}

/** Gives the labels of the types that have subtypes. */
function readTypeGraphs(
  files: readonly LoadedFile[],
  settings: Settings,
  collector: GrammarCollector,
): Set<string> {
  // Before there were type graphs, a setting held the subtypes: `A > B, C; D > E`.
  const supertypes = new Set(
    Array.from(settings.text('subtypes').matchAll(/(?:type:)?([^\s;>]+)\s*>/g), ([, name]) => `type:${name}`),
  );
  for (const name of settings.list('typeGraph')) {
    const file = files.find((candidate) => candidate.name === name);
    const graph = file && readableGraphIn(file);
    if (!graph) {
      collector.lose(
        `the type graph ${quoted(name)} is missing or unreadable. Here no type matches its subtypes.`,
      );
      continue;
    }
    const parents = new Set(
      graph.edges.flatMap(({ target, label }) => (label.prefix === 'sub' ? target : [])),
    );
    for (const { source, label } of graph.edges)
      if (parents.has(source) && label.text.startsWith('type:')) supertypes.add(label.text);
    if (graph.edges.some(({ label }) => ['in', 'out', 'part'].includes(label.prefix ?? '')))
      collector.lose(
        `GROOVE checks the multiplicities of the type graph ${quoted(name)}. Here none is checked.`,
      );
  }
  return supertypes;
}

function readableGraphIn(file: LoadedFile): GrooveGraph | undefined {
  try {
    return graphIn(file);
  } catch (error) {
    if (error instanceof Inexpressible) return undefined;
    throw error;
  }
}

function accountForRest(
  files: readonly GrammarFile[],
  settings: Settings,
  collector: GrammarCollector,
): void {
  const isControlled = settings.flag('enableControl');
  const programs = settings.list('controlProgram');
  if (isControlled && programs.length === 0 && files.some(({ path }) => path === 'control.gcp'))
    programs.push('control');
  if (isControlled !== false && programs.length > 0)
    collector.lose(`GROOVE follows the control program ${namesOf(programs)}. ${NO_ORDER}`);
  if (settings.flag('checkIsomorphism') === false)
    collector.warn('GROOVE keeps isomorphic states apart in this grammar. Here they are one state.');
  const unknown = settings.others(HARMLESS);
  if (unknown.length > 0) collector.lose(`these settings have no effect here: ${namesOf(unknown)}.`);
  if (files.length > 0)
    collector.warn(`these files were left out: ${namesOf(files.map(({ path }) => path))}.`);
}
