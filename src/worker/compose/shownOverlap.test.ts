import { expect, test } from 'vitest';
import { COURSE } from '@content/course/course';
import { THE_PAPER } from '@content/examples/paper';
import { figure, meter, workspace } from '@testing/notation';
import { allRows, forAllProducts, productOf } from '@testing/products';
import { namedOverlap } from '@workspace/answers/namedOverlap';
import { renameElement } from '@workspace/edits/figureEdits';
import { renameInViews } from '@workspace/edits/renameInViews';
import { setFigure } from '@workspace/edits/workspaceEdits';
import { elementsOf } from '@workspace/figure/figure';
import { readWorkspace } from '@workspace/file/read';
import { workspaceJson } from '@workspace/file/write';
import { pagesOf } from '@workspace/lesson';
import { identityOf } from '@workspace/notebook/identity';
import { itemNamed, theoryOf } from '@workspace/workspace';
import { isTermGone, shownOverlap } from './shownOverlap';

const questionOf = (sheet, { second, first }) => ({
  ...theoryOf(sheet),
  second: itemNamed(sheet, second).figure,
  first: itemNamed(sheet, first).figure,
});
const showOf = (sheet) => sheet.lessons[0].steps[0].show;

function termShown(sheet, show = showOf(sheet)) {
  const question = questionOf(sheet, show);
  const { mapping } = shownOverlap(question, show.overlap, meter);
  return productOf(question).scene(mapping).term;
}

/** A sheet for each term of B ⊙ A, which opens it. */
function sheetsFor(contents) {
  const names = { second: 'B', first: 'A' };
  const question = questionOf(workspace(contents), names);
  return allRows(productOf(question).terms()).map(({ sample }) => {
    const overlap = namedOverlap(sample.mapping, question.second, question.first, question.directed);
    const steps = [{ text: 'Look.', show: { tab: 'Compose', ...names, overlap } }];
    return workspace({ ...contents, lessons: [{ title: 'One', steps }] });
  });
}

test('an overlap by ids gives the term that it was taken from', () => {
  forAllProducts(({ question, pair, product, pick }) => {
    if (product.count === 0) return;
    const { key, sample } = pick(allRows(product));
    const named = namedOverlap(sample.mapping, question.second, question.first, question.directed);
    expect(pair.scene(shownOverlap(question, named, meter).mapping).term.key).toBe(key);
  });
});

test.each([true, false])('a term outlasts the file and any renaming (directed: %s)', (directed) => {
  for (const sheet of sheetsFor({ directed, rules: { A: 'a b~a', B: 'a b -a>b' } })) {
    const identity = (one) => identityOf('rule', termShown(one).figure, directed);
    const file = JSON.parse(JSON.stringify(workspaceJson(sheet)));
    expect(file.version).toBe(3);
    expect(identity(readWorkspace(file).workspace)).toBe(identity(sheet));
    for (const { key, name, figure: rule } of sheet.items) {
      for (const element of elementsOf(rule)) {
        const edited = setFigure(sheet, key, renameElement(rule, element, 'z'));
        expect(identity(renameInViews(edited, name, element, 'z'))).toBe(identity(sheet));
      }
    }
  }
});

test('a term is gone once its overlap names nothing, joins two types, or is rejected', () => {
  const [, sheet] = sheetsFor({ rules: { A: '+a', B: 'x' } });
  const isGoneWith = (rule) => isTermGone(showOf(sheet), setFigure(sheet, 1, figure(rule)), meter);
  expect(['x +y', 'y', 'x:T', 'x y x>y'].map(isGoneWith)).toEqual([false, true, true, true]);
});

test('the course and the paper open the second term of their products, by an overlap', () => {
  const shown = [...COURSE, THE_PAPER.workspace].flatMap((sheet) =>
    sheet.lessons
      .flatMap(pagesOf)
      .flatMap(({ show }) => ((show?.overlap ?? show?.term) ? { sheet, show } : [])),
  );
  expect(shown).toHaveLength(5);
  for (const { sheet, show } of shown)
    expect(productOf(questionOf(sheet, show)).terms().indexOf(termShown(sheet, show).key)).toBe(1);
});
