import { range } from '@engine/arrays';
import { intersection, isSet } from '@engine/graph/labelSets';
import { fibres, inverse, type Mapping } from '@engine/graph/morphism';
import { kernelOf, quotientBy } from '@engine/graph/quotients';
import { byList } from '@engine/lists';
import type { Meter } from '@engine/meter';
import { guarded, neverMatches } from '@engine/rewriting/conditions';
import { quotientSpan } from '@engine/rewriting/quotientRule';
import { inputOf, ruleOf } from '@engine/rewriting/rule';
import { quotientsOf, variantsOf, type Variant } from '@engine/rewriting/variants';
import { mergesParallels, type Theory } from '@engine/theory';
import { typeText } from '../typing/typeSets';
import { matchesOf, positionsOf, withPositions, type Edge, type Elements, type Figure } from './figure';
import { EDGE_IDS, freshIdsBesides } from './ids';
import { withForbidden } from './patterns';
import { sideOf } from './sides';
import { idsOf, idsOfCopies, type Translator } from './translation';

/** One of the injective rules that a rule is the sum of, drawn as that is. The vertices of its patterns have no places yet. */
export interface VariantFigure {
  readonly figure: Figure;
  /** What sets it apart, such as "a = b". Only the rule as it is drawn has no words. Files and links know it by these. */
  readonly words: string;
  /** From the rule's input to its own. */
  readonly onto: Mapping;
}

export const hasVariants = (rule: Figure, theory: Theory<unknown>): boolean =>
  matchesOf(rule, theory) === 'any' || mergesParallels(theory);

interface Options {
  /** Whether to tell them apart by identification alone, and not by the edges that are there already. */
  readonly justQuotients?: boolean;
  /** Figures whose ids they are not to take. */
  readonly besides?: readonly Figure[];
}

/** Those that can act on a valid graph. */
export function variantFigures(
  rule: Figure,
  translator: Translator,
  meter: Meter,
  { justQuotients, besides }: Options = {},
): VariantFigure[] {
  const { theory } = translator;
  if (!hasVariants(rule, theory)) {
    const { vertices, edges } = sideOf(rule, 'input');
    return [
      { figure: rule, words: '', onto: { vertices: range(vertices.length), edges: range(edges.length) } },
    ];
  }
  const { constraints } = theory;
  const list = justQuotients ? quotientsOf : variantsOf;
  // A figure has no guards.
  return list(translator.ruleAsDrawn(rule), { ...theory, constraints: [] }, meter)
    .filter((variant) => !neverMatches(guarded(variant.rule, constraints, meter), constraints, meter))
    .map((variant) => drawn(variant, rule, translator, besides));
}

/** The quotient that acts at a match, without patterns. There is none if the identification blocks the match. */
export function quotientFigureAt(
  rule: Figure,
  match: Mapping,
  translator: Translator,
): VariantFigure | undefined {
  const span = translator.ruleAsDrawn(rule);
  const quotient = quotientSpan(span, quotientBy(inputOf(span), kernelOf(match)), translator.theory);
  return 'cause' in quotient
    ? undefined
    : drawn({ ...quotient, rule: ruleOf(quotient.span) }, rule, translator);
}

/** Identified vertices a and b are one, which is called "a=b" and has the place of a. */
function drawn(
  { rule, images }: Variant,
  original: Figure,
  translator: Translator,
  besides: readonly Figure[] = [],
): VariantFigure {
  const own = (side: 'input' | 'context' | 'output') => idsOf(sideOf(original, side));
  const fresh = freshIdsBesides(original, ...besides);
  const classes = fibres({ from: inputOf(rule), to: inputOf(rule), ...images.input });
  const members = (list: keyof Elements) => classes[list].map((all) => all.map((n) => own('input')[list][n]));
  const [vertices, edges] = [members('vertices'), members('edges')];
  const inputIds = {
    vertices: vertices.map((ids) => (ids.length > 1 ? fresh.vertices.like(ids.join('=')) : ids[0])),
    edges: edges.map((ids) => ids.at(0) ?? fresh.edges.next(EDGE_IDS)),
  };

  const copies = idsOfCopies(rule.toInput, inputIds, fresh);
  const contextIds = {
    ...copies,
    vertices: copies.vertices.map((id, kept) => {
      const name = own('context').vertices[images.context.vertices.indexOf(kept)];
      return inputIds.vertices.includes(id) || inputIds.vertices.includes(name) ? id : name;
    }),
  };
  const created = inverse({ from: rule.toOutput.to, to: rule.toOutput.to, ...images.output });
  const outputIds = byList((list) =>
    fibres(rule.toOutput)[list].map((kept, element) =>
      kept.length > 0 ? contextIds[list][kept[0]] : own('output')[list][created[list][element]],
    ),
  );

  const input = translator.graphFigure(inputOf(rule), inputIds);
  const span = translator.spanFigure(rule, input, contextIds, outputIds);
  const places = positionsOf(original);
  vertices.forEach(([first], n) => {
    const at = places.get(first);
    if (at) places.set(inputIds.vertices[n], at);
  });
  const figure = translator
    .patternFigures(rule, inputIds, fresh)
    .reduce((soFar, added) => withForbidden(soFar, added), withPositions(span, places));
  const whole = translator.sought(sideOf(original, 'input'));
  const narrowed = input.edges.filter((_, n) => {
    const sets = classes.edges[n].map((edge) => whole.edgeTypes[edge]);
    return sets.length > 0 && sets.reduce(intersection) !== inputOf(rule).edgeTypes[n];
  });
  const words = wordsFor(
    { vertices, edges },
    input,
    narrowed,
    whole.edgeTypes.some(isSet),
    translator.theory,
  );
  return { figure, words, onto: images.input };
}

function wordsFor(
  members: Mapping<readonly string[]>,
  input: Figure,
  narrowed: readonly Edge[],
  hasSetsOnEdges: boolean,
  theory: Theory,
): string {
  // Where parallel edges merge, the vertices say which edges are one, unless their types are left open.
  const classes = [...members.vertices, ...(mergesParallels(theory) && !hasSetsOnEdges ? [] : members.edges)];
  const identified = classes.filter(({ length }) => length > 1).map((ids) => ids.toSorted().join(' = '));
  const there = input.edges
    .filter((_, n) => members.edges[n].length === 0)
    .map(
      ({ source, target, type }) =>
        `${source} ${theory.directed ? '→' : '–'} ${target}${type && ` of type ${type}`} is there`,
    );
  const typed = narrowed.map(({ id, type }) => `${id} is ${typeText(type) || 'untyped'}`);
  return [...identified.sort(), ...typed.sort(), ...there.sort()].join(' and ');
}
