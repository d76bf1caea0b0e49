import type { NamedOverlap } from '../answers/namedOverlap';
import type { Figure } from '../figure/figure';
import { jsonText } from '../file/jsonLayout';
import { approachJson, graphJson, ruleJson, workspaceJson } from '../file/write';
import type { ItemKind, Workspace } from '../workspace';
import { SUM_FORMAT, SUM_VERSION } from '../sums/format';

/** An overlap that stands for `count` which the symmetries of its two rules turn into one another. */
export interface CountedOverlap extends NamedOverlap {
  readonly count: string;
  /** As the page lists it. */
  readonly text: string;
}

export interface WrittenTerm {
  readonly coefficient: string;
  readonly figure: Figure;
  readonly overlaps?: readonly CountedOverlap[];
}

export interface WrittenSum {
  readonly kind: ItemKind;
  readonly terms: Iterable<WrittenTerm>;
}

/** The file of a sum, in pieces, since a long one does not fit in one string. `sources` holds what the expression uses. */
export function* sumPieces(
  expression: string,
  sources: Workspace,
  { kind, terms }: WrittenSum,
): Generator<string> {
  const made = workspaceJson(sources);
  const head = jsonText({
    format: SUM_FORMAT,
    version: SUM_VERSION,
    expression,
    directed: made.directed,
    ...approachJson(sources),
    loopsAsLabels: made.loopsAsLabels,
    typeOrder: made.typeOrder,
    typeGraph: made.typeGraph,
    graphs: made.graphs,
    rules: made.rules,
    constraints: made.constraints ?? [],
    parameters: made.parameters ?? {},
    definitions: made.definitions,
    kind: `${kind}s`,
  });
  yield head.replace(/\n\}\n$/, ',\n  "terms": [');
  let separator = '';
  for (const { coefficient, figure, overlaps } of terms) {
    const body = kind === 'rule' ? { rule: ruleJson(figure) } : { graph: graphJson(figure) };
    const term = jsonText({ coefficient, ...body, overlaps }).trimEnd();
    yield separator + `\n${term}`.replaceAll('\n', '\n    ');
    separator = ',';
  }
  yield `${separator && '\n  '}]\n}\n`;
}
