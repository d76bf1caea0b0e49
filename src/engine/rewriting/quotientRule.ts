import { pushout } from '../category/pushout';
import { labelsOf, relabelled, UNSET, type Graph } from '../graph/graph';
import { isSameLabel } from '../graph/labels';
import {
  chain,
  fibres,
  follow,
  identity,
  inverse,
  NONE,
  subgraph,
  type Mapping,
  type Morphism,
} from '../graph/morphism';
import { quotientBy } from '../graph/quotients';
import { LISTS, type List } from '../lists';
import { identifiable, type Theory } from '../theory';
import { identificationIn, placesOfCopies, sharedVertices, type Identification } from './identification';
import { outputOf, type RuleGraphs, type Span } from './rule';

// Any match is a quotient of the input and then an injective match. The rule's step on the quotient itself is a rule
// again, and does at the injective match what the first does at the whole.
//
//     O ◀────── K ──────▶ I
//     │         │         │ onto
//     ▼         ▼         ▼
//     O′ ◀───── K′ ─────▶ Q

/** A span that stands for a rule at some of its matches. */
export interface SpanVariant {
  readonly span: Span;
  /** Where the rule's elements are in it. In SPO, some that the rule keeps or creates may be gone. */
  readonly images: RuleGraphs<Mapping>;
}

export function quotientSpan(rule: Span, onto: Morphism, theory: Theory): SpanVariant | Identification {
  const identification = identificationIn(rule, onto, theory);
  if (identification) return identification;
  const [toKept, keptInInput] =
    identifiable(theory) === 'all'
      ? [follow(rule.toInput, onto), identity(onto.to)]
      : sharedContext(rule, onto);
  const glued = pushout({ ...toKept, to: unset(toKept.to) }, { ...rule.toOutput, to: unset(outputOf(rule)) });
  const result = survivors(rule, onto, keptInInput, glued.fromLeft);
  const inResult = inverse(result);
  const keptInOutput = chain(glued.fromLeft, inResult);
  const context = subgraph(
    keptInInput.from,
    (vertex) => keptInOutput.vertices[vertex] !== NONE,
    (edge) => keptInOutput.edges[edge] !== NONE,
  );
  const images = {
    input: onto,
    context: chain(toKept, inverse(context)),
    output: chain(glued.fromRight, inResult),
  };
  const span = {
    toInput: follow(context, keptInInput),
    toOutput: { from: context.from, to: result.from, ...chain(context, keptInOutput) },
  };
  return typed(rule, { span, images });
}

const unset = (graph: Graph): Graph => relabelled(graph, () => UNSET);

/** K → K′ → Q, where identified elements agree on their copies, and so share them. */
function sharedContext(rule: Span, onto: Morphism): [Morphism, Morphism] {
  const { toInput } = rule;
  const places = placesOfCopies(rule, onto);
  const edges = places.map((place, kept) => {
    const first = places.indexOf(place);
    return toInput.edges[first] === toInput.edges[kept] ? kept : first;
  });
  const toKept = quotientBy(unset(toInput.from), { vertices: sharedVertices(rule, onto), edges });
  return [toKept, { from: toKept.to, to: onto.to, ...chain(inverse(toKept), chain(toInput, onto)) }];
}

/** What is left of the glued graph, once all that a deleted element has become part of is gone. Only SPO has any such. */
function survivors({ toInput }: Span, onto: Mapping, keptInInput: Morphism, toGlued: Morphism): Morphism {
  const copies = fibres(toInput);
  const inGlued = chain(chain(onto, inverse(keptInInput)), toGlued);
  const [vertices, edges] = LISTS.map(
    (list) => new Set(inGlued[list].filter((_, element) => copies[list][element].length === 0)),
  );
  return subgraph(
    toGlued.to,
    (vertex) => !vertices.has(vertex),
    (edge) => !edges.has(edge),
  );
}

/** An element takes the type that the rule names for it, by creating, merging or retyping. Otherwise it keeps its own. */
function typed(rule: Span, { span, images }: SpanVariant): SpanVariant | Identification {
  const { toInput, toOutput } = span;
  const parts = fibres(rule.toOutput);
  const named = { vertices: new Map<number, number>(), edges: new Map<number, number>() };
  for (const list of LISTS) {
    for (const [element, image] of images.output[list].entries()) {
      const [type, kept] = [labelsOf(outputOf(rule), list)[element], parts[list][element]];
      const isLeft = kept.length === 1 && labelsOf(rule.toInput.from, list)[kept[0]] !== UNSET;
      if (image === NONE || isLeft) continue;
      if (!isSameLabel(named[list].get(image) ?? type, type)) return disagreement(rule, images, list, image);
      named[list].set(image, type);
    }
  }
  const before = (list: List, kept: number) => labelsOf(toInput.to, list)[toInput[list][kept]];
  const to = relabelled(
    toOutput.to,
    (_, list, element) => named[list].get(element) ?? before(list, toOutput[list].indexOf(element)),
  );
  const from = relabelled(toInput.from, (_, list, kept) =>
    isSameLabel(before(list, kept), labelsOf(to, list)[toOutput[list][kept]]) ? before(list, kept) : UNSET,
  );
  return { span: { toInput: { ...toInput, from }, toOutput: { ...toOutput, from, to } }, images };
}

/** Two identified elements that go into the element of the output which would get two types, and that the rule itself leaves apart. */
function disagreement(
  rule: Span,
  images: RuleGraphs<Mapping>,
  list: keyof Mapping,
  clash: number,
): Identification {
  const [inInput, inOutput] = [rule.toInput[list], rule.toOutput[list]];
  const parts = inOutput.flatMap((element, kept) => (images.output[list][element] === clash ? kept : []));
  const [[one, other]] = parts.flatMap((a) =>
    parts
      .filter((b) => inOutput[a] !== inOutput[b] && images.context[list][a] === images.context[list][b])
      .map((b) => [a, b]),
  );
  return { list, elements: [inInput[one], inInput[other]], cause: 'retyped' };
}
