import type { Completion, CompositionScene } from '@worker/compose/compositionScene';
import type { ComparedTheory } from '@worker/naming/namedObstacle';
import { isEmpty, joined, outside, patternCount, plain, type Figure } from '@workspace/figure/figure';
import type { Highlight } from '@workspace/figure/highlights';
import { onlyForbids, overlaid, withGuardsFolded } from '@workspace/figure/patterns';
import { conditionInWords } from '@workspace/text/conditionWords';
import { needs } from '@workspace/text/unmetWords';
import { sideOf } from '@workspace/figure/sides';
import type { ObjectRole } from '@workspace/text/objectNames';
import { joinedByAnd, mention, sentence, type Sentence, type StepCaption } from '@workspace/text/sentence';
import { counted, listed } from '@workspace/text/words';
import { backwards, changesIn, tracedToParts } from './changes';
import { rejectionOf, type Rejection, type RuleNames } from './rejection';
import { intersections, testedTypes } from './typeWords';

/** A step of the composition diagram. */
export interface DiagramStep extends StepCaption {
  /** The objects in which its sentence's elements are highlighted. */
  readonly about: readonly ObjectRole[];
}

const named = (object: ObjectRole) => ({ object });

/** The steps that build the diagram of an overlap. That of a rejected one ends where it fails. */
export function diagramSteps(
  scene: CompositionScene,
  names: RuleNames,
  theory: ComparedTheory,
): DiagramStep[] {
  const { first, second, overlap, glued, narrowings, completion } = scene;
  const { directed } = theory;
  const needed = outside(glued, sideOf(first, 'output'));
  const opening: DiagramStep[] = [
    {
      title: 'Overlap',
      about: ['secondInput', 'overlap', 'firstOutput'],
      sentence: isEmpty(overlap)
        ? sentence`${named('overlap')} is empty: ${{ name: names.second }} uses nothing that ${{ name: names.first }} leaves.`
        : sentence`${named('overlap')} holds what the rules share: ${mention('match', overlap, directed)}.`,
    },
    {
      title: 'Pushout',
      about: ['secondInput', 'between'],
      sentence: sentence`Gluing ${named('secondInput')} to ${named('firstOutput')} adds ${mention('change', needed, directed)}, and gives ${named('between')}${narrowings.length > 0 ? sentence`; sets of types intersect, so ${intersections(narrowings, names, directed)}` : ''}.`,
    },
  ];
  const steps = completion ? [...opening, ...completionSteps(scene, completion, names, theory)] : opening;
  const rejection = rejectionOf(scene, names, directed);
  if (rejection) {
    const { title, after } = FAILURES[rejection.cause];
    return [...steps.slice(0, after), { title, about: [rejection.place], sentence: rejection.sentence }];
  }
  if (!completion || patternCount(first) + patternCount(second) === 0) return steps;
  return [...steps, { ...inheritance(completion, theory), about: ['before'] }];
}

/** `after` counts the steps that come first. */
const FAILURES: Record<Rejection['cause'], { title: string; after: number }> = {
  'older edge': { title: 'No pushout complement', after: 2 },
  'dangling edge': { title: 'No pushout complement', after: 4 },
  copies: { title: 'No pushout complement', after: 2 },
  contradiction: { title: 'Never matches', after: 7 },
  'type graph': { title: 'Breaks the type graph', after: 7 },
  pattern: { title: 'Never matches', after: 7 },
  constraint: { title: 'Breaks a constraint', after: 7 },
};

/** What the composite's condition comes to, once it is simplified. */
export function inheritance(
  completion: Completion,
  { directed, constraints, typeGraph }: ComparedTheory,
): StepCaption {
  const { composite } = completion;
  const [count, own] = [patternCount(composite), withGuardsFolded(composite)];
  const tested = testedTypes(completion, directed);
  const ending =
    tested.length > 0 ? sentence`; a test of a type ends up in the element’s set, so ${tested}.` : '.';
  const sources = listed([
    ...(patternCount(own) > 0 ? ['the rules'] : []),
    ...(constraints.length > 0 ? ['the constraints'] : []),
    ...(typeGraph ? ['the type graph'] : []),
  ]);
  const caption = (opening: Sentence) => ({ title: 'Conditions', sentence: sentence`${opening}${ending}` });
  if (count === 0) return caption(['Nothing is left of the rules’ patterns, so the composite has none']);
  if (onlyForbids(composite)) {
    const forbidden = mention('forbid', joined(...composite.condition.forbid.map(overlaid)), directed);
    return caption(
      sentence`From ${sources} it inherits ${counted(count, 'forbidden pattern')}, with ${forbidden}`,
    );
  }
  const guards = counted(count - patternCount(own), 'guard');
  if (patternCount(own) === 0) return caption([`The composite inherits only ${guards}`]);
  const demand = needs(['the composite'], conditionInWords(own, directed));
  return caption(sentence`Simplified, ${demand}${patternCount(own) < count ? `; and it has ${guards}` : ''}`);
}

function completionSteps(
  { second }: CompositionScene,
  completion: Completion,
  names: RuleNames,
  { directed, semantics }: ComparedTheory,
): DiagramStep[] {
  const { firstStep, secondStep, composite, originals } = completion;
  const [undoing, doing] = [changesIn(backwards(firstStep)), changesIn(secondStep)];
  const [undone, p2] = [sentence`Undoing ${{ name: names.first }}`, [{ name: names.second }]];
  const further = plain({ vertices: [], edges: originals.flatMap((original) => original.further) });
  const silent = outside(doing.removed, second);

  type Clause = readonly [verb: string, highlight: Highlight, elements: Figure];
  const gives = (object: ObjectRole, subject: Sentence, idle: string, ...clauses: Clause[]) => {
    const said = clauses
      .filter(([, , elements]) => !isEmpty(elements))
      .map(([verb, highlight, elements]) => sentence`${verb} ${mention(highlight, elements, directed)}`);
    return sentence`${subject} ${said.length > 0 ? joinedByAnd(said) : idle}, which gives ${named(object)}.`;
  };
  return [
    {
      title: 'Pushout complement',
      about: ['firstOutput', 'between', 'firstComplement'],
      sentence: gives(
        'firstComplement',
        undone,
        'takes nothing away',
        ['takes away', 'create', undoing.removed],
        ['parts', 'change', outside(undoing.split.parts, further)],
        ['leaves', 'change', tracedToParts(completion)],
      ),
    },
    {
      title: 'Input',
      about: ['firstInput', 'firstComplement', 'before'],
      sentence: gives(
        'before',
        undone,
        'puts nothing back',
        ['joins the copies among', 'change', outside(undoing.joined.parts, further)],
        ['finds as a further copy', 'change', further],
        ['puts back', 'delete', undoing.added],
        ['gives the old type to', 'change', undoing.retyped],
      ),
    },
    {
      title: semantics === 'dpo' ? 'Second pushout complement' : 'Final pullback complement',
      about: ['secondInput', 'between', 'secondComplement'],
      sentence: gives(
        'secondComplement',
        p2,
        'deletes nothing',
        ['deletes', 'delete', outside(doing.removed, silent)],
        ['silently takes', 'silent', silent],
        ['makes copies, with', 'change', doing.split.parts],
      ),
    },
    {
      title: 'Output',
      about: ['secondOutput', 'after', 'secondComplement'],
      sentence: gives(
        'after',
        p2,
        'creates nothing',
        ['merges', 'change', doing.joined.parts],
        ['creates', 'create', doing.added],
        ['retypes', 'change', doing.retyped],
      ),
    },
    {
      title: 'Pullback',
      about: ['survivors'],
      sentence: sentence`${named('survivors')} is what survives both steps: ${mention('match', sideOf(composite, 'context'), directed)}.`,
    },
  ];
}
