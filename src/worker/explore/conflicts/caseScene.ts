import { positioned } from '@drawing/layout/layout';
import { carry, type End } from '@engine/analysis/carrying';
import { KINDS, MATCH_END, OTHER_END, type Case, type Kind } from '@engine/analysis/cases';
import { chain, identity, inverse, NONE, type Mapping } from '@engine/graph/morphism';
import type { Pattern } from '@engine/graph/pattern';
import type { Meter } from '@engine/meter';
import { extendAcross, traceMatch } from '@engine/rewriting/concurrency';
import { derive, resultOf, wholeStep } from '@engine/rewriting/derivation';
import type { Rule } from '@engine/rewriting/rule';
import {
  edgeKey,
  elementsIn,
  filterElements,
  joined,
  keyOf,
  keysOf,
  plain,
  positionsOf,
  vertexKey,
  withFate,
  withoutPatterns,
  type Edge,
  type Figure,
  type Selection,
} from '@workspace/figure/figure';
import { EDGE_IDS, FreshIds, freshIdsBesides, NUMBERS, type IdStyle, withIds } from '@workspace/figure/ids';
import { sideOf, withLinked } from '@workspace/figure/sides';
import { idsAlong, idsOf, type Ids, type Translator } from '@workspace/figure/translation';
import { RuleProduct } from '../../compose/ruleProduct';
import { withAliases } from '../../naming/aliases';
import { placedLike, withAllPlaced } from '../../naming/attachment';
import type { Pairing } from '../../naming/pairing';
import { caseNames } from './caseNames';
import { SIDE_AT } from '../../naming/effectWords';
import { caseWords, type Blocker } from './caseWords';
import type { CellQuestion } from './question';
import type { Factors } from '@workspace/answers/namedOverlap';
import { hasVariants, type VariantFigure } from '@workspace/figure/variantFigures';
import { isSameData } from '@workspace/sameData';
import { itemNamed } from '@workspace/workspace';
import { sentence, type Sentence } from '@workspace/text/sentence';
import { keepingAliases, sceneOf, type ShownStep } from './shownStep';

/** A case in its smallest graph, under the names that the two rules give its vertices. */
export interface CaseScene {
  readonly kind: Kind;
  readonly words: Sentence;
  readonly first: ShownStep;
  /** It starts from the same graph in a conflict, and from the first step's result in a dependency. */
  readonly second: ShownStep;
  /** The second rule's match. If it is blocked on the other side of the first step, it has the same ids there. */
  readonly match: Selection;
  readonly isBlocked: boolean;
  /** What is at stake, at each end of the first step. */
  readonly stake: Record<End, Selection>;
  /** In a dependency, the match of second into first whose composite takes both steps at once. */
  readonly overlap?: Pairing;
}

const keysOfIds = ({ vertices, edges }: Ids): Selection =>
  new Set([...vertices.map(vertexKey), ...edges.map(edgeKey)]);

const ONE_STEP = ' Here both are the same step, which cannot be taken twice.';

const same = (id: string) => id;

/** Gives the cases of one cell their names, places and words. */
export class CaseNamer {
  private product?: RuleProduct;
  /** With the figures of the variants. */
  private readonly question: CellQuestion;

  /** `second` is the very rule whose patterns the cases refer to. */
  constructor(
    private readonly asked: CellQuestion,
    private readonly variants: Factors<VariantFigure>,
    private readonly second: Rule,
    private readonly translator: Translator,
    private readonly meter: Meter,
  ) {
    const variant = (factor: keyof Factors<unknown>) => ({
      name: asked[factor].name,
      figure: withAllPlaced(variants[factor].figure),
    });
    this.question = { ...asked, first: variant('first'), second: variant('second') };
  }

  get hasVariant(): boolean {
    return this.variants.first.words + this.variants.second.words !== '';
  }

  /** Whether a conflict is that of a step with itself. */
  isOneStep({ step, match }: Case): boolean {
    const { relation, first, second } = this.question;
    return (
      relation === 'conflicts' &&
      first.name === second.name &&
      isSameData(chain(this.variants.first.onto, step.match), chain(this.variants.second.onto, match))
    );
  }

  scene(given: Case): CaseScene {
    const { question, translator, meter } = this;
    const { relation, first, second } = question;
    const end = MATCH_END[relation];
    const found = inOrderOfDerivation(given, end);
    const { cause, step, match, blocked, elements } = found;
    const stakeEnd = blocked ? OTHER_END[end] : end;
    const { change, ids, blocker, inSecondRule } = this.named(found, end);

    const start = placedLike(translator.graphFigure(match.to, ids[end]), change);
    const secondRule = withIds(second.figure, inSecondRule, same);
    const secondChange = sceneOf(question, secondRule, start, match, meter).change;
    const keysAtStake = (mapping: Mapping) => keysOfIds(idsAlong(mapping, ids[stakeEnd]));
    const changed = carry({ ...(blocked ?? match), ...elements }, wholeStep(step), stakeEnd);
    if (!changed.change) throw new Error('The step changes nothing of what is at stake.');
    const effect = {
      step: change,
      end: stakeEnd,
      change: changed.change,
      elements: keysAtStake(changed.elements),
    };

    const stake = keysAtStake(elements);
    const opposite = blocked
      ? new Set<never>()
      : withLinked(change, withLinked(change, stake, 'copyOf'), 'mergedInto');
    return {
      kind: KINDS[relation][cause],
      words: [
        ...caseWords(question, cause, effect, blocker),
        ...(['first', 'second'] as const).flatMap((factor) => {
          const { words } = this.variants[factor];
          return words ? sentence` For ${{ name: question[factor].name }}, ${words}.` : [];
        }),
        ...(this.isOneStep(found) ? [ONE_STEP] : []),
      ],
      first: { rule: first.name, change },
      second: { rule: second.name, change: keepingAliases(secondChange, sideOf(change, SIDE_AT[end])) },
      match: keysOfIds(idsAlong(match, ids[end])),
      isBlocked: blocked !== undefined,
      stake: stakeEnd === 'before' ? { before: stake, after: opposite } : { before: opposite, after: stake },
      overlap: relation === 'dependencies' ? this.overlapOf(found) : undefined,
    };
  }

  /** The first rule's step, and the ids at its ends in the engine's order. */
  private named(found: Case, end: End) {
    const { step, match, pattern, elements } = found;
    const { question } = this;
    const { first, second } = question;
    const host = this.hostOf(found, end);
    const scene = sceneOf(question, first.figure, host, step.match, this.meter, positionsOf(first.figure));
    const ids = { before: idsOf(host), after: scene.resultIds };

    const ofFirst = new Map(scene.rule.vertices.map(({ id, label = id }) => [id, label]));
    const input = idsOf(sideOf(second.figure, 'input')).vertices;
    const ofSecond = new Map(idsAlong(match, ids[end]).vertices.map((id, n) => [id, input[n]]));
    const source = pattern && this.sourceOf(pattern);
    source?.names.forEach((name, n) => {
      const id = ids[OTHER_END[end]].vertices[elements.vertices[n]];
      if (!ofFirst.has(id)) ofSecond.set(id, name);
    });
    const added = second.figure.vertices.filter(
      ({ fate, copyOf }) => fate === 'create' || copyOf !== undefined,
    );
    const { inCase, inSecondRule, aliases } = caseNames(
      ofFirst,
      ofSecond,
      added.map(({ id }) => id),
    );
    const renamed = ({ vertices, edges }: Ids) => ({ vertices: vertices.map(inCase), edges });
    return {
      change: withAliases(withIds(scene.change, inCase, same), aliases),
      ids: { before: renamed(ids.before), after: renamed(ids.after) },
      blocker: source?.blocker,
      inSecondRule,
    };
  }

  /** The first rule's input as it is drawn, and the rest of the host where both steps leave room. */
  private hostOf(found: Case, end: End): Figure {
    const { match } = found.step;
    const rule = withoutPatterns(this.question.first.figure);
    const input = sideOf(rule, 'input');
    const fresh = freshIdsBesides(this.question.first.figure);
    const idsIn = (list: keyof Ids, style: IdStyle) =>
      inverse(match)[list].map((own) => (own === NONE ? fresh[list].next(style) : input[list][own].id));
    const host = this.translator.graphFigure(match.to, {
      vertices: idsIn('vertices', NUMBERS),
      edges: idsIn('edges', EDGE_IDS),
    });
    const matched = keysOf(input);
    const rest = filterElements(host, (element) => !matched.has(keyOf(element)));
    const edges = this.edgesToCome(found, end, idsOf(host)).map((edge) => ({
      ...edge,
      id: fresh.edges.next(EDGE_IDS),
    }));
    return placedLike(host, positioned(joined(rule, rest, plain({ vertices: [], edges }))));
  }

  /** The edges that the second rule will create between vertices of the first step's host. */
  private edgesToCome({ step, match }: Case, end: End, hostIds: Ids): Edge[] {
    const { figure } = this.question.second;
    const inHost = end === 'before' ? match : chain(chain(match, inverse(step.toResult)), step.toHost);
    const ids = new Map(
      sideOf(figure, 'input').vertices.flatMap(({ id }, n) =>
        inHost.vertices[n] === NONE ? [] : [[id, hostIds.vertices[inHost.vertices[n]]]],
      ),
    );
    return withFate(figure, 'create').edges.flatMap((edge) => {
      const [source, target] = [ids.get(edge.source), ids.get(edge.target)];
      return source === undefined || target === undefined ? [] : { ...edge, source, target };
    });
  }

  /** Where one of the second rule's patterns comes from, and what the vertices that it adds are called there. */
  private sourceOf(pattern: Pattern): { blocker: Blocker; names: string[] } {
    const { question } = this;
    const { figure } = question.second;
    if (!pattern.guard) {
      const number = this.second.condition.forbid.indexOf(pattern) + 1;
      const names = figure.condition.forbid[number - 1].vertices.map(({ id }) => id);
      return { blocker: { pattern: number }, names };
    }
    const { guard: constraint, origins = [] } = pattern;
    const { vertices } = itemNamed({ items: question.constraints }, constraint.name).figure;
    const fresh = FreshIds.besides(elementsIn(figure, 'vertices'));
    return {
      blocker: { constraint: constraint.name },
      names: origins.map((origin) => fresh.like(vertices[origin].id)),
    };
  }

  /** A product has other variants of the second rule than a case has, so only rules without any have one. */
  private overlapOf({ step, match }: Case): Pairing | undefined {
    const { asked, meter } = this;
    const [first, second] = [asked.first.figure, asked.second.figure];
    if (hasVariants(first, asked) || hasVariants(second, asked)) return undefined;
    this.product ??= new RuleProduct({ ...asked, first, second }, meter);
    return this.product.pairs[0].describe(traceMatch(step, match).ruleMatch);
  }
}

/** A step that was found backwards lists its result in an order of its own. Scenes take steps forwards. */
function inOrderOfDerivation(found: Case, end: End): Case {
  const { match, blocked, elements } = found;
  const step = derive(found.step.rule, found.step.match);
  const reordering = extendAcross(found.step, identity(step.match.to), step);
  const moved = <T extends Mapping>(mapping: T): T => ({
    ...mapping,
    to: resultOf(step),
    ...chain(mapping, reordering),
  });
  if (end === 'after')
    return {
      ...found,
      step,
      match: moved(match),
      elements: blocked ? elements : chain(elements, reordering),
    };
  return blocked ? { ...found, step, blocked: moved(blocked), elements: chain(elements, reordering) } : found;
}
