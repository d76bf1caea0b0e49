import { positioned } from '../drawing/layout';
import { resultKey } from '../engine/algebra/representation';
import { canonicalKey } from '../engine/graph/canonical/canonicalForm';
import type { Graph } from '../engine/graph/graph';
import { copyMapping, forEachMatch, STOP } from '../engine/graph/matching';
import type { Mapping } from '../engine/graph/morphism';
import type { Meter } from '../engine/meter';
import { derive, resultOf } from '../engine/rewriting/derivation';
import { inputOf, type Rule } from '../engine/rewriting/rule';
import {
  allKept,
  ruleBetween,
  sideOf,
  withParallelsLabelled,
  type Figure,
  type Point,
} from '../workspace/figure';
import { idsOf, Translator } from '../workspace/translation';
import { attach, idsAfter, nameRule, placedLike, type NamedRule } from './attachment';
import { listingOf, MAX_LISTED, type Listing } from './listing';
import { pairings, type Pairing } from './pairing';
import { Tally, type CountedTerm } from './tally';

export interface ApplyQuestion {
  readonly directed: boolean;
  readonly rule: Figure;
  readonly host: Figure;
}

/** One derivation, under the ids and positions of its host. */
export interface DerivationScene {
  readonly rule: Figure;
  /** The whole step as a rule: its input is the host, its context K̄ and its output the result. */
  readonly change: Figure;
  readonly result: Figure;
  readonly matchText: string;
}

/** Answers the questions about one rule and one graph. */
export class Application {
  private readonly translator: Translator;
  private readonly named: NamedRule;
  private readonly rule: Rule;
  private readonly host: Graph;

  constructor(private readonly question: ApplyQuestion) {
    this.translator = new Translator(question.directed, [question.rule, question.host]);
    this.named = nameRule(question.rule, this.translator);
    this.rule = this.named.rule;
    this.host = this.translator.graph(question.host);
  }

  /** The key that a result has here, if it is isomorphic to `graph`. */
  keyOf(graph: Figure): string {
    return canonicalKey(this.translator.graph(graph));
  }

  /** All matches, or those that give one term. */
  matches(termKey: string | undefined, meter: Meter): Listing<{ complete: boolean }, Pairing> {
    const found: Mapping[] = [];
    forEachMatch(inputOf(this.rule), this.host, meter, (match) => {
      if (termKey !== undefined && resultKey(this.rule, match, this.host) !== termKey) return undefined;
      return found.push(copyMapping(match)) > MAX_LISTED ? STOP : undefined;
    });
    return listingOf({ complete: found.length <= MAX_LISTED }, found.slice(0, MAX_LISTED), this.describer());
  }

  /** ρ(rule)|host⟩. Each term is drawn as its first match leaves the host. */
  results(meter: Meter): Listing<null, CountedTerm> {
    const tally = new Tally(meter, copyMapping);
    forEachMatch(inputOf(this.rule), this.host, meter, (match) => {
      tally.add(resultKey(this.rule, match, this.host), match);
    });
    return tally.listing(null, (match) => this.scene(match).result, this.describer());
  }

  /** `places` may fix where created vertices go, by their ids in the rule. */
  scene(match: Mapping, places = new Map<string, Point>()): DerivationScene {
    const { host, directed } = this.question;
    const derivation = derive(this.rule, { from: inputOf(this.rule), to: this.host, ...match });
    const figure = withParallelsLabelled(this.named.figure, 'input', directed);
    const attached = attach({ ...this.named, figure }, match, idsOf(host), host);
    const { vertices, edges } = attached.figure;
    const rule = {
      edges,
      vertices: vertices.map((vertex) => ({ ...vertex, at: places.get(vertex.label ?? '') ?? vertex.at })),
    };
    const after = this.translator.graphFigure(
      resultOf(derivation),
      idsAfter(derivation, idsOf(host), attached),
    );
    const change = placedLike(ruleBetween(host, after), rule);
    return {
      rule: positioned(rule),
      change: match.edges.length > 0 ? withParallelsLabelled(change, 'input', directed) : change,
      result: positioned(allKept(sideOf(change, 'output'))),
      matchText: this.describer()(match).text,
    };
  }

  private describer() {
    const { rule, host, directed } = this.question;
    return pairings('match', sideOf(rule, 'input'), host, directed);
  }
}
