import { valueAt } from '@engine/algebra/coefficient';
import type { Meter } from '@engine/meter';
import { Refusal } from '@engine/refusal';
import { isDrawable, type Figure } from '@workspace/figure/figure';
import { isDrawn, startOf } from '@workspace/sheets/drawings';
import { doubt, fault, type Finding } from '@workspace/sheets/faults';
import type { Exercise } from '@workspace/lesson';
import { outcomesOf, ruleMarker } from '@workspace/marking/drawings';
import { markerFor } from '@workspace/marking/mark';
import { factorFor, type ExerciseOf } from '@workspace/marking/marking';
import { solve } from '@workspace/marking/numbers';
import { Goal } from '@workspace/marking/walks';
import { identityOf } from '@workspace/notebook/identity';
import { figureOfKind } from '@workspace/notebook/notebook';
import { describeBreach } from '@workspace/text/breachWords';
import { plainName } from '@workspace/text/names';
import { counted } from '@workspace/text/words';
import {
  actingRulesOf,
  findItem,
  hostsOf,
  theoryOf,
  type ItemKind,
  type Workspace,
} from '@workspace/workspace';
import { asStart } from '@workspace/figure/start';
import { solutionsFor, verdictsFor } from '@workspace/marking/squares';
import { ASKED_KINDS, kindsText } from '@workspace/squares/kindAnswers';
import { cornerOf } from '@workspace/square';
import { Application } from '../apply/application';
import { RuleProduct } from '../compose/ruleProduct';
import { breachesIn } from '../constraints/breaches';
import { withPlaces } from '../squares/squareScene';
import { forbiddingItsNewEdges, ruleTurning } from './solutionRule';

/** What the engine answers. */
export interface Solution {
  readonly text: string;
  readonly pictures?: readonly { readonly kind: ItemKind; readonly figure: Figure }[];
}

/** An exercise as its author needs to see it. Without a solution, a fault says why. */
export interface Review {
  readonly solution?: Solution;
  readonly findings: readonly Finding[];
}

const MOST_PICTURED = 3;

export function review(exercise: Exercise, sheet: Workspace, meter: Meter): Review {
  const workspace = { ...sheet, semantics: exercise.semantics };
  try {
    checkIsComplete(exercise);
    const reviewed = solved(exercise, workspace, meter);
    return isSolvedAtStart(exercise, workspace, meter)
      ? { ...reviewed, findings: [fault('The starting drawing is already a right answer.', true)] }
      : reviewed;
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    return { findings: [fault(error.message)] };
  }
}

const STILL_TO_CHOOSE: Partial<Record<string, string>> = {
  ...{ expression: 'the expression', term: 'the term', rule: 'the rule', graph: 'the graph' },
  ...{ from: 'the graph before', to: 'the graph after', first: 'the first rule', second: 'the second rule' },
  start: 'the start graph',
  square: 'the square',
};

function checkIsComplete(exercise: Exercise): void {
  for (const [key, value] of Object.entries(exercise)) {
    const what = STILL_TO_CHOOSE[key];
    if (what && typeof value === 'string' && value.trim() === '') throw new Refusal(`Choose ${what}.`);
  }
}

function isSolvedAtStart(exercise: Exercise, workspace: Workspace, meter: Meter): boolean {
  const start = isDrawn(exercise) && findItem(workspace, exercise.answer);
  if (!start || start.kind !== startOf(exercise, workspace).kind) return false;
  return markerFor(exercise, workspace, meter)({ [start.kind]: start.figure }).isRight === true;
}

function solved(exercise: Exercise, workspace: Workspace, meter: Meter): Review {
  switch (exercise.kind) {
    case 'count':
    case 'terms':
    case 'coefficient':
    case 'overlaps':
    case 'states':
    case 'conflicts':
      return {
        solution: { text: valueAt(solve(exercise, workspace, meter).value).toFraction() },
        findings: [],
      };
    case 'result':
      return solvedResult(exercise, workspace, meter);
    case 'rule':
      return solvedRule(exercise, workspace, meter);
    case 'rejected':
      return solvedRejected(exercise, workspace, meter);
    case 'corner':
      return solvedCorner(exercise, workspace, meter);
    case 'kinds': {
      const verdicts = verdictsFor(exercise, workspace, meter);
      return { solution: { text: kindsText(ASKED_KINDS.filter((kind) => !verdicts[kind])) }, findings: [] };
    }
    case 'reach':
      return solvedWalk(exercise, workspace, meter);
  }
}

function solvedResult(exercise: ExerciseOf<'result'>, workspace: Workspace, meter: Meter): Review {
  const identify = (figure: Figure) => identityOf('graph', figure, workspace.directed);
  const rule = figureOfKind(workspace, 'rule', exercise.rule);
  const host = asStart(figureOfKind(workspace, 'graph', exercise.graph), workspace);
  const [ruleName, hostName] = [exercise.rule, exercise.graph].map(plainName);
  if (!isDrawable(host)) throw new Refusal(`${hostName} is too large to draw in.`);

  const outcomes = outcomesOf(exercise, workspace, meter);
  const results = new Set(outcomes.map(({ result }) => identify(result)));
  if (results.has(identify(host)))
    throw new Refusal(
      `${ruleName} can leave ${hostName} as it is, up to isomorphism, so there is nothing to draw.`,
    );

  const stored = hostsOf(workspace).find(
    ({ name, figure }) => name !== exercise.answer && isDrawable(figure) && results.has(identify(figure)),
  );
  const application = new Application({ ...theoryOf(workspace), rule, host }, meter);
  const shown = outcomes.slice(0, MOST_PICTURED).map(({ match }) => application.scene(match).result);
  const some = shown.length < results.size ? ', such as' : '';
  return {
    solution: {
      text: results.size === 1 ? '' : `Any of ${counted(results.size, 'graph')}${some}`,
      pictures: shown.map((figure) => ({ kind: 'graph', figure })),
    },
    findings: stored ? [givenAwayBy(stored.name)] : [],
  };
}

function solvedRule(exercise: ExerciseOf<'rule'>, workspace: Workspace, meter: Meter): Review {
  const [from, to] = [exercise.from, exercise.to].map((name) => figureOfKind(workspace, 'graph', name));
  const marker = ruleMarker(exercise, workspace, meter);
  const [goal, theory] = [plainName(exercise.to), theoryOf(workspace)];
  const { first, misfits } = breachesIn(theory, to, meter);
  const fault = [
    ...first.map((breach) => describeBreach(goal, breach, theory)),
    ...misfits.map(({ reason }) => `${goal} does not fit the type graph. ${reason}`),
  ].at(0);
  if (fault) throw new Refusal(`${fault} No step can lead to it.`);
  if (identityOf('graph', from, workspace.directed) === identityOf('graph', to, workspace.directed))
    throw new Refusal('The graphs before and after are isomorphic, so the empty rule is already right.');

  const stored = actingRulesOf(workspace).find(
    ({ name, figure }) => name !== exercise.answer && marker({ rule: figure }).isRight,
  );
  const plain = ruleTurning(from, to, workspace.directed);
  const made =
    exercise.notIn === undefined
      ? plain
      : [plain, forbiddingItsNewEdges(plain)].find((rule) => marker({ rule }).isRight);
  const figure = stored?.figure ?? made;
  return {
    solution: figure
      ? { text: 'Any rule that does it, such as', pictures: [{ kind: 'rule', figure }] }
      : { text: 'Any rule that does it, and needs or forbids something that tells the two graphs apart' },
    findings: stored ? [givenAwayBy(stored.name)] : [],
  };
}

function solvedRejected(exercise: ExerciseOf<'rejected'>, workspace: Workspace, meter: Meter): Review {
  const [second, first] = [exercise.second, exercise.first].map((name) => factorFor(workspace, name));
  const product = new RuleProduct({ ...theoryOf(workspace), second, first }, meter);
  const { rejected } = product.terms().summary;
  const example = product.rejected(rejected).rows(0, 1).at(0);
  if (!example) throw new Refusal('Every overlap of these rules is admissible, so there is none to find.');
  const text =
    rejected === 1n ? example.text : `Any of ${counted(rejected, 'overlap')}, such as ${example.text}`;
  return { solution: { text }, findings: [] };
}

function solvedCorner(exercise: ExerciseOf<'corner'>, workspace: Workspace, meter: Meter): Review {
  const { solutions, corner } = solutionsFor(exercise, workspace, meter);
  const pictures = solutions
    .slice(0, MOST_PICTURED)
    .map((solution) => ({ kind: 'graph', figure: cornerOf(withPlaces(solution, corner), corner) }) as const);
  return {
    solution: {
      text: solutions.length === 1 ? '' : `Any of ${counted(solutions.length, 'solution')}, such as`,
      pictures,
    },
    findings: [],
  };
}

function solvedWalk(exercise: ExerciseOf<'reach'>, workspace: Workspace, meter: Meter): Review {
  const rules = new Goal(exercise, workspace, meter).shortestWay.map(({ rule }) =>
    plainName(exercise.rules[rule]),
  );
  return {
    solution: { text: `A shortest way takes ${counted(rules.length, 'step')}: ${rules.join(', ')}` },
    findings: [],
  };
}

const givenAwayBy = (name: string) =>
  doubt(`${plainName(name)} is a right answer, and students can see it in the library.`);
