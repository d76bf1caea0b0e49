import type { Moment } from '@worker/compose/compositionFault';
import type { Completion, CompositionScene, StepScene } from '@worker/compose/compositionScene';
import type { ComparedTheory } from '@worker/naming/namedObstacle';
import type { DisplayFigure } from '@workspace/figure/display';
import {
  isEmpty,
  keyOf,
  keysOf,
  mapElements,
  outside,
  withFate,
  type Figure,
  type KeyPairs,
  type Side,
} from '@workspace/figure/figure';
import type { Highlight } from '@workspace/figure/highlights';
import { mention, sentence, type StepCaption } from '@workspace/text/sentence';
import { silentDeletion } from '@workspace/text/stepWords';
import { describeRetyping, sizeInWords } from '@workspace/text/words';
import { backwards, changesIn, tracedToParts } from '../composition/changes';
import { rejectionOf, type RuleNames } from '../composition/rejection';

/** A step of the story that changes one of its three graphs. */
export interface GraphStep extends StepCaption {
  readonly moment: Moment;
  readonly graph: DisplayFigure;
  /** What has gone from it, and is still shown. */
  readonly gone?: Figure;
  /** From the graph as it was, where elements come apart or together. */
  readonly pairs?: KeyPairs;
  /** The side of the acting rule that holds the same elements. */
  readonly side?: Side;
}

/** The steps, each with the elements without which nothing happens in it. */
const happening = (...steps: [elements: Figure, step: GraphStep][]) =>
  steps.filter(([elements]) => !isEmpty(elements)).map(([, step]) => step);

const reversed = (pairs: KeyPairs): KeyPairs => pairs.map(([from, to]) => [to, from]);

function takingBack(graph: DisplayFigure, created: Figure, name: string, directed: boolean): GraphStep {
  return {
    ...{ moment: 'before', graph, gone: created, side: 'output' },
    title: 'Rewind',
    sentence: sentence`Run backwards, ${{ name }} takes away ${mention('create', created, directed)}.`,
  };
}

/** From the moment in between to "before". */
function rewinding(completion: Completion, name: string, directed: boolean): GraphStep[] {
  const step = backwards(completion.firstStep);
  const traced = tracedToParts(completion);
  const { removed, split, joined, added, retyped, graphs } = changesIn(step);
  const them = (highlight: Highlight, elements: Figure) => mention(highlight, elements, directed);
  const [rule, common] = [{ name }, { moment: 'before', title: 'Rewind' } as const];
  return happening(
    [removed, takingBack(step.host, removed, name, directed)],
    [
      split.parts,
      {
        ...common,
        graph: graphs.split,
        pairs: reversed(step.toHost),
        sentence: sentence`What ${rule} merges comes apart into ${them('change', split.parts)}${isEmpty(traced) ? '' : sentence`, and leaves ${them('change', traced)}`}.`,
      },
    ],
    [
      joined.parts,
      {
        ...common,
        graph: graphs.joined,
        pairs: step.toResult,
        sentence: sentence`The copies that ${rule} makes go back into ${them('change', joined.wholes)}.`,
      },
    ],
    [
      added,
      {
        ...common,
        graph: graphs.added,
        side: 'input',
        sentence: sentence`What ${rule} deletes comes back: ${them('delete', added)}.`,
      },
    ],
    [
      retyped,
      {
        ...common,
        graph: step.result,
        side: 'input',
        sentence: sentence`Run backwards, ${rule} turns ${retyping(retyped, directed)}.`,
      },
    ],
  );
}

/** From the moment in between to "after". */
function running(
  step: StepScene,
  second: Figure,
  name: string,
  { directed, compares }: ComparedTheory,
): GraphStep[] {
  const { removed, split, joined, added, retyped, graphs } = changesIn(step);
  const them = (highlight: Highlight, elements: Figure) => mention(highlight, elements, directed);
  const silent = outside(removed, second);
  const deleted = outside(removed, silent);
  const deletedKeys = keysOf(deleted);
  const graph = mapElements(step.host, (element) =>
    deletedKeys.has(keyOf(element)) ? { ...element, fate: 'delete' } : element,
  );
  const [rule, moment] = [{ name }, 'after' as const];
  return happening(
    [
      deleted,
      {
        moment,
        graph,
        gone: deleted,
        side: 'input',
        title: 'Delete',
        sentence: sentence`Run forwards, ${rule} deletes ${them('delete', deleted)}.`,
      },
    ],
    [silent, { moment, graph, gone: deleted, ...silentDeletion(silent, directed, compares) }],
    [
      split.parts,
      {
        moment,
        graph: graphs.split,
        pairs: reversed(step.toHost),
        title: 'Clone',
        sentence: sentence`${rule} clones ${sizeInWords(split.wholes)} into ${them('change', split.parts)}.`,
      },
    ],
    [
      joined.parts,
      {
        moment,
        graph: graphs.joined,
        pairs: step.toResult,
        title: 'Merge',
        sentence: sentence`${rule} merges ${sizeInWords(joined.parts)} into ${them('change', joined.wholes)}.`,
      },
    ],
    [
      added,
      {
        moment,
        graph: graphs.added,
        side: 'output',
        title: 'Create',
        sentence: sentence`${rule} creates ${them('create', added)}.`,
      },
    ],
    [
      retyped,
      {
        moment,
        graph: step.result,
        side: 'output',
        title: 'Retype',
        sentence: sentence`${rule} turns ${retyping(retyped, directed)}.`,
      },
    ],
  );
}

const retyping = (retyped: Figure, directed: boolean) => ({
  ...mention('change', retyped, directed),
  words: describeRetyping(retyped, directed),
});

/** All that follows the gluing, up to "after" or to the place where the overlap fails. */
export function graphSteps(scene: CompositionScene, names: RuleNames, theory: ComparedTheory): GraphStep[] {
  const { first, second, glued, offending, completion } = scene;
  const { directed } = theory;
  const rejection = rejectionOf(scene, names, directed);
  const failing = (moment: Moment, graph: DisplayFigure, gone?: Figure): GraphStep[] =>
    rejection ? [{ moment, graph, gone, title: 'Rejected', sentence: rejection.sentence }] : [];

  if (scene.clashing) return failing('between', glued);
  if (!completion) {
    const created = withFate(first, 'create');
    const ends = new Set(offending.edges.flatMap(({ source, target }) => [source, target]));
    const unneeded = { ...created, vertices: created.vertices.filter(({ id }) => !ends.has(id)) };
    return [
      takingBack(glued, created, names.first, directed),
      ...failing('before', outside(glued, unneeded), created),
    ];
  }

  const { firstStep, secondStep } = completion;
  const further = outside(firstStep.result, glued);
  const copies = happening([
    further,
    {
      ...{ moment: 'between', graph: firstStep.result, title: 'Copies' },
      sentence: sentence`A clone has all the edges of its original, which adds ${mention('change', further, directed)}.`,
    },
  ]);
  const rewound = [...copies, ...rewinding(completion, names.first, directed)];
  const run = running(secondStep, second, names.second, theory);
  if (rejection?.cause === 'dangling edge') {
    const [deletion] = run;
    return [...rewound, deletion, ...failing('after', deletion.graph, deletion.gone)];
  }
  if (rejection?.place === 'before') return [...rewound, ...failing('before', firstStep.host)];
  if (rejection?.place === 'between') return [...rewound, ...failing('between', firstStep.result)];
  return [...rewound, ...run, ...failing('after', secondStep.result)];
}
