import { counterparts } from '@engine/analysis/carrying';
import { compile, firstMatch, type CompiledRule } from '@engine/compile/compile';
import { canonicalKey } from '@engine/graph/canonical/canonicalForm';
import { labelsOf, sizeOfGraph, vertexCount, type Graph } from '@engine/graph/graph';
import { isomorphism } from '@engine/graph/isomorphism';
import { hasSets, mayMatch } from '@engine/graph/labels';
import { isSet } from '@engine/graph/labelSets';
import { asHost, copyMapping, forEachMatch, STOP, type Host } from '@engine/graph/matching';
import { chain, type Mapping } from '@engine/graph/morphism';
import { byList, LISTS } from '@engine/lists';
import { resultOf } from '@engine/rewriting/derivation';
import { inputOf, matchesAny, ruleOf, type Rule } from '@engine/rewriting/rule';
import { hasDanglingCondition, mergesParallels } from '@engine/theory';
import { changeBetween } from '../figure/change';
import { isLinearFigure, mapElements, withoutPatterns, type Figure } from '../figure/figure';
import { Translator } from '../figure/translation';
import { withinBudget, type Budget } from './budget';

/** Cloning can make a result far larger than its host. */
const ELEMENTS_PER_STEP = 20;

/** A rule as one graph, in which what happens to an element is part of its type, or without `hasTypes` all of it. */
const withFatesAsTypes = (rule: Figure, hasTypes: boolean): Figure =>
  mapElements(withoutPatterns(rule), (element) => ({
    ...element,
    type: JSON.stringify([
      element.fate,
      hasTypes && element.type,
      hasTypes ? element.retype : element.retype !== undefined,
    ]),
    retype: undefined,
  }));

/** Whether a rule deletes or retypes an element with a set, so that a result does not tell which type it had. */
function forgetsType(rule: Rule): boolean {
  const after = counterparts(rule, 'before');
  return LISTS.some((list) =>
    labelsOf(inputOf(rule), list).some((label, n) => isSet(label) && typeof after[list][n] !== 'number'),
  );
}

/** A drawn rule, and the graphs before and after. */
interface Figures {
  readonly rule: Figure;
  readonly from: Figure;
  readonly to: Figure;
}

export interface Found {
  readonly hit?: Mapping;
  /** Of the results that were met, the one that is nearest to the goal in size. */
  readonly nearest?: Graph;
}

/** Looks for a match at which a rule turns one graph into another. Each way of looking returns whether it settles that. */
export class RuleSearch {
  private hit?: Mapping;
  private nearest?: Graph;
  private readonly host: Host;
  private readonly goal: Host;
  private readonly goalKey: string;

  constructor(
    private readonly rule: Rule,
    private readonly figures: Figures,
    private readonly translator: Translator,
  ) {
    [this.host, this.goal] = [figures.from, figures.to].map((figure) => asHost(translator.graph(figure)));
    this.goalKey = canonicalKey(this.goal);
  }

  /** Nothing, if each way has spent its own budget or has left the question open. */
  run(): Found | undefined {
    const isSettled =
      withinBudget((budget) => this.atDifference(budget)) === true ||
      withinBudget((budget) => this.byFirstResult(budget)) === true ||
      withinBudget((budget) => this.forwards(budget)) === true ||
      withinBudget((budget) => this.backwards(budget)) === true;
    return isSettled ? { hit: this.hit, nearest: this.nearest } : undefined;
  }

  /** The second graph is mostly an edited copy of the first, so the names of vertices show where the two differ. */
  private atDifference(budget: Budget): boolean {
    const { rule, from, to } = this.figures;
    if (!isLinearFigure(rule)) return false;
    const { theory, directed } = this.translator;
    const input = inputOf(this.rule);
    const [own, whole] = [rule, changeBetween(from, to, directed)].map((one) =>
      withFatesAsTypes(one, !hasSets(input)),
    );
    const translator = new Translator({ ...theory, constraints: [] }, [own, whole]);
    const compiled = this.compiled(budget);
    forEachMatch(translator.graph(own), translator.graph(whole), budget, (found) => {
      const match = byList((list) => found[list].filter((_, n) => own[list][n].fate !== 'create'));
      const fits = LISTS.every((list) =>
        match[list].every((image, n) => mayMatch(labelsOf(input, list)[n], labelsOf(this.host, list)[image])),
      );
      if (fits && compiled.admits(this.host, match)) this.tryAt(compiled, match, budget);
      return this.hit && STOP;
    });
    return this.hit !== undefined;
  }

  /** The results at injective matches have one number of vertices, and those of a reversible rule one number of edges. */
  private byFirstResult(budget: Budget): boolean {
    const compiled = this.compiled(budget);
    const first = firstMatch(compiled, this.host);
    if (first) this.tryAt(compiled, first, budget);
    const { hit, nearest } = this;
    if (hit || !nearest) return true;
    if (matchesAny(this.rule)) return false;
    return (
      vertexCount(nearest) !== vertexCount(this.goal) || (this.isReversible && this.distanceOf(nearest) > 0)
    );
  }

  private forwards(budget: Budget): boolean {
    const compiled = this.compiled(budget);
    compiled.forEachClass(this.host, (match) => {
      this.tryAt(compiled, match, budget);
      return this.hit && STOP;
    });
    return true;
  }

  /** What a rule creates lies at few places of the goal, even if its input lies at many of the host. */
  private backwards(budget: Budget): boolean {
    if (!isLinearFigure(this.figures.rule) || forgetsType(this.rule)) return false;
    const { rule, host, goal } = this;
    const forward = this.compiled(budget);
    const reversed = ruleOf({ toInput: rule.toOutput, toOutput: rule.toInput });
    // Only a step that leaves no edge dangling undoes one.
    const backward = compile(
      reversed,
      { ...this.translator.theory, semantics: 'dpo', parallelEdges: 'kept' },
      budget,
    );
    const hostKey = canonicalKey(host);
    backward.forEachClass(goal, (comatch) => {
      const undone = backward.step(goal, comatch);
      const before = resultOf(undone);
      budget.spend(sizeOfGraph(before) / ELEMENTS_PER_STEP);
      const match =
        canonicalKey(before) === hostKey ? chain(undone.comatch, isomorphism(before, host)) : undefined;
      if (match && forward.admits(host, match)) this.tryAt(forward, match, budget);
      return this.hit && STOP;
    });
    // A miss is explained by a result, so it takes one.
    return this.hit !== undefined || (this.isReversible && this.nearest !== undefined);
  }

  /** Whether every step changes just what the rule shows, so that no edge goes or comes with a vertex. */
  private get isReversible(): boolean {
    const { rule } = this.figures;
    return (
      isLinearFigure(rule) &&
      !matchesAny(this.rule) &&
      !mergesParallels(this.translator.theory) &&
      (hasDanglingCondition(this.translator.theory) || rule.vertices.every(({ fate }) => fate !== 'delete'))
    );
  }

  private compiled(budget: Budget): CompiledRule {
    return compile(this.rule, this.translator.theory, budget);
  }

  private tryAt(compiled: CompiledRule, match: Mapping, budget: Budget): void {
    const result = resultOf(compiled.step(this.host, match));
    const distance = this.distanceOf(result);
    if (!this.nearest || distance < this.distanceOf(this.nearest)) this.nearest = result;
    budget.spend(sizeOfGraph(result) / ELEMENTS_PER_STEP);
    if (distance === 0 && canonicalKey(result) === this.goalKey) this.hit = copyMapping(match);
  }

  private distanceOf(result: Graph): number {
    return Math.abs(sizeOfGraph(result) - sizeOfGraph(this.goal));
  }
}
