import { compile } from '@engine/compile/compile';
import { asHost, STOP } from '@engine/graph/matching';
import { NONE } from '@engine/graph/morphism';
import { faultsOf, nearestMiss, type Fault } from '@engine/graph/nearestMiss';
import type { Meter } from '@engine/meter';
import { isApplicable } from '@engine/rewriting/admissibility';
import { inputOf, matchesAny } from '@engine/rewriting/rule';
import { lastingBreachIn } from '@engine/rewriting/validity';
import { SEMANTICS_NAMES } from '@engine/theory';
import type { DisplayFigure } from '@workspace/figure/display';
import {
  EMPTY_FIGURE,
  isEdge,
  keyOf,
  keysOf,
  mapElements,
  plain,
  type Edge,
  type Figure,
  type Selection,
} from '@workspace/figure/figure';
import { EDGE_IDS, freshIdsBesides } from '@workspace/figure/ids';
import { inputWithPatterns, sideOf } from '@workspace/figure/sides';
import { Translator } from '@workspace/figure/translation';
import { describeBreach } from '@workspace/text/breachWords';
import { counted } from '@workspace/text/words';
import { declaredTypes } from '@workspace/typing/typeGraph';
import { namedBreachIn } from '../naming/namedBreach';
import { namedObstacleAt, obstacleWords, type NamedObstacle } from '../naming/namedObstacle';
import { pairings, type Pairing } from '../naming/pairing';
import type { ApplyQuestion } from './application';
import { describeFault, endsInHost, lookalikeOf, type Miss } from './faultWords';

/** Why a rule cannot be applied to a graph, in words and as a picture. */
export interface NoMatchReason {
  /** Such as "The nearest miss is a ↦ 1, b ↦ 2." Empty if nothing could be placed. */
  readonly summary: string;
  /** A sentence for each thing that fails. */
  readonly faults: readonly string[];
  /** The graph, with the edges that it lacks. */
  readonly figure: DisplayFigure;
  readonly reached: Selection;
  readonly failing: Selection;
}

const MOST_FAULTS_TOLD = 4;

/** Nothing, if the rule has an admissible match. */
export function whyNoMatch(question: ApplyQuestion, meter: Meter): NoMatchReason | undefined {
  const { host, directed } = question;
  const translator = new Translator(question, [question.rule, host]);
  const [rule, graph] = [translator.rule(question.rule, meter), asHost(translator.graph(host))];
  const input = sideOf(question.rule, 'input');
  const pattern = inputOf(rule);
  const outright = (fault: string, failing = EMPTY_FIGURE): NoMatchReason => ({
    summary: '',
    faults: [fault],
    figure: host,
    reached: new Set(),
    failing: keysOf(failing),
  });
  if (!isApplicable(rule, translator.theory))
    return outright(`The rule clones, which ${SEMANTICS_NAMES[question.semantics]} does not define.`);
  const { constraints } = translator.theory;
  const inHost = namedBreachIn(host, graph, constraints, meter);
  if (inHost) return outright(describeBreach('The graph', inHost, question), inHost.image);
  const inInput = !matchesAny(rule) && namedBreachIn(input, pattern, constraints, meter, lastingBreachIn);
  if (inInput) return outright(describeBreach('The rule’s input', inInput, question));

  const compiled = compile(rule, translator.theory, meter);
  let blocked: NoMatchReason | undefined;
  const hasMatch = compiled.forEachCandidate(graph, (match) => {
    const obstacle = namedObstacleAt(compiled, graph, match, host, inputWithPatterns(question.rule));
    if (!obstacle) return STOP;
    blocked ??= blockedReason(question, pairings('match', input, host, directed)(match), obstacle);
  });
  if (hasMatch) return undefined;
  if (blocked) return blocked;

  const declared = declaredTypes(question.typeGraph);
  const { placement, isNearest } = nearestMiss(
    translator.sought(withTypesAsIn(host, input, declared)),
    graph,
    meter,
  );
  const graphs = { input: pattern, host: graph };
  return missReason(
    { input, host, placement, directed, graphs, declared },
    faultsOf(pattern, graph, placement),
    isNearest,
  );
}

/** The input with misspelt types put right, so that the search goes where it was meant to. */
const withTypesAsIn = (host: Figure, input: Figure, declared: readonly string[]): Figure =>
  mapElements(input, (element) => ({
    ...element,
    type: lookalikeOf(element.type, isEdge(element) ? host.edges : host.vertices, declared) ?? element.type,
  }));

function blockedReason(
  { host, directed }: ApplyQuestion,
  { text, image }: Pairing,
  obstacle: NamedObstacle,
): NoMatchReason {
  return {
    summary: 'The input occurs, but every match is blocked.',
    faults: [
      `At ${text}, ${obstacleWords(obstacle, directed)}${obstacle.kind === 'dangling' ? ', which DPO does not allow' : ''}.`,
    ],
    figure: host,
    reached: image,
    failing: keysOf(obstacle.witness),
  };
}

function missReason(miss: Miss, allFaults: readonly Fault[], isNearest: boolean): NoMatchReason {
  const { input, host, placement, directed } = miss;
  // An edge that lacks an end adds nothing to the news that vertices are missing.
  const faults = allFaults.filter(
    ({ kind, element }) => kind !== 'noEdge' || !endsInHost(miss, element).includes(''),
  );
  const fresh = freshIdsBesides(host);
  const lacking: (Edge & { tag: string })[] = [];
  const failing = faults.flatMap(({ kind, element }) => {
    if (kind === 'noVertex') return [];
    if (kind === 'vertexType') return host.vertices[placement.vertices[element]];
    if (kind !== 'noEdge') return host.edges[placement.edges[element]];
    const [source, target] = endsInHost(miss, element);
    const id = fresh.edges.next(EDGE_IDS);
    lacking.push({ id, source, target, fate: 'keep', type: input.edges[element].type, tag: '?' });
    return lacking.slice(-1);
  });

  const placedOn = new Map(placement.vertices.map((image, vertex) => [image, input.vertices[vertex].id]));
  placedOn.delete(NONE);
  const vertices = host.vertices.map((vertex, n) => ({ ...vertex, tag: placedOn.get(n) }));
  const { text, image } = pairings('match', input, host, directed)(placement);
  const sentences = [...new Set(faults.map((fault) => describeFault(miss, fault)))];
  const untold = sentences.splice(MOST_FAULTS_TOLD).length;
  return {
    summary: image.size === 0 ? '' : `${isNearest ? 'The nearest' : 'A near'} miss is ${text}.`,
    faults: untold > 0 ? [...sentences, `And ${counted(untold, 'more fault')}.`] : sentences,
    figure: plain({ vertices, edges: [...host.edges, ...lacking] }),
    reached: image,
    failing: new Set(failing.map(keyOf)),
  };
}
