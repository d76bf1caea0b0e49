import type { SourceTheory } from '../cases/sourceTheory';
import type { Settings } from './settings';

/** Settings for display, for speed, for what is reported where it is used, and those that GROOVE has given up. */
export const HARMLESS = [
  ...['grooveVersion', 'grammarVersion', 'location', 'remark', 'controlLabels', 'commonLabels', 'prolog'],
  ...[
    'transitionParameters',
    'transitionBrackets',
    'loopsAsLabels',
    'useStoredNodeIDs',
    'storeOutParameters',
  ],
  ...['algebraFamily', 'attributeSupport', 'valueOracle', 'userOperations', 'abstractionLabels', 'subtypes'],
  ...['explorationStrategy', 'exploration', 'deadlockPolicy', 'checkIsomorphism', 'ignoreRegExp'],
];

/** GROOVE 7.5.3 writes this version. It ignores every setting that it does not know, but a later one may know more. */
const KNOWN_VERSION = '3.11';

export const isNewer = (settings: Settings): boolean =>
  settings.text('grammarVersion').localeCompare(KNOWN_VERSION, 'en', { numeric: true }) > 0;

/** Graphs are simple unless a semantics says otherwise. `parallelEdges=true` never did. */
export function theoryIn(settings: Settings): SourceTheory {
  const older = settings.choice('parallelEdges', ['true', 'false', 'none', 'SPO', 'DPO']);
  const named = settings.choice('semantics', ['SPO-simple', 'SPO-multi', 'DPO']) ?? older;
  const isDpo = named === 'DPO';
  const checksDangling = settings.flag('checkDangling') === true;
  return {
    directed: true,
    semantics: isDpo || checksDangling ? 'dpo' : 'spo',
    matches: settings.flag('matchInjective') ? 'injective' : 'any',
    parallelEdges: isDpo || named === 'SPO' || named === 'SPO-multi' ? 'kept' : 'merged',
    lacksIdentificationCondition: !isDpo,
    checksEachDeletedVertex: isDpo || checksDangling,
  };
}
