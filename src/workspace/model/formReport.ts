import { toNumber } from '@engine/algebra/rounding';
import type { Model } from '@engine/stochastic/model';
import {
  closedForms,
  MOST_MOTIFS_IN_FORMULA,
  type ClosedForm,
  type ClosedFormObstacle,
} from '@engine/stochastic/moments/closedForm';
import type { Moments } from '@engine/stochastic/moments/moments';

/** A mean or a variance in time, as the page and the command show it. */
export interface FormReport extends Pick<ClosedForm, 'solution' | 'formula'> {
  /** Why there is no `formula`, as a clause. */
  readonly leftOut?: string;
  readonly limit?: { readonly value: number; readonly formula?: string };
}

/** Each is there if its equations close. */
export interface ObservableForms {
  readonly name: string;
  readonly mean?: FormReport;
  readonly variance?: FormReport;
}

export const reportForms = (moments: Moments, model: Model): ObservableForms[] =>
  moments.equations(model).map((equations, index) => {
    const { mean, variance } = closedForms(equations, moments, model);
    return {
      name: model.observables[index].name,
      mean: mean && reportForm(mean),
      variance: variance && reportForm(variance),
    };
  });

const OBSTACLES: Record<ClosedFormObstacle, string> = {
  degree:
    'its equations feed back on each other, and their characteristic polynomial was not split into factors of degree one and two',
  work: 'working it out takes more steps than the limit',
  motifs: `it needs more equations than the limit of ${MOST_MOTIFS_IN_FORMULA}`,
  rate: 'a rate is more than sums, products and quotients of parameters',
  time: 'a parameter is named t, as the time is',
};

const reportForm = ({ solution, formula, obstacle, limit }: ClosedForm): FormReport => ({
  solution,
  formula,
  leftOut: obstacle && OBSTACLES[obstacle],
  // A formula without a parameter would only repeat the value.
  limit: limit && {
    value: toNumber(limit.value),
    formula: /\p{L}/u.test(limit.formula ?? '') ? limit.formula : undefined,
  },
});
