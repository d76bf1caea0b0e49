import { CHANGES, followerOf, type Change, type End } from '@engine/analysis/carrying';
import {
  KINDS,
  takenIn,
  type Case,
  type Interaction,
  type Kind,
  type PatternAtStake,
} from '@engine/analysis/cases';
import { sizeOfGraph } from '@engine/graph/graph';
import { hasSets } from '@engine/graph/labels';
import { chain, type Mapping } from '@engine/graph/morphism';
import { byList } from '@engine/lists';
import type { Meter } from '@engine/meter';
import { traceMatch } from '@engine/rewriting/concurrency';
import { wholeStep } from '@engine/rewriting/derivation';
import { edgeKey, elementsIn, positionsOf, vertexKey, type Selection } from '@workspace/figure/figure';
import { FreshIds, withIds } from '@workspace/figure/ids';
import { addedVertexIds, onlyForbids } from '@workspace/figure/patterns';
import { inputWithPatterns, sideOf, withLinked } from '@workspace/figure/sides';
import { idsAlong, idsOf, type Ids, type Translator } from '@workspace/figure/translation';
import { RuleProduct } from '../../compose/ruleProduct';
import { withAliases } from '../../naming/aliases';
import { placedLike, withAllPlaced } from '../../naming/attachment';
import type { Pairing } from '../../naming/pairing';
import { caseHost } from './caseHost';
import { caseNames } from './caseNames';
import { SIDE_AT } from '../../naming/effectWords';
import { caseWords, type Blocker } from './caseWords';
import type { CellQuestion } from './question';
import type { Factors } from '@workspace/answers/namedOverlap';
import { hasVariants, type VariantFigure } from '@workspace/figure/variantFigures';
import { isSameData } from '@workspace/sameData';
import { patternInWords } from '@workspace/text/conditionWords';
import { sentence, type Sentence } from '@workspace/text/sentence';
import { keepingAliases, sceneOf, type ShownStep } from './shownStep';

/** A case in its example, or else in its least graph, under the names that the two rules give its vertices. */
export interface CaseScene {
  readonly kind: Kind;
  readonly words: Sentence;
  /** Whether the steps can be taken in the graphs that are shown. */
  readonly isExample: boolean;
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

/** How the graph that is shown differs from the case's least one. */
function remarkOn({ step, example }: Case): string[] {
  if (!example)
    return [
      ' The conditions do not plainly rule this out, but no graph was found in which they hold. So the count is an upper bound.',
    ];
  const [least, shown] = [step.match.to, example.step.match.to];
  return [
    ...(sizeOfGraph(shown) > sizeOfGraph(least)
      ? [' The graph also holds what the rules or the constraints require.']
      : []),
    ...(hasSets(least) ? [' Other types may do as well.'] : []),
  ];
}

const same = (id: string) => id;

/** Gives the cases of one cell their names, places and words. */
export class CaseNamer {
  private product?: RuleProduct;
  /** With the figures of the variants. */
  private readonly question: CellQuestion;

  constructor(
    private readonly asked: CellQuestion,
    private readonly variants: Factors<VariantFigure>,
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
  isOneStep({ step, match }: Interaction): boolean {
    const { relation, first, second } = this.question;
    return (
      relation === 'conflicts' &&
      first.name === second.name &&
      isSameData(chain(this.variants.first.onto, step.match), chain(this.variants.second.onto, match))
    );
  }

  scene(given: Case): CaseScene {
    const { question, meter } = this;
    const { relation, first, second } = question;
    // A step that was found backwards lists its result in an order of its own. Scenes take steps forwards.
    const shown = given.example ?? given;
    const found = takenIn(shown.step.match.to, shown);
    const { cause, step, match, end, blocked, elements, stakeEnd } = found;
    const { change, ids, blocker, inSecondRule } = this.named(found);

    const start = placedLike(this.translator.literalFigure(match.to, ids[end]), change);
    const secondRule = withIds(second.figure, inSecondRule, same);
    const secondChange = sceneOf(question, secondRule, start, match, meter).change;
    const keysAtStake = (mapping: Mapping) => keysOfIds(idsAlong(mapping, ids[stakeEnd]));
    const follow = followerOf(wholeStep(step), stakeEnd);
    const having = (wanted: Change) =>
      byList((list) => elements[list].filter((one) => follow(list, one) === wanted));
    const changed = CHANGES.find((one) => keysAtStake(having(one)).size > 0);
    if (!changed) throw new Error('The step changes nothing of what is at stake.');
    const effect = { step: change, end: stakeEnd, change: changed, elements: keysAtStake(having(changed)) };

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
        ...remarkOn(given),
      ],
      isExample: given.example !== undefined,
      first: { rule: first.name, change },
      second: { rule: second.name, change: keepingAliases(secondChange, sideOf(change, SIDE_AT[end])) },
      match: keysOfIds(idsAlong(match, ids[end])),
      isBlocked: blocked !== undefined,
      stake: stakeEnd === 'before' ? { before: stake, after: opposite } : { before: opposite, after: stake },
      overlap: relation === 'dependencies' ? this.overlapOf(found) : undefined,
    };
  }

  /** The first rule's step, and the ids at its ends in the engine's order. */
  private named(found: Interaction) {
    const { step, match, end, stakeEnd, pattern } = found;
    const { question } = this;
    const { first, second } = question;
    const host = caseHost(found, question, this.translator);
    const scene = sceneOf(question, first.figure, host, step.match, this.meter, positionsOf(first.figure));
    const ids = { before: idsOf(host), after: scene.resultIds };

    const ofFirst = new Map(scene.rule.vertices.map(({ id, label = id }) => [id, label]));
    const input = idsOf(sideOf(second.figure, 'input')).vertices;
    const ofSecond = new Map(idsAlong(match, ids[end]).vertices.map((id, n) => [id, input[n]]));
    const source = pattern && this.sourceOf(pattern);
    pattern?.match.vertices.slice(input.length).forEach((vertex, n) => {
      const [id, name] = [ids[stakeEnd].vertices[vertex], source?.names.at(n)];
      if (name !== undefined && !ofFirst.has(id)) ofSecond.set(id, name);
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

  /** Where one of the second rule's patterns comes from, and what the vertices on its path are called there. */
  private sourceOf({ path, index }: PatternAtStake): { blocker: Blocker; names: (string | undefined)[] } {
    const { constraints, second, directed } = this.question;
    const [{ guard }] = path;
    const origins = path.flatMap((pattern) => pattern.origins ?? []);
    if (!guard) {
      const pattern = second.figure.condition.forbid[index];
      const blocker = onlyForbids(second.figure)
        ? { pattern: index + 1 }
        : { condition: patternInWords(second.figure, pattern.id, directed) };
      return { blocker, names: origins.map((origin) => addedVertexIds(pattern).at(origin)) };
    }
    // The type graph's constraints are no items, and name no vertex.
    const item = guard.isTyping ? undefined : constraints.find(({ name }) => name === guard.name);
    const ids = item ? addedVertexIds(inputWithPatterns(item.figure)) : [];
    const fresh = FreshIds.besides(elementsIn(second.figure, 'vertices'));
    return {
      blocker: { constraint: guard },
      names: origins.map((origin) => (origin < ids.length ? fresh.like(ids[origin]) : undefined)),
    };
  }

  /** A product has other variants of the second rule than a case has, so only rules without any have one. */
  private overlapOf({ step, match }: Interaction): Pairing | undefined {
    const { asked, meter } = this;
    const [first, second] = [asked.first.figure, asked.second.figure];
    if (hasVariants(first, asked) || hasVariants(second, asked)) return undefined;
    this.product ??= new RuleProduct({ ...asked, first, second }, meter);
    return this.product.pairs[0].describe(traceMatch(step, match).ruleMatch);
  }
}
