import { UNIT } from '../engine/algebra/product';
import { Moments } from '../engine/stochastic/moments/moments';
import { patternText } from '../workspace/export/figureText';
import { ruleJson } from '../workspace/file/write';
import {
  reportMoments,
  type ConservedReport,
  type Equation,
  type MomentReport,
} from '../workspace/model/momentReport';
import { patternFigure, patternNamer } from '../workspace/model/patterns';
import { bracketed, signApart } from '../workspace/text/words';
import { distributionRows } from './distribution';
import { timeSeriesResult, type OpenModel } from './model';
import type { Checked, MOMENTS_OPTIONS } from './options';
import type { MomentsResult } from './public';

export type MomentsOptions = Checked<typeof MOMENTS_OPTIONS>;

export const solveMoments = ({ model, meter }: OpenModel, options: MomentsOptions): MomentReport =>
  reportMoments(new Moments(model, options.maxPatterns, meter), model, options);

export function momentsResult(
  opened: OpenModel,
  options: MomentsOptions,
  { equations, conserved, observables } = solveMoments(opened, options),
): MomentsResult {
  const textOf = equationWriter(opened);
  const jsonOf = (key: string) => {
    const { input, forbid } = ruleJson(patternFigure(key, opened.calculator.translator));
    return { graph: input, ...(forbid && { forbid }) };
  };
  const termsJson = (terms: Equation['terms']) =>
    terms.map(({ coefficient, pattern }) => ({ coefficient, ...jsonOf(pattern) }));
  const result: MomentsResult = {
    closed: observables.every(({ closes }) => closes === 'both'),
    equations: equations.map((equation) => {
      const { graph, ...conditions } = jsonOf(equation.pattern);
      return { text: textOf(equation), pattern: graph, ...conditions, terms: termsJson(equation.terms) };
    }),
    ...(conserved.length > 0 && {
      conserved: conserved.map((count) => ({
        text: conservedWriter(opened)(count),
        terms: termsJson(count.terms),
        values: [...count.values],
      })),
    }),
    ...timeSeriesResult(opened.model, observables, options),
  };
  const { distribution: name } = options;
  if (name !== undefined) {
    const rows = distributionRows(opened, name, options);
    result.observables[name].distribution = rows;
  }
  return result;
}

/** Writes equations as text. A pattern goes by its name in the workspace, or else is spelt out. */
export function equationWriter(opened: OpenModel): (equation: Equation) => string {
  const nameOf = patternWriter(opened);
  const meanOf = (key: string) => (key === UNIT ? '' : `⟨${nameOf(key)}⟩`);
  return ({ pattern, terms }) => `d⟨${nameOf(pattern)}⟩/dt = ${sumText(terms, meanOf)}`;
}

export function conservedWriter(opened: OpenModel): (count: ConservedReport) => string {
  const nameOf = patternWriter(opened);
  return ({ terms, values }) => `${sumText(terms, nameOf)} = ${values.join(' or ')}`;
}

function patternWriter({ calculator }: OpenModel): (key: string) => string {
  const givenName = patternNamer(calculator);
  return (key) =>
    givenName(key) ?? `{${patternText(patternFigure(key, calculator.translator), calculator.directed)}}`;
}

function sumText(terms: Equation['terms'], textOf: (pattern: string) => string): string {
  const texts = terms.map(({ coefficient, pattern }) => {
    const { isNegative, size } = signApart(coefficient);
    const factors = [size !== '1' && bracketed(size), textOf(pattern)].filter(Boolean);
    return `${isNegative ? '-' : '+'} ${factors.join(' ') || '1'}`;
  });
  return texts.join(' ').replace(/^\+ /, '').replace(/^- /, '-') || '0';
}
