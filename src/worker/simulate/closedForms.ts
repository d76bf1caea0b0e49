import type { Meter } from '@engine/meter';
import { reportForms, type ObservableForms } from '@workspace/model/formReport';
import { cacheFor, type ModelQuestion } from './modelling';

/** A call of its own, so that no curve waits for the algebra or for its code. */
export function closedForms(question: ModelQuestion, meter: Meter): ObservableForms[] {
  const { model, cache } = cacheFor(question, meter);
  return reportForms(cache.moments, model);
}
