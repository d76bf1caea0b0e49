import { scalarLatex, sumLatex } from '@drawing/writers/latex/line';
import { formatCoefficient } from '@engine/algebra/coefficient';
import { Meter } from '@engine/meter';
import { termFigures } from '@worker/algebra/termFigures';
import { closedForms } from '@worker/simulate/closedForms';
import { generatingFunction } from '@worker/simulate/generating';
import { moments } from '@worker/simulate/modelling';
import { Calculator } from '@workspace/notebook/calculator';
import { readLine } from '@workspace/notebook/notebook';
import { parsed, piecesOf } from '@workspace/text/formula';
import { closedFormsLatex, equationsLatex, generatingLatex } from '../app/views/simulate/latex';
import { viewingOf } from './examplePictures';

const inColour = (picture) => picture;
const [MOST_EQUATIONS, MOST_TERMS] = [6, 4];

/** What Simulate copies of a workspace's model. */
export function modelLatex(workspace) {
  const [question, meter] = [{ workspace, structure: JSON.stringify(workspace) }, new Meter()];
  const view = moments(question, { until: 1, points: 2 }, 0, meter);
  const { letters, equations } = generatingFunction(question, 0, meter);
  return {
    equations: equationsLatex(view.equations.slice(0, MOST_EQUATIONS), view, viewingOf(workspace), inColour),
    closedForms: closedForms(question, meter)
      .filter(({ mean }) => mean?.solution)
      .map(closedFormsLatex),
    generating: equations.map((equation) => generatingLatex(equation, letters)),
  };
}

/** What a line of the notebook copies, with the first terms of its value. */
export function lineLatex(workspace, line) {
  const { source } = readLine(line);
  const meter = new Meter();
  const calculator = new Calculator(workspace, meter);
  const formula = calculator.check(source);
  const value = calculator.evaluate(formula);
  const pieces = piecesOf(parsed(source), (name) => workspace.parameters.has(name));
  if (value.kind === 'scalar') return scalarLatex(pieces, formatCoefficient(value.value));
  const figureOf = termFigures(formula, value, calculator, meter);
  const all = [...value.sum];
  const terms = all
    .slice(0, MOST_TERMS)
    .map(([key, coefficient]) => ({ figure: figureOf(key), coefficient: formatCoefficient(coefficient) }));
  const kind = value.kind === 'rules' ? 'rule' : 'graph';
  return sumLatex(pieces, kind, terms, all.length, viewingOf(workspace), inColour);
}
