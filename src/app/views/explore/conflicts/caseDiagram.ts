import { GIVEN, type DiagramArrow, type DiagramObject, type DiagramSpec } from '@drawing/diagram/spec';
import { shortened } from '@drawing/pictures/captions';
import type { Kind, Relation } from '@engine/analysis/cases';
import type { CaseScene } from '@worker/explore/conflicts/caseScene';
import type { ShownStep } from '@worker/explore/conflicts/shownStep';
import { picturedSide } from '@workspace/figure/display';
import type { Selection } from '@workspace/figure/figure';
import { highlighted } from '@workspace/figure/highlights';
import { plainName } from '@workspace/text/names';
import type { ShownWay } from '@worker/explore/conflicts/meeting';

const LONGEST_RULE_NAME = 16;

/** The second rule may fit on both sides of such a step, though not at the same elements. */
const MAY_STILL_FIT: readonly Kind[] = ['clone-use', 'merge-use', 'clone-need', 'merge-need'];

/** What is said and highlighted at each end of the first step. */
function remarksOn({ second, match, stake, isBlocked, isExample, kind }: CaseScene, relation: Relation) {
  const name = plainName(second.rule);
  const absence = MAY_STILL_FIT.includes(kind)
    ? 'no match here is the same'
    : `${name} ${relation === 'conflicts' ? 'has lost' : 'lacks'} this match`;
  const remark = (hasMatch: boolean, atStake: Selection) => ({
    note: hasMatch
      ? `${name} ${isExample ? 'can act' : 'has its match'}`
      : isBlocked
        ? `${name} is blocked`
        : absence,
    highlights: new Map([
      ...(hasMatch || isBlocked ? highlighted('match', match) : []),
      ...highlighted('change', atStake),
    ]),
  });
  return {
    before: remark(relation === 'conflicts', stake.before),
    after: remark(relation !== 'conflicts', stake.after),
  };
}

/** Rows of steps from the case's graph. The first row begins with the first step, and all end in one column. */
function diagramOf(
  scene: CaseScene,
  relation: Relation,
  rows: readonly (readonly ShownStep[])[],
  /** Where the rows meet, the tracked vertices at the end of each. */
  tracked?: readonly Selection[],
): DiagramSpec {
  const { before, after } = remarksOn(scene, relation);
  const longest = Math.max(...rows.map(({ length }) => length));
  const start: DiagramObject = {
    ...before,
    name: 'graph 0',
    meaning: 'the first graph',
    figure: picturedSide(scene.first.change, 'input'),
    column: longest,
    row: (rows.length - 1) / 2,
    step: GIVEN,
  };
  const [objects, arrows] = [[start], Array<DiagramArrow>()];
  const ends = rows.map((steps, row) =>
    steps.reduce((from, { rule, change }, n) => {
      const remark = row === 0 && n === 0 ? after : undefined;
      const lit = n === steps.length - 1 ? tracked?.[row] : undefined;
      const to: DiagramObject = {
        ...remark,
        ...(lit && { highlights: highlighted('tracked', lit) }),
        name: `graph ${objects.length}`,
        meaning: `${n === 0 ? 'after' : `${from.meaning}, then`} ${plainName(rule)}`,
        figure: picturedSide(change, 'output'),
        column: n === steps.length - 1 ? 0 : longest - 1 - n,
        row,
        step: GIVEN,
      };
      objects.push(to);
      arrows.push([from.name, to.name, GIVEN, { name: shortened(plainName(rule), LONGEST_RULE_NAME) }]);
      return to;
    }, start),
  );
  if (tracked) arrows.push([ends[0].name, ends[1].name, GIVEN, 'isomorphism']);
  return { objects, arrows, squares: [], isComparison: true };
}

/** The step that gives or takes the match. */
export const firstStepDiagram = (scene: CaseScene, relation: Relation): DiagramSpec =>
  diagramOf(scene, relation, [[scene.first]]);

/** A dependency is two steps in a row. A conflict forks, and `ways` lead from its two results to a common successor. */
export function bothStepsDiagram(
  scene: CaseScene,
  relation: Relation,
  ways?: readonly ShownWay[],
): DiagramSpec {
  const steps = [scene.first, scene.second];
  if (relation === 'dependencies') return diagramOf(scene, relation, [steps]);
  const rows = steps.map((step, row) => [step, ...(ways?.[row].steps ?? [])]);
  return diagramOf(
    scene,
    relation,
    rows,
    ways?.map(({ tracked }) => tracked),
  );
}
