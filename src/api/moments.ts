import { UNIT } from '@engine/algebra/product';
import type { Model } from '@engine/stochastic/model';
import { Moments } from '@engine/stochastic/moments/moments';
import { patternText } from '@workspace/export/figureText';
import { conditionJson, ruleJson } from '@workspace/file/write';
import { reportForms, type FormReport, type ObservableForms } from '@workspace/model/formReport';
import {
  reportMoments,
  type ConservedReport,
  type Equation,
  type MomentReport,
} from '@workspace/model/momentReport';
import { motifFigure, motifNamer } from '@workspace/model/motifs';
import { bracketed, signApart } from '@workspace/text/words';
import { distributionRows } from './distribution';
import { timeSeriesResult, type OpenModel } from './model';
import type { Checked, MOMENTS_OPTIONS } from './options';
import type { MomentsResult } from './public';

export type MomentsOptions = Checked<typeof MOMENTS_OPTIONS>;

export function solveMoments(
  { model, meter }: OpenModel,
  options: MomentsOptions,
): MomentReport & { forms: ObservableForms[] } {
  const moments = new Moments(model, options.maxPatterns, meter);
  return { ...reportMoments(moments, model, options), forms: reportForms(moments, model) };
}

export function momentsResult(
  opened: OpenModel,
  options: MomentsOptions,
  { equations, conserved, observables, forms } = solveMoments(opened, options),
): MomentsResult {
  const textOf = equationWriter(opened);
  const jsonOf = (key: string) => {
    const motif = motifFigure(key, opened.calculator.translator);
    return { graph: ruleJson(motif).input, ...conditionJson(motif) };
  };
  const termsJson = (terms: Equation['terms']) =>
    terms.map(({ coefficient, motif }) => ({ coefficient, ...jsonOf(motif) }));
  const distribution =
    options.distribution === undefined ? undefined : distributionRows(opened, options.distribution, options);
  const series = timeSeriesResult(opened.model, observables, options);
  return {
    closed: observables.every(({ closes }) => closes === 'both'),
    equations: equations.map((equation) => {
      const { graph, ...conditions } = jsonOf(equation.motif);
      return { text: textOf(equation), pattern: graph, ...conditions, terms: termsJson(equation.terms) };
    }),
    ...(conserved.length > 0 && {
      conserved: conserved.map((count) => ({
        text: conservedWriter(opened)(count),
        terms: termsJson(count.terms),
        values: [...count.values],
      })),
    }),
    times: series.times,
    observables: Object.fromEntries(
      forms.map(({ name, ...both }) => {
        const [mean, variance] = [both.mean, both.variance].map((form) => formulaOf(form, opened.model));
        const formulas = {
          ...(mean && { formula: mean.text }),
          ...(mean?.assumes && { formulaAssumes: mean.assumes }),
          ...(variance && { varianceFormula: variance.text }),
          ...(variance?.assumes && { varianceFormulaAssumes: variance.assumes }),
        };
        const asked = name === options.distribution && { distribution };
        return [name, { ...series.observables[name], ...formulas, ...asked }];
      }),
    ),
  };
}

/** Without a formula in the parameters, the solution at these rates is one that assumes all their values. */
function formulaOf({ formula, solution }: FormReport = {}, { parameters }: Model) {
  const text = formula?.text ?? solution;
  const assumptions =
    formula?.assumptions ?? Array.from(parameters, ([name, value]) => [name, value.toFraction()] as const);
  return text === undefined
    ? undefined
    : { text, assumes: assumptions.length > 0 ? Object.fromEntries(assumptions) : undefined };
}

/** Writes equations as text. A motif goes by its name in the workspace, or else is spelt out. */
export function equationWriter(opened: OpenModel): (equation: Equation) => string {
  const nameOf = motifWriter(opened);
  const meanOf = (key: string) => (key === UNIT ? '' : `⟨${nameOf(key)}⟩`);
  return ({ motif, terms }) => `d⟨${nameOf(motif)}⟩/dt = ${sumText(terms, meanOf)}`;
}

export function conservedWriter(opened: OpenModel): (count: ConservedReport) => string {
  const nameOf = motifWriter(opened);
  return ({ terms, values }) => `${sumText(terms, nameOf)} = ${values.join(' or ')}`;
}

function motifWriter({ calculator }: OpenModel): (key: string) => string {
  const givenName = motifNamer(calculator);
  return (key) =>
    givenName(key) ?? `{${patternText(motifFigure(key, calculator.translator), calculator.directed)}}`;
}

function sumText(terms: Equation['terms'], textOf: (motif: string) => string): string {
  const texts = terms.map(({ coefficient, motif }) => {
    const { isNegative, size } = signApart(coefficient);
    const factors = [size !== '1' && bracketed(size), textOf(motif)].filter(Boolean);
    return `${isNegative ? '-' : '+'} ${factors.join(' ') || '1'}`;
  });
  return texts.join(' ').replace(/^\+ /, '').replace(/^- /, '-') || '0';
}
