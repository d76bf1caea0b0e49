import { components } from '@engine/graph/components';
import { Matcher, STOP, type Visitor } from '@engine/graph/matching';
import { identity, type Mapping, type Morphism } from '@engine/graph/morphism';
import { memoised } from '@engine/memo';
import type { Meter } from '@engine/meter';
import { verticesCheckedForDangling } from '@engine/rewriting/admissibility';
import { forbiddenBy, inputOf, ruleOf, type Rule } from '@engine/rewriting/rule';
import type { Theory } from '@engine/theory';
import type { LiveGraph } from '../liveGraph';
import { MatchCounter, type Counters } from '../matchCounter';
import type { Random } from '../random';
import { countByParts } from './countByParts';
import { DividedInput } from './dividedInput';
import { globalCounter } from './globalPatterns';
import { ListPolicy, type ListOption } from './listPolicy';
import { canBlock, obstacleCheck, type MatchTest } from './obstacleCheck';

/** A plain search visits so few matches sooner than they are counted by parts. */
const FEWEST_COUNTED_BY_PARTS = 500;
const STEPS_FOR_EACH_MATCH = 4;

/**
 * The admissible matches of one rule in a running simulation. At first it proposes any match of the input, and a
 * blocked one is a miss. Where that wastes too much, it draws from lists: for each component, or for the whole input.
 */
export class AdmissibleMatches {
  private readonly meter: Meter;
  private readonly input: MatchCounter;
  private readonly matcher: Matcher;
  /** While one of these counts anything, all matches are blocked. */
  private readonly globalCounters: readonly MatchCounter[];
  /** Without the patterns that those counters stand for. */
  private readonly rule: Rule;
  /** Missing where every match is admissible. */
  private readonly isBlocked?: MatchTest;
  private readonly components: readonly Morphism[];
  private readonly divisions = new Map<readonly Morphism[], DividedInput>();
  private readonly listOptions: readonly ListOption[];
  private policy?: ListPolicy;

  constructor(
    rule: Rule,
    private readonly theory: Theory,
    counters: Counters,
  ) {
    this.meter = counters.meter;
    this.input = new MatchCounter(inputOf(rule), counters);
    this.matcher = new Matcher(inputOf(rule), this.meter);
    this.components = components(inputOf(rule));
    const patterns = forbiddenBy(rule);
    const globals = patterns.map((pattern) => globalCounter(pattern, rule, theory.constraints, counters));
    this.globalCounters = globals.filter((counter) => counter !== undefined);
    const conditions = {
      forbidden: patterns.filter((_, n) => !globals[n]),
      deleted: verticesCheckedForDangling(rule, theory.semantics),
    };
    this.rule = ruleOf(rule, conditions.forbidden);
    if (canBlock(conditions)) this.isBlocked = obstacleCheck(inputOf(rule), conditions, this.meter);
    const option = (parts: readonly Morphism[], cost: ListOption['cost']): ListOption => ({
      cost,
      divided: () => {
        const divided = this.dividedInto(parts);
        return divided.hasConditions ? divided : undefined;
      },
    });
    const whole = option([identity(inputOf(rule))], (graph) => graph.size + this.input.bound(graph));
    const byComponents = option(this.components, (graph) => graph.size + this.input.matchesOfComponents);
    this.listOptions = this.components.length > 1 ? [byComponents, whole] : [whole];
  }

  /** Begins a run, which owes nothing to the last. */
  restart(graph: LiveGraph): void {
    if (this.isBlocked) this.policy = new ListPolicy(this.listOptions, this.input, graph, this.meter);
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
  choose(graph: LiveGraph, random: Random): Mapping {
    while (this.policy) {
      this.meter.tick();
      const match = this.propose(graph, random);
      if (match) return match;
    }
    let toSkip = Math.floor(random() * this.count(graph));
    this.search(graph, () => (toSkip-- === 0 ? STOP : undefined));
    return this.matcher.match;
  }

  count(graph: LiveGraph): number {
    if (this.isAllBlocked(graph)) return 0;
    if (!this.isBlocked) return this.input.count(graph);
    let count = 0;
    const bound = this.input.bound(graph);
    if (this.components.length > 1 && bound >= FEWEST_COUNTED_BY_PARTS) {
      const divided = this.dividedInto(this.components);
      // The patterns may have far more matches than the input.
      const attempt = () => (count = countByParts(divided, graph, this.meter));
      if (this.meter.finishesWithin(STEPS_FOR_EACH_MATCH * bound, attempt)) return count;
    }
    this.search(graph, () => {
      count++;
    });
    return count;
  }

  private isAllBlocked(graph: LiveGraph): boolean {
    for (const counter of this.globalCounters) if (counter.bound(graph) > 0) return true;
    return false;
  }

  private proposePlainly(graph: LiveGraph, random: Random): Mapping | undefined {
    const match = this.input.pick(graph, random);
    return match && !this.isBlocked?.(graph, match) ? match : undefined;
  }

  private search(graph: LiveGraph, visit: Visitor): void {
    this.matcher.search(graph, (match) => (this.isBlocked?.(graph, match) ? undefined : visit(match)));
  }

  private dividedInto(parts: readonly Morphism[]): DividedInput {
    return memoised(this.divisions, parts, () => new DividedInput(this.rule, parts, this.theory, this.meter));
  }
}
