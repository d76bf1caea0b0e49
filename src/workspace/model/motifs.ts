import type { Coefficient } from '@engine/algebra/coefficient';
import { UNIT } from '@engine/algebra/product';
import type { Sum } from '@engine/algebra/sum';
import { inDisplayOrder } from '@engine/algebra/termOrder';
import { compareText } from '@engine/arrays';
import { splitBare } from '@engine/fast/counting';
import { canonicalKey } from '@engine/graph/canonical/canonicalForm';
import { decode, sizeOf } from '@engine/graph/canonical/key';
import { vertexCount, type Graph } from '@engine/graph/graph';
import { hasConditions, inputOf, observable, type Rule } from '@engine/rewriting/rule';
import { decodeRule } from '@engine/ruleKeys/ruleKey';
import { observableKey } from '@engine/ruleKeys/observableKey';
import { isDrawable, isObservable, matchesOf, withoutPatterns, type Figure } from '../figure/figure';
import { freshIdsBesides } from '../figure/ids';
import { withForbidden } from '../figure/patterns';
import { idsOf, type Translator } from '../figure/translation';
import type { Calculator } from '../notebook/calculator';
import type { Item } from '../workspace';

const numberedFigure = (graph: Graph, translator: Translator) =>
  translator.soughtFigure(graph, idsOf(translator.graphFigure(graph)));

/** What the observable of a key counts: a graph, with its condition. */
export function motifFigure(key: string, translator: Translator): Figure {
  const rule = decodeRule(key, translator.directed);
  // A plain graph is numbered as in any sum of graphs.
  if (!hasConditions(rule))
    return numberedFigure(decode(canonicalKey(inputOf(rule)), translator.directed), translator);
  return conditionalFigure(rule, translator);
}

/** A rule's input, in its own order, and then its patterns. */
export function conditionalFigure(rule: Rule, translator: Translator): Figure {
  const graph = numberedFigure(inputOf(rule), translator);
  return translator
    .patternFigures(rule, idsOf(graph), freshIdsBesides(graph))
    .reduce((soFar, added) => withForbidden(soFar, added), graph);
}

/** The terms of a sum of motifs, in the order that their graphs would have in a sum. */
export function inMotifOrder(motifs: Sum, directed: boolean): [key: string, Coefficient][] {
  return inDisplayOrder(motifs)
    .map((term) => ({ term, graph: canonicalKey(inputOf(decodeRule(term[0], directed))) }))
    .sort((a, b) => sizeOf(b.graph) - sizeOf(a.graph) || compareText(a.graph, b.graph))
    .map(({ term }) => term);
}

/**
 * Names the count of a motif, in the syntax of expressions: `Edge` for a graph of the library, and `V*(V - 1)`
 * for bare vertices whose types have such graphs. The model's observables go before other items of the same shape.
 * A rule that changes something lends its name only if the model counts its matches.
 */
export function motifNamer({
  workspace,
  translator,
  directed,
}: Calculator): (key: string) => string | undefined {
  const observed = workspace.model?.observables ?? [];
  const graphKey = (graph: Graph) => observableKey(observable(graph), translator.theory);
  const itemKey = ({ kind, figure }: Item) =>
    kind === 'graph'
      ? graphKey(translator.sought(figure))
      : observableKey(translator.rule(figure), translator.theory);
  const namesOf = (isWanted: (item: Item) => boolean) =>
    new Map(
      workspace.items
        .filter((item) => isWanted(item) && isDrawable(item.figure))
        // A rule with any matches counts a sum of motifs.
        .filter(({ kind, figure }) => kind === 'graph' || matchesOf(figure, workspace) === 'injective')
        .sort((a, b) => a.kind.localeCompare(b.kind))
        .reverse()
        .map((item) => [itemKey(item), item.name]),
    );
  const first = namesOf(({ name }) => observed.includes(name));
  const others = namesOf(({ figure }) => isObservable(withoutPatterns(figure)));

  const asFallingFactorials = (key: string) => {
    const rule = decodeRule(key, directed);
    const motif = inputOf(rule);
    const { rest, bare } = splitBare(motif);
    if (vertexCount(rest.from) > 0 || hasConditions(rule)) return undefined;
    const factors = bare.flatMap(({ type, vertices, taken }) => {
      const single = graphKey({ ...motif, vertexTypes: [type] });
      const name = first.get(single) ?? others.get(single);
      return vertices.map((_, n) => name && (taken + n === 0 ? name : `(${name} - ${taken + n})`));
    });
    return factors.includes(undefined) ? undefined : factors.join('*');
  };
  return (key) => (key === UNIT ? '1' : (first.get(key) ?? asFallingFactorials(key) ?? others.get(key)));
}
