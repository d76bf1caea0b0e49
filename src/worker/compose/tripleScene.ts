import { placeBeside } from '@drawing/layout/placement';
import { chain, NONE, type Mapping } from '@engine/graph/morphism';
import type { Meter } from '@engine/meter';
import {
  bracketed,
  innerFactors,
  outerFactors,
  type Bracketing,
  type Triple,
} from '@engine/rewriting/associativity';
import type { Synthesis } from '@engine/rewriting/concurrency';
import { resultOf, wholeStep, type Derivation } from '@engine/rewriting/derivation';
import { forbidding, ruleOf, type Rule } from '@engine/rewriting/rule';
import { ruleIsomorphism } from '@engine/ruleKeys/ruleIsomorphism';
import type { DisplayFigure } from '@workspace/figure/display';
import { joined, keyOf, plain, withPositions, type Figure, type KeyPairs } from '@workspace/figure/figure';
import { freshIdsBesides } from '@workspace/figure/ids';
import { sideOf } from '@workspace/figure/sides';
import { idsOf, type Translator } from '@workspace/figure/translation';
import { aliasesIn, withAliases } from '../naming/aliases';
import { asDrawn, attach, idsAfter, placedLike, withAllPlaced, type NamedRule } from '../naming/attachment';
import { imageIn } from '../naming/namedObstacle';
import { keysAlong } from '../naming/pairing';
import { RulePair } from './rulePair';

/** One gluing of three rules: the least graphs on which they act in a row. An element has one id throughout. */
export interface TripleScene {
  readonly rules: Triple<DisplayFigure>;
  /** The four graphs, laid out as their term is. */
  readonly graphs: readonly DisplayFigure[];
  readonly term: DisplayFigure;
  /** What the other bracketing makes of the gluing, if not that term: one whose condition is put otherwise, or none. */
  readonly otherTerm?: DisplayFigure | 'none';
  /** From the first graph and from the last to the term's sides. */
  readonly toTerm: Readonly<Record<'input' | 'output', KeyPairs>>;
  readonly bracketings: Readonly<Record<Bracketing, BracketScene>>;
}

interface BracketScene {
  /** Of the two rules in the brackets. */
  readonly composite: DisplayFigure;
  /** What those two share, and what their composite shares with the remaining rule. */
  readonly inner: Figure;
  readonly outer: Figure;
}

/** `steps` start from the input of their composite `own`, which is isomorphic to `term`. */
export function tripleScene(
  named: Triple<NamedRule>,
  steps: Triple<Derivation>,
  own: NamedRule,
  term: Figure,
  translator: Translator,
  meter: Meter,
): TripleScene {
  const unplaced = [translator.soughtFigure(steps.first.match.to, own.inputIds)];
  const [first, second, third] = (['first', 'second', 'third'] as const).map((name, n) => {
    const [step, hostIds, earlier] = [steps[name], idsOf(unplaced[n]), joined(...unplaced)];
    const rule = attach(named[name], step.match, hostIds, earlier, true);
    const { result } = idsAfter(step, hostIds, rule, freshIdsBesides(earlier, rule.figure));
    unplaced.push(translator.soughtFigure(resultOf(step), result));
    return { ...rule, figure: asDrawn(rule, named[name]) };
  });
  const fused = {
    left: bracketed(steps, 'left', translator.theory),
    right: bracketed(steps, 'right', translator.theory),
  };

  const whole = forbidding(ruleOf(wholeStep(fused.right.outer.derivation)), own.rule.condition.forbid);
  const toTerm = intoTerm(whole, unplaced[0], unplaced[3], term, translator, meter);
  const aliases = aliasesIn(first.figure, second.figure, third.figure);
  const graphs = laidOutAs(term, toTerm, unplaced, [first, second, third]).map((graph) =>
    withAliases(graph, aliases),
  );

  const bracketScene = (bracketing: Bracketing): BracketScene => {
    const { inner, outer } = fused[bracketing];
    const shared = ({ ruleMatch }: Synthesis, [, earlier]: Derivation[], graph: Figure) => {
      const { vertices, edges } = chain(ruleMatch, earlier.comatch);
      const isPaired = (image: number) => image !== NONE;
      return imageIn(graph, { vertices: vertices.filter(isPaired), edges: edges.filter(isPaired) });
    };
    const [inside, outside] = bracketing === 'left' ? [graphs[2], graphs[1]] : [graphs[1], graphs[2]];
    const pair = new RulePair(...innerFactors({ first, second, third }, bracketing), translator, meter);
    return {
      composite: pair.composite(inner.ruleMatch).figure,
      inner: shared(inner, innerFactors(steps, bracketing), inside),
      outer: shared(outer, outerFactors(steps, bracketing, inner.derivation), outside),
    };
  };
  return {
    rules: { first: first.figure, second: second.figure, third: third.figure },
    graphs,
    term,
    toTerm,
    bracketings: { left: bracketScene('left'), right: bracketScene('right') },
  };
}

/** Pairs the two ends of the one step that does it all with the sides of its term, by their names where it can. */
function intoTerm(
  whole: Rule,
  start: Figure,
  end: Figure,
  term: Figure,
  translator: Translator,
  meter: Meter,
) {
  const own = { input: start, output: end };
  const sides = { input: sideOf(term, 'input'), output: sideOf(term, 'output') };
  const images = ruleIsomorphism(
    whole,
    translator.ruleAsDrawn(term),
    (side, vertex, image) =>
      Number(side !== 'context' && own[side].vertices[vertex].id !== sides[side].vertices[image].id),
    meter,
  );
  const on = (side: 'input' | 'output', mapping: Mapping) => keysAlong(mapping, own[side], sides[side]);
  return { input: on('input', images.input), output: on('output', images.output) };
}

/** A vertex stands where the term has it. One that comes and goes in between stands as in the rule that creates it. */
function laidOutAs(
  term: Figure,
  toTerm: TripleScene['toTerm'],
  graphs: readonly Figure[],
  rules: readonly NamedRule[],
): Figure[] {
  const inTerm = new Map(term.vertices.map((vertex) => [keyOf(vertex), vertex.at]));
  const placed = (graph: Figure, pairs: KeyPairs): Figure => {
    const places = new Map(pairs.map(([key, image]) => [key, inTerm.get(image)]));
    return {
      ...graph,
      vertices: graph.vertices.map((vertex) => ({ ...vertex, at: places.get(keyOf(vertex)) })),
    };
  };
  // What ends up merged into an older vertex has that one's place in the term, and needs its own until then.
  const old = new Set(toTerm.input.map(([, image]) => image));
  const { vertices, edges } = joined(...graphs);
  const each = plain({
    vertices: [...new Map(vertices.map((vertex) => [vertex.id, vertex])).values()],
    edges,
  });
  const known = rules.reduce(
    (all, { figure }) =>
      withPositions(
        all,
        placeBeside(plain({ edges, vertices: all.vertices.filter(({ at }) => at) }), figure),
      ),
    placed(each, [...toTerm.output.filter(([, image]) => !old.has(image)), ...toTerm.input]),
  );
  const all = withAllPlaced(known);
  return [
    ...graphs.slice(0, -1).map((graph) => placedLike(graph, all)),
    placed(graphs[graphs.length - 1], toTerm.output),
  ];
}
