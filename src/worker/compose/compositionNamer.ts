import { mediate } from '@engine/category/pushout';
import type { Graph } from '@engine/graph/graph';
import { fibres, inverse, NONE, type Morphism } from '@engine/graph/morphism';
import { byList } from '@engine/lists';
import { glue, type Composition, type Gluing } from '@engine/rewriting/composition';
import { type InheritedPattern } from '@engine/rewriting/conditions';
import { type Derivation } from '@engine/rewriting/derivation';
import type { Overlap } from '@engine/rewriting/overlaps';
import { inputOf, type Span } from '@engine/rewriting/rule';
import { withParallelsLabelled, type DisplayFigure } from '@workspace/figure/display';
import { type Figure, type Pattern } from '@workspace/figure/figure';
import { freshIdsBesides, type FreshPair } from '@workspace/figure/ids';
import { addedVertexIds, withGuardsMarked } from '@workspace/figure/patterns';
import { idsAlong, type Ids, type Translator } from '@workspace/figure/translation';
import { aliasesIn, withAliases, type Aliases } from '../naming/aliases';
import {
  asDrawn,
  attach,
  idsAfter,
  placedLike,
  withAllPlaced,
  withGuards,
  withPatterns,
  type NamedRule,
} from '../naming/attachment';

/** The ids of the objects below the two rules. */
export interface CompositionIds {
  /** I₂₁ */
  readonly input: Ids;
  /** K̄₁ */
  readonly firstContext: Ids;
  /** N₂₁, with the further copies */
  readonly union: Ids;
  /** K̄₂ */
  readonly secondContext: Ids;
  /** O₂₁ */
  readonly output: Ids;
}

/** Gives names and places to the objects of the literal route, along one overlap. What is glued has the first rule's. */
export class CompositionNamer {
  readonly first: NamedRule;
  readonly second: NamedRule;
  /** The rules under the same ids, in their own places and without their guards. */
  readonly asDrawn: Record<'first' | 'second', DisplayFigure>;
  readonly gluing: Gluing;
  /** Of the overlap's pushout. */
  readonly gluedIds: Ids;
  private readonly aliases: Aliases;

  constructor(
    second: NamedRule,
    overlap: Overlap,
    first: NamedRule,
    readonly translator: Translator,
  ) {
    const fresh = freshIdsBesides(first.figure, second.figure);
    const shown = (named: NamedRule, side: 'input' | 'output'): NamedRule => {
      const guarded = withGuards(named, translator, fresh);
      return { ...named, figure: withParallelsLabelled(guarded, side, translator.directed) };
    };
    const later = shown(second, 'input');
    this.first = shown(first, 'output');
    this.second = attach(later, overlap, this.first.outputIds, this.first.figure, true);
    this.asDrawn = { first: first.figure, second: asDrawn(this.second, second) };
    this.aliases = aliasesIn(this.first.figure, this.second.figure);
    this.gluing = glue(second.rule, overlap, first.rule);
    const union = { fromLeft: this.gluing.outputInUnion, fromRight: this.gluing.inputInUnion };
    this.gluedIds = mediate(union, this.first.outputIds, this.second.inputIds);
  }

  name(composition: Composition): { ids: CompositionIds; composite: NamedRule; span: Figure } {
    const { firstStep, secondStep, composite: rule, heritage } = composition;
    const fresh = freshIdsBesides(this.first.figure, this.second.figure);
    const before = this.idsBefore(firstStep, fresh);
    const { context: secondContext, result: output } = idsAfter(secondStep, before.union, this.second, fresh);
    const ids = { ...before, secondContext, output };

    const contextIds = survivorIds(composition, ids, fresh);
    const inputIds = namedAfterSurvivors(rule.toInput, contextIds, ids.input);
    const outputIds = namedAfterSurvivors(rule.toOutput, contextIds, ids.output);
    const input = this.translator.graphFigure(inputOf(rule), inputIds);
    const figureOf = (one: Span) =>
      this.placed(this.translator.spanFigure(one, input, contextIds, outputIds));
    const span = figureOf(rule);
    const patterns = this.translator.patternFigures(
      rule,
      inputIds,
      fresh,
      this.forbiddenIds(heritage, fresh),
    );
    const figure = withGuardsMarked(
      withPatterns(span, patterns),
      (_, index) => this.sourceOf(heritage[index]).isGuard === true,
    );
    const wide = inputOf(rule) === inputOf(composition.span) ? span : figureOf(composition.span);
    return { ids, composite: { rule, figure, inputIds, contextIds, outputIds }, span: wide };
  }

  /** A single type is spelt as a rule's input would, since “Animal” must not mean both one type and all below it. */
  picture(graph: Graph, ids: Ids): Figure {
    return this.placed(this.translator.soughtFigure(graph, ids));
  }

  /** Only a copy of one part of a merged vertex is in neither rule, and needs a place of its own. */
  private placed(figure: Figure): Figure {
    return withAllPlaced(
      placedLike(withAliases(figure, this.aliases), this.first.figure, this.second.figure),
    );
  }

  /** An edge of I₂₁ is named after its first copy that the second rule matches, and its further copies after it. */
  private idsBefore(step: Derivation, fresh: FreshPair) {
    const { contextMatch, toHost, toResult } = step;
    const { gluedIds, first } = this;
    const inRule = inverse(contextMatch);
    const copies = fibres(toHost);
    // I₂₁ lists I₁ first, and N₂₁ the overlap's pushout.
    const input = byList((list) =>
      copies[list].map(
        (own, element) =>
          first.inputIds[list].at(element) ??
          gluedIds[list][Math.min(...own.map((copy) => toResult[list][copy]))],
      ),
    );
    const firstContext = byList((list) =>
      inRule[list].map((own, element) =>
        own === NONE
          ? (gluedIds[list].at(toResult[list][element]) ??
            fresh[list].copyOf(input[list][toHost[list][element]]))
          : first.contextIds[list][own],
      ),
    );
    const further = fibres(toResult).edges.slice(gluedIds.edges.length);
    const edges = [...gluedIds.edges, ...further.map(([edge]) => firstContext.edges[edge])];
    return { input, firstContext, union: { ...gluedIds, edges } };
  }

  /** A forbidden vertex keeps its name. If it is in several patterns, the later ones have copies of it. */
  private forbiddenIds(heritage: readonly InheritedPattern[], fresh: FreshPair) {
    const used = new Set<string>();
    return (index: number, origin: number) => {
      const id = addedVertexIds(this.sourceOf(heritage[index]))[origin];
      return used.size < used.add(id).size ? id : fresh.vertices.copyOf(id);
    };
  }

  private sourceOf({ step, source }: InheritedPattern): Pattern {
    return (step === 'firstStep' ? this.first : this.second).figure.condition.forbid[source];
  }
}

/** An element of K₂₁ is one of K̄₁ and one of K̄₂. It takes the name that tells more than that of their image in N₂₁. */
function survivorIds({ firstStep, survivors }: Composition, ids: CompositionIds, fresh: FreshPair): Ids {
  const [earlier, later] = [
    idsAlong(survivors.toLeft, ids.firstContext),
    idsAlong(survivors.toRight, ids.secondContext),
  ];
  const between = idsAlong(survivors.toLeft, idsAlong(firstStep.toResult, ids.union));
  return byList((list) =>
    between[list].map((id, n) => {
      if (later[list][n] === id) return earlier[list][n];
      return earlier[list][n] === id ? later[list][n] : fresh[list].copyOf(earlier[list][n]);
    }),
  );
}

/** In a rule's figure, what is kept has the name of one of its elements in K, even if its namesake did not survive. */
function namedAfterSurvivors(leg: Morphism, contextIds: Ids, ids: Ids): Ids {
  const kept = fibres(leg);
  return byList((list) =>
    ids[list].map((id, element) => {
      const names = kept[list][element].map((survivor) => contextIds[list][survivor]);
      return names.length === 0 || names.includes(id) ? id : names[0];
    }),
  );
}
