import { withLeavesFollowing } from '@drawing/layout/following';
import { tidy } from '@drawing/layout/layout';
import type { Mapping } from '@engine/graph/morphism';
import { byList, LISTS } from '@engine/lists';
import type { Meter } from '@engine/meter';
import { explain, isRefusal, Refusal } from '@engine/refusal';
import { overlapFault } from '@engine/rewriting/overlapFault';
import { SEMANTICS_NAMES } from '@engine/theory';
import { isDefinedIn, matchesOf, type Elements, type Figure } from '@workspace/figure/figure';
import { sideOf } from '@workspace/figure/sides';
import { asStart } from '@workspace/figure/start';
import { Translator } from '@workspace/figure/translation';
import type { RankedRule } from '@workspace/grammar/precedence';
import { idsMade, type Move } from '@workspace/sequence';
import type { FigureTheory } from '@workspace/workspace';
import type { Pairing } from '../naming/pairing';
import { Application, type ApplyQuestion, type DerivationScene } from './application';
import { heldBack } from './heldBack';

export interface RetraceQuestion extends FigureTheory {
  readonly start: Figure;
  readonly moves: readonly Move[];
  /** The rule of each move, as it is now. */
  readonly rules: readonly Figure[];
  /** For a walk: the rules of its grammar, if they are ordered. */
  readonly ranked?: readonly RankedRule[];
}

interface RetracedStep extends Pick<Move, 'layout'> {
  readonly match: Pairing;
  readonly scene: DerivationScene;
  readonly result: Figure;
}

export interface Retraced {
  readonly steps: readonly RetracedStep[];
  /** Why the next move cannot be made, if there is one. */
  readonly obstacle?: string;
}

/** What an element that a step has made is called now, by the id that the moves know. */
type PresentIds = Record<keyof Elements, Map<string, string | undefined>>;

const NOUNS = { vertices: 'vertex', edges: 'edge' };

/** Makes the moves again, as far as they still hold. */
export function retrace({ start, moves, rules, ranked, ...theory }: RetraceQuestion, meter: Meter): Retraced {
  const steps: RetracedStep[] = [];
  const present: PresentIds = byList(() => new Map());
  try {
    for (const [n, move] of moves.entries()) {
      if (!isDefinedIn(theory, rules[n]))
        return { steps, obstacle: `${SEMANTICS_NAMES[theory.semantics]} cannot clone.` };
      const host = steps.at(-1)?.result ?? asStart(start, theory);
      const question = { ...theory, rule: rules[n], host };
      const application = new Application(question, meter);
      if (n === 0) application.checkHost();
      const match = application.describe(matchOf(move, question, present));
      if (match.isBlocked) return { steps, obstacle: `${match.note}.` };
      const obstacle = ranked && heldBack(question, ranked, move.rule, meter);
      if (obstacle) return { steps, obstacle };
      const scene = application.scene(match.mapping);
      steps.push({ match, scene, layout: move.layout, result: laidOut(scene.result, host, move) });
      noteMade(present, move.made, idsMade(host, scene.result));
    }
    return { steps };
  } catch (error) {
    if (!isRefusal(error)) throw error;
    return { steps, obstacle: explain(error) };
  }
}

function matchOf(move: Pick<Move, 'match'>, question: ApplyQuestion, present: PresentIds): Mapping {
  const { rule, host } = question;
  const input = sideOf(rule, 'input');
  const match = byList((list) => {
    const partners = new Map(move.match[list]);
    // An id that was free may have been given to a new element, which is not the one that was matched.
    const given = new Set(present[list].values());
    return input[list].map((element) => {
      const known = partners.get(element.id);
      if (known === undefined) throw new Refusal(`The rule now needs a further ${NOUNS[list]}.`);
      const wanted = present[list].has(known) || given.has(known) ? present[list].get(known) : known;
      const index = host[list].findIndex(({ id }) => id === wanted);
      if (index < 0) throw new Refusal(`The ${NOUNS[list]} ${known}, which it matched, is no longer there.`);
      return index;
    });
  });
  const translator = new Translator(question, [input, host]);
  const fault = overlapFault(
    translator.sought(input),
    match,
    translator.graph(host),
    matchesOf(rule, question),
  );
  if (!fault) return match;
  const { id } = host[fault.list][match[fault.list][fault.element]];
  const lack =
    fault.reason === 'other type' ? 'has another type than the rule needs' : 'no longer fits the rule';
  throw new Refusal(`The ${NOUNS[fault.list]} ${id} ${lack}.`);
}

/** What is added to a rule comes last. Where a step makes less than it did, nothing says which elements are left. */
function noteMade(present: PresentIds, then: Move['made'], now: Move['made']): void {
  for (const list of LISTS)
    then[list].forEach((id, n) =>
      present[list].set(id, now[list].length < then[list].length ? undefined : now[list][n]),
    );
}

function laidOut(result: Figure, host: Figure, { layout }: Pick<Move, 'layout'>): Figure {
  if (layout === 'tidy') return tidy(result);
  return layout === 'following' ? withLeavesFollowing(host, result) : result;
}
