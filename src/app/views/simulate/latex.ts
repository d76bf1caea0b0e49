import { inRow } from '@drawing/pictures/arrange';
import { figurePicture, patternPicture, type Viewing } from '@drawing/pictures/figurePicture';
import { namedPicture, type Picture } from '@drawing/pictures/picture';
import { closedFormChunks } from '@drawing/writers/latex/closedForm';
import { chunk, Display, EQUALS, type Chunk, type Row } from '@drawing/writers/latex/display';
import { nameChunk, polynomialChunks, sumChunks } from '@drawing/writers/latex/expression';
import type { MomentsView, Motif } from '@worker/simulate/modelling';
import { inputAndPatterns } from '@workspace/figure/display';
import { isEmpty } from '@workspace/figure/figure';
import { highlighted } from '@workspace/figure/highlights';
import { onlyForbids } from '@workspace/figure/patterns';
import type { FormReport, ObservableForms } from '@workspace/model/formReport';
import type { EquationReport } from '@workspace/model/generatingReport';
import type { Letters } from '@workspace/model/generatingText';
import type { Equation } from '@workspace/model/momentReport';
import { withNamedRoots } from '@workspace/text/namedRoots';

const ROOM = { width: 200, height: 70, radius: 4.6, longestName: 40 };

const angled = (inner: readonly Chunk[]) => [chunk('\\langle ', 0.7), ...inner, chunk('\\rangle ', 0.7)];
const words = (text: string) => chunk(`\\text{${text}}~`, text.length + 1);

function motifPicture({ figure, saturated }: Motif, viewing: Viewing): Picture {
  const highlights = highlighted('change', new Set(saturated));
  if (!onlyForbids(figure))
    return figurePicture('graph', figure, viewing, { ...ROOM, width: Infinity }, highlights);
  const pictures = inputAndPatterns(figure).map(({ figure: part, pattern }) =>
    pattern
      ? namedPicture(`N${pattern}`, patternPicture(part, viewing, ROOM, highlights))
      : figurePicture('graph', part, viewing, ROOM, highlights),
  );
  return inRow(pictures, 3);
}

/** Moment equations, after the conserved counts that they rest on. A motif that has no name is its picture. */
export function equationsLatex(
  equations: readonly Equation[],
  { motifs, conserved }: Pick<MomentsView, 'motifs' | 'conserved'>,
  viewing: Viewing,
  inked: (picture: Picture) => Picture,
): string {
  const display = new Display('motif');
  const mean = (key: string): Chunk[] => {
    const motif = motifs.get(key);
    if (!motif || isEmpty(motif.figure)) return [];
    if (motif.name) return angled(polynomialChunks(motif.name).map(({ tex, width }) => ({ tex, width })));
    const { tex, width } = display.picture(key, () => inked(motifPicture(motif, viewing)));
    return [{ tex: `\\left\\langle${tex}\\right\\rangle `, width: width + 14 }];
  };
  const sum = (terms: Equation['terms']) =>
    sumChunks(terms.map(({ coefficient, motif }) => ({ coefficient, thing: mean(motif) })));
  return display.write([
    // A count that the start leaves open has no one mean.
    ...conserved
      .filter(({ values }) => values.length === 1)
      .map(({ terms, values }): Row => [sum(terms), [EQUALS, ...polynomialChunks(values[0])]]),
    ...equations.map(({ motif, terms }): Row => [
      [chunk('\\frac{\\mathrm{d}}{\\mathrm{d}t}', 2.3), ...mean(motif)],
      [EQUALS, ...sum(terms)],
    ]),
  ]);
}

const clauses = (word: string, equalities: readonly (readonly [name: string, value: string])[]) =>
  equalities.map(([name, value]): Row => [
    [words(word), nameChunk(name)],
    [EQUALS, ...closedFormChunks(value)],
  ]);

function formulaRows(left: readonly Chunk[], text: string): Row[] {
  const named = withNamedRoots(text);
  return [[left, [EQUALS, ...closedFormChunks(named.text)]], ...clauses('where', named.where)];
}

/** In the parameters if there is such a formula, and else at these rates. */
function formRows(subject: readonly Chunk[], { formula, solution, limit }: FormReport): Row[] {
  const text = formula?.text ?? solution;
  if (text === undefined) return [];
  const inTime = [...subject, chunk('(t)', 2)];
  return [
    ...formulaRows(inTime, text),
    ...clauses('while', formula?.assumptions ?? []),
    ...(limit?.formula ? formulaRows([chunk('\\lim_{t \\to \\infty} ', 4), ...inTime], limit.formula) : []),
  ];
}

export function closedFormsLatex({ name, mean, variance }: ObservableForms): string {
  const subject = nameChunk(name);
  return new Display().write([
    ...(mean ? formRows(angled([subject]), mean) : []),
    ...(variance ? formRows([chunk('\\operatorname{Var}(', 3.7), subject, chunk(')', 0.7)], variance) : []),
  ]);
}

/** The equation of a generating function, its start, and its solution if it has one. */
export function generatingLatex({ operator: generator, solution }: EquationReport, letters: Letters): string {
  const [time, variable] = [letters.time, letters.variable].map(nameChunk);
  const at = (moment: Chunk) => [chunk('M(', 2.5), moment, chunk('; ', 1), variable, chunk(')', 0.7)];
  const change = generator === '0' ? closedFormChunks('0') : closedFormChunks(`(${generator})*M`);
  return new Display().write([
    [[chunk(`\\frac{\\partial}{\\partial ${time.tex}} M`, 4.5)], [EQUALS, ...change]],
    [at(chunk('0', 1)), [EQUALS, ...closedFormChunks(`exp(${letters.variable}*${letters.count})`)]],
    ...(solution ? [[at(time), [EQUALS, ...closedFormChunks(solution.formula)]] as const] : []),
    ...clauses('where', solution?.abbreviated ? [[letters.abbreviation, solution.abbreviated]] : []),
    ...(solution?.assumptions ?? []).map(([left, right]): Row => [
      [words('while'), ...closedFormChunks(left)],
      [EQUALS, ...closedFormChunks(right)],
    ]),
  ]);
}
