import { sidePanel, type StoryPicture, type StoryStep } from '@drawing/story/story';
import type { ToldScene } from '@worker/compose/carriedPatterns';
import type { Moment } from '@worker/compose/compositionFault';
import type { CompositionScene } from '@worker/compose/compositionScene';
import type { ComparedTheory } from '@worker/naming/namedObstacle';
import { isEmpty, keysOf } from '@workspace/figure/figure';
import { allKept, sideOf } from '@workspace/figure/sides';
import { plainName } from '@workspace/text/names';
import { mention, sentence, type Mention } from '@workspace/text/sentence';
import { listed, named } from '@workspace/text/words';
import type { RuleNames } from '../composition/rejection';
import { intersections } from '../composition/typeWords';
import type { PlaceInSum } from '../useOpenOverlap';
import { carryingSteps, withContradiction } from './carryingSteps';
import { graphSteps, type GraphStep } from './graphSteps';
import { termSteps } from './termSteps';

const TITLES: Record<Moment, string> = { before: 'before', between: 'in between', after: 'after' };
const MOMENTS = ['before', 'between', 'after'] as const;
/** The id of the picture of the second rule's input, until it is glued. */
const NEEDED = 'needed';

/** The number of the step that a user does by hand, in Glue by hand. */
export const GLUED_STEP = 2;

const graphAt = (id: Moment, more?: Partial<StoryPicture>): StoryPicture => ({
  id,
  kind: 'graph',
  title: TITLES[id],
  ...more,
});

/** Two rules become one: they are glued, the first runs backwards, and the second forwards. */
export function compositionStory(
  scene: ToldScene,
  names: RuleNames,
  theory: ComparedTheory,
  place?: PlaceInSum,
): StoryStep[] {
  const { asDrawn, completion, term } = scene;
  const rules: StoryPicture[] = [
    { id: 'first', kind: 'rule', title: plainName(names.first), figure: asDrawn.first },
    { id: 'second', kind: 'rule', title: plainName(names.second), figure: asDrawn.second },
  ];
  const changes = graphSteps(scene, names, theory);
  // Where a rule changes nothing, its graph is the one in between.
  const source = (moment: Moment) => (changes.some((step) => step.moment === moment) ? moment : 'between');
  const carrying = carryingSteps(scene, names, theory.directed);
  const changing = changes.map((step, n) => staged(step, changes.slice(0, n), scene));
  const steps = [
    ...gluingSteps(scene, names, theory.directed),
    // A contradiction shows once the conditions have been carried back.
    ...(scene.contradiction
      ? changing.toSpliced(-1, 1, ...carrying, withContradiction(changing[changing.length - 1], scene, names))
      : changing),
    ...(completion && term
      ? termSteps(completion, { input: source('before'), output: source('after') }, carrying, theory, place)
      : []),
  ];
  return steps.map((step) => ({ rules, arrows: rules.map(({ title }) => title), ...step }));
}

type Step = Omit<StoryStep, 'rules' | 'arrows'> & Partial<Pick<StoryStep, 'arrows'>>;

function gluingSteps(scene: CompositionScene, names: RuleNames, directed: boolean): Step[] {
  const { asDrawn, overlap, glued, narrowings } = scene;
  const [p1, p2] = [{ name: names.first }, { name: names.second }];
  const [left, needed] = [sideOf(asDrawn.first, 'output'), sideOf(asDrawn.second, 'input')].map(allKept);
  const [firstOutput, secondInput] = [sidePanel('first', 'output'), sidePanel('second', 'input')];
  const facing: Step = {
    title: 'Overlap',
    sentence: isEmpty(overlap)
      ? sentence`${p2} uses nothing of what ${p1} leaves.`
      : sentence`Of what ${p1} leaves, ${p2} uses ${mention('match', overlap, directed)}.`,
    graphs: [
      graphAt('before'),
      graphAt('between', { title: `${plainName(p1.name)} leaves`, figure: left }),
      graphAt('after', {
        id: NEEDED,
        inPlaceOf: 'after',
        title: `${plainName(p2.name)} needs`,
        figure: needed,
      }),
    ],
    arrows: [],
    about: ['between', NEEDED],
    lit: ['between', NEEDED, firstOutput, secondInput],
    moves: [
      { from: firstOutput, to: 'between' },
      { from: secondInput, to: NEEDED },
    ],
    threads: ['between', NEEDED],
  };
  const gluing: Step = {
    title: 'Glue',
    sentence: isEmpty(overlap)
      ? ['Side by side, the two make the moment in between.']
      : sentence`Gluing ${pairsOf(scene, directed)} gives the moment in between.`,
    graphs: [graphAt('before'), graphAt('between', { figure: glued }), graphAt('after')],
    about: ['between'],
    lit: ['between'],
    moves: ['between', NEEDED].map((from) => ({ from, to: 'between' })),
  };
  const narrowing: Step = {
    ...gluing,
    title: 'Types',
    sentence: sentence`Sets of types intersect: ${intersections(narrowings, names, directed)}.`,
    lit: ['between', firstOutput, secondInput],
    moves: undefined,
  };
  return isEmpty(needed) ? [facing] : [facing, gluing, ...(narrowings.length > 0 ? [narrowing] : [])];
}

/** "x onto c and y onto a, with the edge c → a,". */
function pairsOf({ second, overlap }: CompositionScene, directed: boolean): Mention {
  const names = new Map(second.vertices.map(({ id, label }) => [id, label]));
  const pairs = listed(overlap.vertices.map(({ id }) => `${names.get(id) ?? id} onto ${id}`));
  const edges = overlap.edges.length > 0 ? `, with ${named({ ...overlap, vertices: [] }, directed)},` : '';
  return { ...mention('match', overlap, directed), words: pairs + edges };
}

/** A graph is first seen as a copy of the one in between, which slides to its place. */
function staged(
  step: GraphStep,
  earlier: readonly GraphStep[],
  { glued, completion }: CompositionScene,
): Step {
  const { title, sentence, moment, graph, gone, pairs, side } = step;
  const isShown = (id: Moment) => earlier.some((other) => other.moment === id);
  const settled = {
    before: isShown('before') ? completion?.firstStep.host : undefined,
    between: completion?.firstStep.result ?? glued,
    after: undefined,
  };
  return {
    title,
    sentence,
    graphs: MOMENTS.map((id) =>
      graphAt(id, id === moment ? { figure: graph, faint: gone && keysOf(gone) } : { figure: settled[id] }),
    ),
    about: [moment, 'between'],
    lit: [moment, ...(side ? [sidePanel(moment === 'before' ? 'first' : 'second', side)] : [])],
    moves: [{ from: isShown(moment) ? moment : 'between', to: moment, pairs }],
  };
}
