import { range } from '../../arrays';
import { decode } from '../../graph/canonical/key';
import { DisjointSets } from '../../graph/disjointSets';
import { edgeCount, sizeOfGraph, vertexCount, type Graph } from '../../graph/graph';
import type { Mapping, Morphism } from '../../graph/morphism';
import type { Meter } from '../../meter';
import { Refusal } from '../../refusal';
import { inputOf, observable, outputOf, type Span } from '../../rewriting/rule';
import { decodeRule } from '../../ruleKeys/ruleKey';
import { unsortedMonomials, valueAt, type Coefficient } from '../coefficient';
import { measuresOf, searchesOf, type Measure, type Search, type SumSetting } from './functions';
import { toNumber } from '../rounding';
import { occurringIn } from '../../analysis/goals';

type Amount = number | bigint;

export type TermTest = (key: string, coefficient: Coefficient) => boolean;

const isNumber = (value: Coefficient): boolean =>
  typeof value === 'bigint' || unsortedMonomials(value).every(({ powers }) => powers.length === 0);

function amountOf(value: Coefficient): Amount {
  if (isNumber(value)) return typeof value === 'bigint' ? value : toNumber(valueAt(value));
  throw new Refusal('Only numbers can be compared, but here is a parameter.');
}

const onlyForRules = (name: string) => new Refusal(`${name} is for sums of rules, but this is a state.`);

export function measuring(
  measure: Measure,
  setting: SumSetting,
): (key: string, coefficient: Coefficient) => Amount {
  const { kind, directed, inputVertices = 0 } = setting;
  if (!measuresOf(setting).includes(measure)) {
    throw kind === 'graphs'
      ? onlyForRules(measure)
      : new Refusal(
          'The products in this sum need different numbers of vertices, so a term does not tell how many are glued.',
        );
  }
  if (measure === 'coefficient') return (_, coefficient) => amountOf(coefficient);
  if (kind === 'graphs' && measure === 'size') return (key) => sizeOfGraph(decode(key, directed));
  const outside = (leg: Morphism, list: keyof Mapping) =>
    (list === 'vertices' ? vertexCount : edgeCount)(leg.to) - new Set(leg[list]).size;
  const of = {
    size: (span: Span) => sizeOfGraph(inputOf(span)) + sizeOfGraph(outputOf(span)),
    overlap: (span: Span) => inputVertices - vertexCount(inputOf(span)),
    components: componentCount,
    createdVertices: ({ toOutput }: Span) => outside(toOutput, 'vertices'),
    createdEdges: ({ toOutput }: Span) => outside(toOutput, 'edges'),
    deletedVertices: ({ toInput }: Span) => outside(toInput, 'vertices'),
    deletedEdges: ({ toInput }: Span) => outside(toInput, 'edges'),
  }[measure];
  return (key) => of(kind === 'rules' ? decodeRule(key, directed) : observable(decode(key, directed)));
}

/** `bounds` are the least amount and, if there is one, the most. */
export function bounding(measure: Measure, bounds: readonly Coefficient[], setting: SumSetting): TermTest {
  const [of, [least, most = Infinity]] = [measuring(measure, setting), bounds.map(amountOf)];
  return (key, coefficient) => {
    const amount = of(key, coefficient);
    return amount >= least && amount <= most;
  };
}

/** Those of the input and the output, glued along what is kept. */
function componentCount(span: Span): number {
  const [input, output] = [inputOf(span), outputOf(span)];
  const shift = vertexCount(input);
  const sets = new DisjointSets(shift + vertexCount(output));
  input.sources.forEach((source, edge) => sets.unite(source, input.targets[edge]));
  output.sources.forEach((source, edge) => sets.unite(shift + source, shift + output.targets[edge]));
  span.toInput.vertices.forEach((vertex, kept) => sets.unite(vertex, shift + span.toOutput.vertices[kept]));
  return range(shift + vertexCount(output)).filter((vertex) => sets.find(vertex) === vertex).length;
}

export function searching(search: Search, sought: Graph, setting: SumSetting, meter: Meter): TermTest {
  const { kind, directed } = setting;
  if (!searchesOf(setting).includes(search)) throw onlyForRules(search);
  const holds = occurringIn(sought, meter);
  if (kind === 'graphs') return (key) => holds(decode(key, directed));
  const sides = { containing: [inputOf, outputOf], needing: [inputOf], leaving: [outputOf] }[search];
  return (key) => {
    const rule = decodeRule(key, directed);
    return sides.some((side) => holds(side(rule)));
  };
}
