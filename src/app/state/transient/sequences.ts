import { memoised } from '@engine/memo';
import type { Figure } from '@workspace/figure/figure';
import { grammarRulesOf } from '@workspace/grammar/grammar';
import { rankedRules } from '@workspace/grammar/precedence';
import { isSameData } from '@workspace/sameData';
import { idsMade, matchByIds, type Move, type Sequence } from '@workspace/sequence';
import { plainName } from '@workspace/text/names';
import type { View } from '@workspace/view';
import { theoryOf, type Item } from '@workspace/workspace';
import { asStart } from '@workspace/figure/start';
import { notify } from '@ui/notices';
import { choose, useView } from '../view';
import { currentWorkspace, useWorkspaceStore } from '../workspace';
import { useTransient, type SequenceKind, type StepOf, type TraceStep } from './store';

// The view holds the moves of traces and walks, so they are saved. No edit changes them: `retracing` finds how far they hold.

export const sequenceFrom = (view: View, kind: SequenceKind, key: number): Sequence | undefined =>
  view[kind]?.find(({ graph }) => graph === key);

function put(kind: SequenceKind, key: number, sequence: Sequence | undefined): void {
  const others = useView.getState()[kind]?.filter(({ graph }) => graph !== key) ?? [];
  useView.setState({ [kind]: sequence ? [...others, sequence] : others });
}

export function setPosition(kind: SequenceKind, { key }: Item, position: number): void {
  const sequence = sequenceFrom(useView.getState(), kind, key);
  put(kind, key, sequence && { ...sequence, position });
}

/** A long walk gains a step several times a second, and the earlier ones are not worked out again. */
const movesByResult = new WeakMap<Figure, Move>();

const moveOf = ({ rule, match, result, layout }: TraceStep, host: Figure): Move =>
  memoised(movesByResult, result, () => ({
    rule: rule.key,
    match: matchByIds(rule.figure, match.mapping, host),
    made: idsMade(host, result),
    layout,
  }));

/** Makes these the steps from a graph. If any are lost by that, it is a step to undo. */
export function setSteps<Kind extends SequenceKind>(
  kind: Kind,
  start: Item,
  steps: readonly StepOf[Kind][],
  position: number,
): void {
  const moves = steps.map((step, n) =>
    moveOf(step, n === 0 ? asStart(start.figure, currentWorkspace()) : steps[n - 1].result),
  );
  const figures = [start.figure, ...steps.map(({ rule }) => rule.figure)];
  const workspace = currentWorkspace();
  const ranked = kind === 'walks' ? rankedRules(grammarRulesOf(workspace), workspace.grammar) : undefined;
  const basis = { figures, theory: theoryOf(workspace), ranked };
  const old = sequenceFrom(useView.getState(), kind, start.key);
  useTransient.setState({ [kind]: { basis, value: { moves, steps } } });
  put(kind, start.key, moves.length > 0 ? { graph: start.key, moves, position } : undefined);
  const isKept = ({ rule, match }: Move, n: number) =>
    rule === moves.at(n)?.rule && isSameData(match, moves.at(n)?.match);
  if (old && !old.moves.every(isKept)) useWorkspaceStore.setState({ toggle: exchanging(kind, start, old) });
}

/** Each call exchanges the sequence with the one that has taken its place, and shows it. */
function exchanging(kind: SequenceKind, { key, name }: Item, replaced: Sequence): () => void {
  let other: Sequence | undefined = replaced;
  return () => {
    const shown = other;
    other = sequenceFrom(useView.getState(), kind, key);
    put(kind, key, shown);
    if (kind === 'traces') choose({ graph: key }, 'Apply');
    else choose({}, 'Explore');
    const subject = `The ${kind === 'traces' ? 'trace' : 'walk'} from ${plainName(name)}`;
    notify({ kind: 'news', text: `${subject} is ${shown ? 'back as it was' : 'cleared'}.` });
  };
}
