import { positioned } from '@drawing/layout/layout';
import { compile } from '@engine/compile/compile';
import { UNSET } from '@engine/graph/graph';
import { fibres, inverse, isTotal, type Mapping, type Morphism } from '@engine/graph/morphism';
import { byList } from '@engine/lists';
import type { Meter } from '@engine/meter';
import { Refusal } from '@engine/refusal';
import { construct, glue } from '@engine/rewriting/composition';
import type { Derivation } from '@engine/rewriting/derivation';
import { asHost } from '@engine/graph/matching';
import { inputOf } from '@engine/rewriting/rule';
import { hasDanglingCondition } from '@engine/theory';
import { withoutDisplayText } from '@workspace/figure/display';
import { elementsOf, mapElements, keyOf, withoutCondition, type Figure } from '@workspace/figure/figure';
import { freshIdsBesides } from '@workspace/figure/ids';
import { allKept, sideOf } from '@workspace/figure/sides';
import { idsOf, idsOfCopies, Translator } from '@workspace/figure/translation';
import { hasTypeSets } from '@workspace/figure/types';
import { cornerOf, endsOf, type Square } from '@workspace/square';
import { imagesOf } from '@workspace/squares/squareSolver';
import type { ObjectRole } from '@workspace/text/objectNames';
import type { ApplyQuestion } from '../apply/application';
import { RuleProduct, type ComposeQuestion } from '../compose/ruleProduct';
import { placedLike } from '../naming/attachment';
import type { ProductMatch } from '../naming/pairing';

// A square of a derivation or a composition, as an item of the library.

type Figures = Partial<Record<ObjectRole, Figure>>;
type Arrows = readonly (readonly [from: ObjectRole, to: ObjectRole, morphism: Morphism | undefined])[];

/** A step's objects: the rule's input, context and output, and those below them. */
type StepRoles = readonly [ObjectRole, ObjectRole, ObjectRole, ObjectRole, ObjectRole, ObjectRole];

const sidesOf = (rule: Figure, [input, context, output]: StepRoles): Figures => ({
  [input]: sideOf(rule, 'input'),
  [context]: sideOf(rule, 'context'),
  [output]: sideOf(rule, 'output'),
});

const arrowsOf = (
  { rule, match, contextMatch, comatch, toHost, toResult }: Derivation,
  [input, context, output, host, complement, result]: StepRoles,
): Arrows => [
  [context, input, rule.toInput],
  [context, output, rule.toOutput],
  [input, host, match],
  [context, complement, contextMatch],
  [output, result, comatch],
  [complement, host, toHost],
  [complement, result, toResult],
];

const STEP: StepRoles = ['input', 'context', 'output', 'host', 'hostContext', 'result'];
const FIRST_STEP: StepRoles = [
  'firstInput',
  'firstContext',
  'firstOutput',
  'before',
  'firstComplement',
  'between',
];
const SECOND_STEP: StepRoles = [
  'secondInput',
  'secondContext',
  'secondOutput',
  'between',
  'secondComplement',
  'after',
];

export function derivationSquare(
  question: ApplyQuestion,
  match: Mapping,
  corners: readonly ObjectRole[],
  meter: Meter,
): Square {
  const { rule, host } = question;
  const translator = new Translator({ ...question, parallelEdges: 'kept' }, [rule, host]);
  const graph = translator.graph(host);
  const compiled = compile(translator.ruleAsDrawn(rule), { ...translator.theory, constraints: [] }, meter);
  const sides = sidesOf(rule, STEP);
  const obstacle = compiled.obstacleAt(asHost(graph), match)?.kind;
  if (obstacle === 'identification' || obstacle === 'dangling') {
    const found = { ...match, from: inputOf(compiled.rule), to: graph };
    const arrows: Arrows = [
      ['context', 'input', compiled.rule.toInput],
      ['input', 'host', found],
      ['context', 'hostContext', undefined],
      ['hostContext', 'host', undefined],
    ];
    const find = hasDanglingCondition(question) ? 'pushoutComplement' : 'finalPullbackComplement';
    return { ...squareOf(corners, { ...sides, host }, arrows), find };
  }
  const step = compiled.step(graph, match);
  const fresh = freshIdsBesides(host);
  const context = idsOfCopies(step.toHost, idsOf(host), fresh);
  const created = inverse(step.comatch);
  const result = byList((list) =>
    fibres(step.toResult)[list].map((kept, n) =>
      kept.length > 0
        ? context[list][kept[0]]
        : fresh[list].like(sideOf(rule, 'output')[list][created[list][n]].id),
    ),
  );
  const below = {
    host,
    hostContext: translator.graphFigure(step.toHost.from, context),
    result: translator.graphFigure(step.toResult.to, result),
  };
  return squareOf(
    corners,
    {
      ...sides,
      ...below,
      hostContext: placedLike(below.hostContext, host),
      result: placedLike(below.result, host),
    },
    arrowsOf(step, STEP),
  );
}

export function compositionSquare(
  question: ComposeQuestion,
  match: ProductMatch,
  corners: readonly ObjectRole[],
  meter: Meter,
): Square {
  const pair = new RuleProduct(question, meter).pairOf(match);
  const [first, second] = [pair.first.rule, pair.second.rule];
  const { completion, overlap, glued, ...scene } = pair.scene(match);
  const gluing = glue(second, match, first);
  const figures = { ...sidesOf(scene.first, FIRST_STEP), ...sidesOf(scene.second, SECOND_STEP), overlap };
  const toSides: Arrows = [
    ['overlap', 'secondInput', gluing.overlapInInput],
    ['overlap', 'firstOutput', gluing.overlapInOutput],
  ];
  const composition = construct(second, match, first, pair.translator.theory, meter);
  if (!composition || !completion) {
    const arrows: Arrows = [
      ...toSides,
      ['secondInput', 'between', gluing.inputInUnion],
      ['firstOutput', 'between', gluing.outputInUnion],
      ['firstContext', 'firstOutput', first.toOutput],
      ['firstContext', 'firstComplement', undefined],
      ['firstComplement', 'between', undefined],
    ];
    return {
      ...squareOf(corners, { ...figures, between: glued }, arrows),
      ...(corners.includes('firstComplement') && { find: 'pushoutComplement' }),
    };
  }
  const { firstStep: one, secondStep: two } = completion;
  const { firstStep, secondStep, survivors } = composition;
  const kept = placedLike(
    pair.translator.graphFigure(
      survivors.toLeft.from,
      idsOfCopies(survivors.toLeft, idsOf(one.context), freshIdsBesides(one.context)),
    ),
    one.context,
  );
  const below = {
    before: one.host,
    firstComplement: one.context,
    between: one.result,
    secondComplement: two.context,
    after: two.result,
    survivors: kept,
  };
  return squareOf(corners, { ...figures, ...below }, [
    ...toSides,
    ...arrowsOf(firstStep, FIRST_STEP),
    ...arrowsOf(secondStep, SECOND_STEP),
    ['survivors', 'firstComplement', survivors.toLeft],
    ['survivors', 'secondComplement', survivors.toRight],
  ]);
}

/** A is the corner that both its arrows leave, and B the first that it leads to. Figures list their elements as the morphisms count them. */
function squareOf(corners: readonly ObjectRole[], figures: Figures, all: Arrows): Square {
  const arrows = all.filter(([from, to]) => corners.includes(from) && corners.includes(to));
  const leaving = (role: ObjectRole) => arrows.filter(([from]) => from === role);
  const source = corners.find((role) => leaving(role).length === 2);
  if (!source || arrows.length !== 4) throw new Refusal('This square does not exist here.');
  const [AB, AC] = leaving(source);
  const [[BD], [CD]] = [leaving(AB[1]), leaving(AC[1])];
  const drawn = (role: ObjectRole) => {
    const figure = figures[role];
    return figure && positioned(allKept(withoutDisplayText(withoutCondition(figure))));
  };
  const sides = Object.entries({ AB, AC, BD, CD }).flatMap(([name, [from, to, morphism]]) => {
    const [source, target] = [figures[from], figures[to]];
    if (!morphism || !source || !target) return [];
    if (!isTotal(morphism))
      throw new Refusal('Here SPO deletes what the rule keeps, so this is no square of morphisms.');
    if ([...morphism.from.vertexTypes, ...morphism.from.edgeTypes].includes(UNSET))
      throw new Refusal(
        'The rule retypes, and the morphisms of a square keep types. Strip the types to open it.',
      );
    return [[name, imagesOf(morphism, source, target)] as const];
  });
  const graphs = Object.entries({ A: source, B: AB[1], C: AC[1], D: BD[1] }).flatMap(([corner, role]) => {
    const figure = drawn(role);
    return figure ? [[corner, figure] as const] : [];
  });
  return withTypesOfImages({
    name: 'S_1',
    corners: Object.fromEntries(graphs),
    arrows: Object.fromEntries(sides),
  });
}

/** The morphisms of a square keep types, so an element that matches several gets the one that it has found. */
function withTypesOfImages(square: Square): Square {
  const corners = { ...square.corners };
  for (const arrow of ['BD', 'CD', 'AB'] as const) {
    const [from, to] = endsOf(arrow);
    const types = new Map(elementsOf(cornerOf({ corners }, to)).map((image) => [keyOf(image), image.type]));
    corners[from] &&= mapElements(corners[from], (element) => {
      const image = square.arrows[arrow]?.get(keyOf(element));
      return { ...element, type: (image && types.get(image)) ?? element.type };
    });
  }
  if (Object.values(corners).some(hasTypeSets))
    throw new Refusal('An element here may have several types, and each element of a square has one.');
  return { ...square, corners };
}
