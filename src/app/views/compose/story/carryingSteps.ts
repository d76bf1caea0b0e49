import type { PanelId, StoryPicture, StoryStep } from '@drawing/story/story';
import type { CarriedCase, CarriedPattern, ToldScene } from '@worker/compose/carriedPatterns';
import { platesOf } from '@workspace/figure/conditionDisplay';
import type { DisplayFigure } from '@workspace/figure/display';
import {
  figureClones,
  keyOf,
  keysOf,
  mapElements,
  patternCount,
  withFate,
  type Figure,
} from '@workspace/figure/figure';
import { highlighted } from '@workspace/figure/highlights';
import { hasTypeSets } from '@workspace/figure/types';
import { conditionInWords, patternInWords } from '@workspace/text/conditionWords';
import { plainName } from '@workspace/text/names';
import { joinedByAnd, sentence, type Sentence } from '@workspace/text/sentence';
import { needs } from '@workspace/text/unmetWords';
import { briefCount, counted, listed } from '@workspace/text/words';
import type { RuleNames } from '../composition/rejection';

// The weakest precondition: each pattern is moved over a larger graph, and those of the second rule back through the first.

export type CarryingStep = Omit<StoryStep, 'rules'>;

/** A longer condition is left to the pictures. */
const LONGEST_TOLD = 150;

/** A case is one branch of a pattern, so the last plate shows it whole. */
const pictured = (figure: Figure): DisplayFigure => platesOf(figure).at(-1)?.figure ?? figure;

function casePicture(
  id: PanelId,
  title: string,
  figure: DisplayFigure,
  more?: Partial<StoryPicture>,
): StoryPicture {
  return { id, inPlaceOf: id, kind: 'graph', title, figure, ...more };
}

function overlapWords({ pairs, shared }: CarriedCase): string {
  if (pairs.length > 0) return pairs.map((pair) => pair.join(' = ')).join(', ');
  return `${shared.size === 0 ? 'nothing' : counted(shared.size, 'edge')} shared`;
}

const FATE_WORDS = { stays: 'stays', goes: 'impossible', holds: 'now true', fails: 'is there' };

function whatIsLeft({ left }: CarriedPattern, directed: boolean): string {
  if (!left) return 'so the condition can never hold';
  if (patternCount(left) === 0) return 'so the condition always holds, and drops out';
  const words = conditionInWords(left, directed);
  return words.length > LONGEST_TOLD
    ? `which leaves ${counted(patternCount(left), 'pattern')}`
    : `which leaves: ${words}`;
}

function stepsFor(
  carried: CarriedPattern,
  scene: ToldScene,
  names: RuleNames,
  directed: boolean,
): CarryingStep[] {
  const { rule, pattern, counts, cases } = carried;
  const drawn = scene.asDrawn[rule];
  const demand = needs(
    [{ name: names[rule] }],
    patternInWords(drawn, drawn.condition.forbid[pattern].id, directed),
  );
  const total = counts.stays + counts.goes + counts.holds + counts.fails;
  const graph = rule === 'second' ? 'the graph in between' : 'the graph before';
  const ways = `it overlaps ${graph} in ${counted(total, 'way')}${total > cases.length ? ', such as these' : ''}`;
  const idOf = (n: number) => `${rule} ${pattern} case ${n}`;
  const created = rule === 'second' ? keysOf(withFate(scene.first, 'create')) : new Set();
  const moved = cases.map((one) =>
    mapElements(pictured(one.moved), (element) =>
      created.has(keyOf(element)) ? { ...element, fate: 'create' } : element,
    ),
  );
  const common = { arrows: [], lit: [], isWholeInStrip: true, about: cases.map((_, n) => idOf(n)).slice(-2) };
  const moving: CarryingStep = {
    ...common,
    title: 'Move the condition',
    sentence: sentence`${demand}; ${ways}${rule === 'first' || total === 0 ? `, ${whatIsLeft(carried, directed)}` : ''}.`,
    graphs: cases.map((one, n) =>
      casePicture(idOf(n), overlapWords(one), moved[n], { highlights: highlighted('match', one.shared) }),
    ),
  };
  if (total === 0)
    return [{ ...moving, about: undefined, graphs: [casePicture(idOf(0), 'no overlap', scene.glued)] }];
  if (rule === 'first') return [moving];
  const back: CarryingStep = {
    ...common,
    title: 'Take it back',
    sentence: sentence`Back through ${{ name: names.first }}, ${fates(carried, names, scene.first)}, ${whatIsLeft(carried, directed)}.`,
    graphs: cases.map(({ back, fate }, n) =>
      back
        ? casePicture(idOf(n), FATE_WORDS[fate], pictured(back))
        : casePicture(idOf(n), FATE_WORDS.goes, moved[n], { faint: keysOf(moved[n]) }),
    ),
  };
  return [moving, back];
}

function fates({ counts }: CarriedPattern, { first }: RuleNames, rule: Figure): Sentence {
  const reasons = [
    ...(withFate(rule, 'create').vertices.length > 0 ? ['no edge is older than a new vertex'] : []),
    ...(figureClones(rule) && hasTypeSets(rule) ? ['copies have one type'] : []),
  ];
  const some = (count: number, one: string, many: string) =>
    `${briefCount(count)} ${count === 1 ? one : many}`;
  const { stays, goes, holds, fails } = counts;
  // Those that settle the condition come last, next to what follows from them.
  return joinedByAnd([
    ...(stays > 0 ? [[some(stays, 'stays', 'stay')]] : []),
    ...(goes > 0 ? [[`${some(goes, 'is', 'are')} impossible (${listed(reasons)})`]] : []),
    ...(holds > 0 ? [sentence`${some(holds, 'is', 'are')} true after ${{ name: first }}`] : []),
    ...(fails > 0
      ? [sentence`${some(fails, 'is', 'are')} forbidden but there after ${{ name: first }}`]
      : []),
  ]);
}

/** Rules without a condition of their own have none. */
export const carryingSteps = (scene: ToldScene, names: RuleNames, directed: boolean): CarryingStep[] =>
  (scene.carried ?? []).flatMap((carried) => stepsFor(carried, scene, names, directed));

/** The end of a story whose conditions contradict each other, with a case of each over the graph before. */
export function withContradiction<S extends Partial<StoryStep>>(
  ending: S,
  { carried = [] }: ToldScene,
  names: RuleNames,
): S {
  const graphs = carried.toReversed().flatMap(({ rule, pattern, cases }) => {
    const one = cases.find(({ fate }) => fate === 'fails') ?? cases.find(({ fate }) => fate === 'stays');
    const title = `for ${plainName(names[rule])}`;
    return one ? casePicture(`${rule} ${pattern} at fault`, title, pictured(one.back ?? one.moved)) : [];
  });
  return graphs.length === 0
    ? ending
    : { ...ending, graphs, arrows: [], lit: [], about: undefined, moves: undefined };
}
