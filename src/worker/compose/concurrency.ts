import { chain, follow, type Mapping } from '@engine/graph/morphism';
import { byList } from '@engine/lists';
import { Meter } from '@engine/meter';
import { composeAdmissible } from '@engine/rewriting/composition';
import { analyse, synthesise } from '@engine/rewriting/concurrency';
import { derive, resultOf, type Derivation } from '@engine/rewriting/derivation';
import { inputOf } from '@engine/rewriting/rule';
import type { Figure, Point } from '@workspace/figure/figure';
import { Translator } from '@workspace/figure/translation';
import { Application, type DerivationScene, type TraceQuestion } from '../apply/application';
import { variantAt } from '../apply/variantAt';
import { nameFactors, withAllPlaced } from '../naming/attachment';
import type { Pairing, ProductMatch } from '../naming/pairing';
import { RulePair } from './rulePair';
import { RuleProduct, type ComposeQuestion } from './ruleProduct';

/** A trace of steps, and the one step that does the same. */
export interface ConcurrencyScene {
  readonly start: Figure;
  readonly steps: readonly DerivationScene[];
  /** How each step after the first overlaps the composite of those before it. */
  readonly overlaps: readonly Pairing[];
  readonly composite: Figure;
  readonly whole: DerivationScene;
}

/** Where each element of a step's result, as the engine counts them, stands in its figure. */
function placesInResult({ result, resultIds }: DerivationScene): Mapping {
  return byList((list) => {
    const indices = new Map(result[list].map(({ id }, index) => [id, index]));
    return resultIds[list].flatMap((id) => indices.get(id) ?? []);
  });
}

/** Synthesis, repeated until the whole trace is one step. */
export function fold({ start, steps, ...theory }: TraceQuestion, meter: Meter): ConcurrencyScene {
  const rules = steps.map(({ rule }) => rule);
  const translator = new Translator(theory, [start, ...rules]);

  // Composites are of injective rules, so each step is told as that of its variant.
  let host = start;
  const variants = steps.map(({ rule, match }) => {
    const variant = variantAt(rule, host, match, translator, meter);
    host = new Application({ ...theory, rule: variant.rule, host }, meter).scene(variant.match).result;
    return variant;
  });

  host = start;
  const taken = nameFactors(
    variants.map(({ rule }) => rule),
    translator,
    meter,
  ).map((named, n) => {
    const { match } = variants[n];
    const scene = new Application({ ...theory, rule: named.figure, host }, meter).scene(match);
    const step = derive(named.rule, { ...match, from: inputOf(named.rule), to: translator.graph(host) });
    host = scene.result;
    const renumbering = { from: resultOf(step), to: translator.graph(host), ...placesInResult(scene) };
    const derivation: Derivation = {
      ...step,
      comatch: follow(step.comatch, renumbering),
      toResult: follow(step.toResult, renumbering),
    };
    return { named, scene, derivation };
  });

  let { named: composite, derivation: whole } = taken[0];
  const overlaps = taken.slice(1).map(({ named, derivation: next }) => {
    const { ruleMatch, derivation } = synthesise(whole, next, translator.theory);
    const pair = new RulePair(named, composite, translator, meter);
    composite = pair.composite(ruleMatch);
    whole = derivation;
    return pair.describe(ruleMatch);
  });

  // The one step puts its new vertices where the trace did, so that the two results look alike.
  const places = new Map<string, Point>();
  composite.outputIds.vertices.forEach((id, vertex) => {
    const { at } = host.vertices[whole.comatch.vertices[vertex]];
    if (at) places.set(id, at);
  });
  const { vertices, edges } = whole.match;
  const wholeScene = new Application({ ...theory, rule: composite.figure, host: start }, meter).scene(
    { vertices, edges },
    places,
  );
  const scenes = taken.map(({ scene }) => scene);
  return { start, steps: scenes, overlaps, composite: composite.figure, whole: wholeScene };
}

/** Analysis: the two steps that a composite takes at a match in `host`. */
export function split(
  question: ComposeQuestion,
  ruleMatch: ProductMatch,
  host: Figure,
  match: Mapping,
  meter: Meter,
): ConcurrencyScene {
  const { drawn } = new RuleProduct(question, meter).pairOf(ruleMatch);
  const [second, first] = [drawn.second, drawn.first].map(withAllPlaced);
  const theory = { ...question, compares: false };
  const translator = new Translator(theory, [second, first, host]);
  const composition = composeAdmissible(
    translator.rule(second, meter),
    ruleMatch,
    translator.rule(first, meter),
    translator.theory,
  );
  const [one, two] = analyse(composition, {
    from: inputOf(composition.composite),
    to: translator.graph(host),
    ...match,
  });
  const firstScene = new Application({ ...theory, rule: first, host }, meter).scene(one.match);
  const steps = [
    { rule: first, match: one.match },
    { rule: second, match: chain(two.match, placesInResult(firstScene)) },
  ];
  return fold({ ...theory, start: host, steps }, meter);
}
