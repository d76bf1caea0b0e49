import { compile, resultKey } from '@engine/compile/compile';
import { asHost, copyMapping, STOP } from '@engine/graph/matching';
import type { Mapping } from '@engine/graph/morphism';
import { memoised } from '@engine/memo';
import type { Meter } from '@engine/meter';
import { notAState } from '@engine/notDefined';
import { Refusal } from '@engine/refusal';
import { checkApplicable } from '@engine/rewriting/admissibility';
import { guarded } from '@engine/rewriting/conditions';
import { resultOf } from '@engine/rewriting/derivation';
import { checkValid } from '@engine/rewriting/validity';
import { SEMANTICS_NAMES } from '@engine/theory';
import { elementCount, isDefinedIn, isEdge, plain, type Figure } from '../figure/figure';
import { onlyForbids } from '../figure/patterns';
import { sideOf } from '../figure/sides';
import { Translator } from '../figure/translation';
import { hasTypeSets, withoutSingleType } from '../figure/types';
import { identityOf } from '../notebook/identity';
import { plainName } from '../text/names';
import { pairingWords } from '../text/pairingWords';
import { edgeText } from '../text/words';
import { theoryOf, type Workspace } from '../workspace';
import { agreeingWith } from '../sheets/namedMatch';
import { withinBudget, type Budget } from './budget';
import { differenceOf, leftoverIn } from './difference';
import {
  figureFor,
  missing,
  right,
  unmarked,
  wrong,
  type ExerciseOf,
  type Marker,
  type Marking,
} from './marking';
import { RuleSearch } from './ruleSearch';

export interface Outcome {
  readonly match: Mapping;
  readonly result: Figure;
  /** The part of the host that the step deletes. */
  readonly deleted: Figure;
}

/** The right answers, one of each shape. */
export function outcomesOf(exercise: ExerciseOf<'result'>, sheet: Workspace, meter: Meter): Outcome[] {
  const [figure, graph] = [exercise.rule, exercise.graph].map((name) => figureFor(sheet, name));
  const translator = new Translator(theoryOf(sheet), [figure, graph]);
  const [rule, host] = [translator.rule(figure, meter), asHost(translator.graph(graph))];
  checkApplicable(exercise.rule, rule, translator.theory);
  checkValid(exercise.graph, host, translator.theory.constraints, meter);
  const compiled = compile(rule, translator.theory, meter);

  const { match: fixed = {} } = exercise;
  const agrees = agreeingWith(fixed, figure, graph);
  const matches = new Map<string, Mapping>();
  const see = (match: Mapping) =>
    void memoised(matches, resultKey(compiled, host, match), () => copyMapping(match));
  const isFree = Object.keys(fixed).length === 0;
  if (isFree) compiled.forEachClass(host, see);
  else compiled.forEachMatch(host, (match) => (agrees(match) ? see(match) : undefined));
  if (matches.size === 0)
    throw new Refusal(
      `The exercise is faulty: ${exercise.rule} has no ${isFree ? 'admissible' : 'such'} match in ${exercise.graph}.`,
    );

  return [...matches.values()].map((match) => {
    const step = compiled.step(host, match);
    const [vertices, edges] = [new Set(step.toHost.vertices), new Set(step.toHost.edges)];
    return {
      match,
      result: translator.graphFigure(resultOf(step)),
      deleted: plain({
        vertices: graph.vertices.filter((_, n) => !vertices.has(n)),
        edges: graph.edges.filter((_, n) => !edges.has(n)),
      }),
    };
  });
}

export function resultMarker(exercise: ExerciseOf<'result'>, sheet: Workspace, meter: Meter): Marker {
  const { directed } = sheet;
  const outcomes = outcomesOf(exercise, sheet, meter);
  const sizes = new Set(outcomes.map(({ result }) => elementCount(result)));
  const identities = new Set(outcomes.map(({ result }) => identityOf('graph', result, directed)));
  const [{ deleted, result }] = outcomes;
  return ({ graph }) => {
    if (!graph) throw missing(exercise.answer);
    if (sizes.has(elementCount(graph)) && identities.has(identityOf('graph', graph, directed)))
      return right();
    return wrong(
      `Your graph ${leftoverIn(graph, deleted, result, directed) ?? differenceOf(graph, result, directed)}.`,
    );
  };
}

/** A rule may have so many elements more than the two graphs, for its copies and its forbidden patterns. */
const MOST_SPARE_ELEMENTS = 200;

export function ruleMarker(exercise: ExerciseOf<'rule'>, sheet: Workspace, meter: Meter): Marker {
  const [from, to] = [exercise.from, exercise.to].map((name) => figureFor(sheet, name));
  const translator = new Translator(theoryOf(sheet), [from]);
  checkValid(exercise.from, translator.graph(from), translator.theory.constraints, meter);
  for (const name of [exercise.to, exercise.notIn ?? []].flat())
    if (hasTypeSets(figureFor(sheet, name))) throw new Refusal(notAState(name));
  const barred = exercise.notIn === undefined ? undefined : figureFor(sheet, exercise.notIn);
  if (barred && identityOf('graph', barred, sheet.directed) === identityOf('graph', from, sheet.directed))
    throw new Refusal(
      `The exercise is faulty: a rule with a match in ${exercise.from} has one in ${exercise.notIn} too.`,
    );
  return ({ rule }) => {
    if (!rule) throw missing(exercise.answer);
    if (!isDefinedIn(sheet, rule))
      return wrong(`Your rule clones, which ${SEMANTICS_NAMES[sheet.semantics]} does not define.`);
    const vague = withoutSingleType(rule).at(0);
    if (vague)
      return wrong(
        `Your rule must give ${isEdge(vague) ? `the edge ${edgeText(vague, sheet.directed)}` : vague.id} one type, but names a set.`,
      );
    const isSmall = elementCount(rule) <= elementCount(from) + elementCount(to) + MOST_SPARE_ELEMENTS;
    return (
      (isSmall ? markRule(rule, exercise, sheet) : undefined) ??
      unmarked('Your rule is too large, or has too many matches, to be checked. A smaller one may do.')
    );
  };
}

/** Nothing, if it is too much work. */
function markRule(figure: Figure, exercise: ExerciseOf<'rule'>, sheet: Workspace): Marking | undefined {
  const marking = tryRule(figure, exercise, sheet);
  const { notIn } = exercise;
  if (!marking?.isRight || notIn === undefined) return marking;
  return withinBudget((budget) => {
    const unwanted = firstMatchIn(figureFor(sheet, notIn), figure, sheet, budget);
    return unwanted === undefined
      ? marking
      : wrong(
          `Your rule makes ${plainName(exercise.to)}, but it also has an admissible match in ${plainName(notIn)}: ${unwanted}.`,
        );
  });
}

/** In words. */
function firstMatchIn(graph: Figure, figure: Figure, sheet: Workspace, budget: Budget): string | undefined {
  const translator = new Translator(theoryOf(sheet), [figure, graph]);
  const rule = guarded(translator.ruleAsDrawn(figure), translator.theory.constraints, budget);
  let words: string | undefined;
  compile(rule, translator.theory, budget).forEachClass(asHost(translator.graph(graph)), (match) => {
    words = pairingWords('match', sideOf(figure, 'input'), graph, sheet.directed)(match);
    return STOP;
  });
  return words;
}

function tryRule(figure: Figure, exercise: ExerciseOf<'rule'>, sheet: Workspace): Marking | undefined {
  const [from, to] = [exercise.from, exercise.to].map((name) => figureFor(sheet, name));
  const translator = new Translator(theoryOf(sheet), [figure, from, to]);
  const rule = withinBudget((budget) =>
    guarded(translator.ruleAsDrawn(figure), translator.theory.constraints, budget),
  );
  const found = rule && new RuleSearch(rule, { rule: figure, from, to }, translator).run();
  if (!found) return undefined;

  const { hit, nearest } = found;
  const name = plainName(exercise.from);
  if (hit)
    return right(
      `It does so at ${pairingWords('match', sideOf(figure, 'input'), from, sheet.directed)(hit)}.`,
    );
  if (!nearest)
    return wrong(
      `Your rule has no admissible match in ${name}. All that you draw in the context and in the input must be found there${onlyForbids(figure) ? '' : ', and its condition must hold'}.`,
    );
  return wrong(
    `What your rule makes of ${name} ${differenceOf(translator.graphFigure(nearest), to, sheet.directed)}.`,
  );
}
