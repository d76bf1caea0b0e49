import { compile, type CompiledRule } from '@engine/compile/compile';
import { components } from '@engine/graph/components';
import { STOP } from '@engine/graph/matching';
import { identity, type Mapping, type Morphism } from '@engine/graph/morphism';
import { memoised } from '@engine/memo';
import type { Meter } from '@engine/meter';
import { matchesPlainly, type PlainlyMatchedRule } from '@engine/rewriting/plainRule';
import { forbidding, inputOf, type Rule } from '@engine/rewriting/rule';
import type { Theory } from '@engine/theory';
import type { LiveGraph } from '../liveGraph';
import { MatchCounter, type Counters } from '../matchCounter';
import type { Random } from '../random';
import { countByParts } from './countByParts';
import { DividedInput } from './dividedInput';
import { globalCounter } from './globalPatterns';
import { ListPolicy, type ListOption } from './listPolicy';

/** A plain search visits so few matches sooner than they are counted by parts. */
const FEWEST_COUNTED_BY_PARTS = 500;
const STEPS_FOR_EACH_MATCH = 4;

/**
 * The admissible matches of one injective rule in a running simulation. At first it proposes any match of the input, and a
 * blocked one is a miss. Where that wastes too much, it draws from lists: for each component, or for the whole input.
 * A rule that does not match plainly has no lists, and so keeps to the first way.
 */
export class AdmissibleMatches {
  private readonly meter: Meter;
  private readonly input: MatchCounter;
  /** While one of these counts anything, all matches are blocked. */
  private readonly globalCounters: MatchCounter[] = [];
  /** Without the patterns that those counters stand for. */
  private readonly compiled: CompiledRule;
  /** The same rule, if it can be counted by parts and kept in lists. */
  private readonly plain?: PlainlyMatchedRule;
  private readonly components: readonly Morphism[];
  private readonly divisions = new Map<readonly Morphism[], DividedInput>();
  private policy?: ListPolicy;

  constructor(
    rule: Rule,
    private readonly theory: Theory,
    counters: Counters,
  ) {
    this.meter = counters.meter;
    this.input = new MatchCounter(inputOf(rule), counters);
    this.components = components(inputOf(rule));
    if (matchesPlainly(rule)) this.plain = this.countingGlobals(rule, counters);
    this.compiled = compile(this.plain ?? rule, theory, this.meter);
  }

  /** Begins a run, which owes nothing to the last. */
  restart(graph: LiveGraph): void {
    if (this.plain && !this.compiled.admitsAll)
      this.policy = new ListPolicy(this.listOptions(this.plain), this.input, graph, this.meter);
  }

  /** At least the number of admissible matches. */
  bound(graph: LiveGraph): number {
    if (this.isAllBlocked(graph)) return 0;
    return this.policy?.lists?.bound ?? this.input.bound(graph);
  }

  /** Gives each admissible match with the chance 1 / `bound`, and otherwise nothing. */
  propose(graph: LiveGraph, random: Random): Mapping | undefined {
    const { policy } = this;
    const lists = policy?.lists;
    const match = lists ? lists.propose(random) : this.proposePlainly(graph, random);
    policy?.record(match !== undefined);
    return match;
  }

  /** One of the admissible matches, of which there must be some. */
  choose(graph: LiveGraph, random: Random): Mapping | undefined {
    while (this.policy) {
      this.meter.tick();
      const match = this.propose(graph, random);
      if (match) return match;
    }
    let toSkip = Math.floor(random() * this.count(graph));
    let chosen: Mapping | undefined;
    this.compiled.forEachMatch(graph, (match) => {
      chosen = match;
      return toSkip-- === 0 ? STOP : undefined;
    });
    return chosen;
  }

  count(graph: LiveGraph): number {
    if (this.isAllBlocked(graph)) return 0;
    const { plain } = this;
    if (plain && this.compiled.admitsAll) return this.input.count(graph);
    let count = 0;
    const bound = this.input.bound(graph);
    if (plain && this.components.length > 1 && bound >= FEWEST_COUNTED_BY_PARTS) {
      const divided = this.divided(plain, this.components);
      // The patterns may have far more matches than the input.
      const attempt = () => (count = countByParts(divided, graph, this.meter));
      if (this.meter.finishesWithin(STEPS_FOR_EACH_MATCH * bound, attempt)) return count;
    }
    this.compiled.forEachMatch(graph, () => {
      count++;
    });
    return count;
  }

  /** Makes a global counter for each pattern that can have one, and returns the rule without those. */
  private countingGlobals(rule: PlainlyMatchedRule, counters: Counters): PlainlyMatchedRule {
    const { forbid } = rule.condition;
    const globals = forbid.map(({ graph }) => globalCounter(graph, rule, this.theory.constraints, counters));
    this.globalCounters.push(...globals.filter((counter) => counter !== undefined));
    return forbidding(
      rule,
      forbid.filter((_, n) => !globals[n]),
    );
  }

  private listOptions(rule: PlainlyMatchedRule): ListOption[] {
    const option = (parts: readonly Morphism[], cost: ListOption['cost']): ListOption => ({
      cost,
      divided: () => {
        const divided = this.divided(rule, parts);
        return divided.hasConditions ? divided : undefined;
      },
    });
    const whole = option([identity(inputOf(rule))], (graph) => graph.size + this.input.bound(graph));
    const byComponents = option(this.components, (graph) => graph.size + this.input.matchesOfComponents);
    return this.components.length > 1 ? [byComponents, whole] : [whole];
  }

  private isAllBlocked(graph: LiveGraph): boolean {
    for (const counter of this.globalCounters) if (counter.bound(graph) > 0) return true;
    return false;
  }

  private proposePlainly(graph: LiveGraph, random: Random): Mapping | undefined {
    const match = this.input.pick(graph, random);
    return match && this.compiled.admits(graph, match) ? match : undefined;
  }

  private divided(rule: PlainlyMatchedRule, parts: readonly Morphism[]): DividedInput {
    return memoised(this.divisions, parts, () => new DividedInput(rule, parts, this.theory, this.meter));
  }
}
