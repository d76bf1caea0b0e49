import { positioned } from '@drawing/layout/layout';
import { pushoutComplements } from '@engine/category/pushoutComplement';
import { isInjective, type Mapping } from '@engine/graph/morphism';
import type { Meter } from '@engine/meter';
import { whyNoCloning } from '@engine/notDefined';
import { inputOf } from '@engine/rewriting/rule';
import { hasDanglingCondition, SEMANTICS, SEMANTICS_NAMES, type Semantics } from '@engine/theory';
import { isDefinedIn, keysOf, outside, type Figure } from '@workspace/figure/figure';
import { highlighted, type Highlights } from '@workspace/figure/highlights';
import { freshIdsBesides } from '@workspace/figure/ids';
import { idsOf, idsOfCopies, Translator } from '@workspace/figure/translation';
import { capitalised, counted, listed } from '@workspace/text/words';
import type { Complement } from '@engine/category/finalPullbackComplement';
import { placedLike, withAllPlaced } from '../naming/attachment';
import { obstacleWords, type NamedObstacle } from '../naming/namedObstacle';
import { Application, type ApplyQuestion } from './application';

/** What one semantics makes of a match. */
export interface Outcome {
  readonly semantics: Semantics;
  readonly isStep: boolean;
  /** A few words over the pictures. */
  readonly heading: string;
  /** The result, or the graph in which the step is blocked, or the pushout complements that DPO cannot choose between. */
  readonly figures: readonly Figure[];
  readonly highlights?: Highlights;
}

export interface Comparison {
  readonly outcomes: readonly Outcome[];
  /** Why they differ, or agree. */
  readonly sentence: string;
}

interface Judged extends Outcome {
  /** Why there is no step. */
  readonly reason?: string;
  readonly obstacle?: NamedObstacle;
}

const MOST_COMPLEMENTS = { counted: 1000, shown: 4 };

export function comparisonAt(question: ApplyQuestion, match: Mapping, meter: Meter): Comparison {
  const outcomes = SEMANTICS.map((semantics) => {
    const asked = { ...question, semantics, compares: false };
    return isDefinedIn(asked, asked.rule) ? outcomeOf(asked, match, meter) : refusal(asked, match, meter);
  });
  return { outcomes, sentence: sentenceOn(outcomes) };
}

function outcomeOf(question: ApplyQuestion, match: Mapping, meter: Meter): Judged {
  const { semantics, host, directed } = question;
  const { obstacle, result } = new Application(question, meter).scene(match);
  if (!obstacle) {
    const highlights = highlighted('create', keysOf(outside(result, host)));
    return { semantics, isStep: true, heading: 'The result', figures: [result], highlights };
  }
  return {
    semantics,
    isStep: false,
    heading: `Blocked: ${obstacle.kind === 'guard' && obstacle.isTyping ? 'the type graph' : CAUSES[obstacle.kind]}`,
    figures: [host],
    highlights: highlighted(obstacle.kind === 'dangling' ? 'silent' : 'forbid', keysOf(obstacle.witness)),
    reason: obstacleWords(obstacle, directed),
    obstacle,
  };
}

const CAUSES: Record<NamedObstacle['kind'], string> = {
  dangling: 'dangling',
  identification: 'identification',
  forbidden: 'a forbidden pattern',
  unmet: 'the condition',
  guard: 'a constraint',
};

/** For a rule that clones. */
function refusal(question: ApplyQuestion, match: Mapping, meter: Meter): Judged {
  const { semantics, rule, host } = question;
  const refused = { semantics, isStep: false };
  if (!hasDanglingCondition(question))
    return { ...refused, heading: 'Cannot clone', figures: [host], reason: whyNoCloning(semantics) };

  const translator = new Translator(question, [rule, host]);
  const span = translator.ruleAsDrawn(rule);
  const inHost = { ...match, from: inputOf(span), to: translator.graph(host) };
  const found: Complement[] = [];
  for (const complement of pushoutComplements(span.toInput, inHost, meter))
    if (found.push(complement) > MOST_COMPLEMENTS.counted) break;
  const count = found.length;
  const figures = found
    // One that leaves the copies as one is the host again, and says least.
    .toSorted((a, b) => Number(isInjective(b.into)) - Number(isInjective(a.into)))
    .slice(0, MOST_COMPLEMENTS.shown)
    .map(({ onward }) => {
      const ids = idsOfCopies(onward, idsOf(host), freshIdsBesides(host));
      return positioned(withAllPlaced(placedLike(translator.graphFigure(onward.from, ids), host)));
    });
  const number =
    count > MOST_COMPLEMENTS.counted
      ? `over ${counted(MOST_COMPLEMENTS.counted, 'pushout complement')}`
      : counted(count, 'pushout complement');
  return {
    ...refused,
    heading: `Cannot clone: ${number}${figures.length < count ? ', such as' : ''}`,
    figures,
    reason:
      count > 1
        ? `it would have to choose among ${number}`
        : 'a rule that clones may have several pushout complements',
  };
}

/** What the others do about that which blocks DPO. */
function remedyFor(obstacle: NamedObstacle | undefined): string {
  if (obstacle?.kind === 'dangling') return ', and whatever dangles goes too';
  if (obstacle?.kind !== 'identification') return '';
  return obstacle.cause === 'keptAndDeleted' ? ', and deleting wins' : ', and what the two share goes once';
}

function sentenceOn(outcomes: readonly Judged[]): string {
  const reasons = [...new Set(outcomes.map(({ reason }) => reason))];
  if (reasons.length === 1) {
    const [reason] = reasons;
    return reason === undefined
      ? 'All three agree: no edge dangles, nothing is cloned, and nothing that is deleted is identified.'
      : `All three agree that there is no step, since ${reason}.`;
  }
  const remedy = remedyFor(outcomes.findLast(({ obstacle }) => obstacle)?.obstacle);
  const clauses = reasons
    .sort((a, b) => Number(a === undefined) - Number(b === undefined))
    .map((reason) => {
      const names = outcomes
        .filter((outcome) => outcome.reason === reason)
        .map(({ semantics }) => SEMANTICS_NAMES[semantics]);
      const take = `${listed(names)} ${names.length === 1 ? 'takes' : 'take'}`;
      return reason === undefined
        ? `${take} the ${names.length === 1 ? '' : 'same '}step${remedy}`
        : `${take} no step, since ${reason}`;
    });
  return `${capitalised(clauses.join('; '))}.`;
}
