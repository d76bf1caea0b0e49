import { expect, test } from 'vitest';
import { coefficients, meter } from '@testing/notation';
import { Calculator } from '@workspace/notebook/calculator';
import { linesOf, readLine } from '@workspace/notebook/notebook';
import { EXAMPLES, MENU_EXAMPLES } from './examples';
import { THE_PAPER } from './paper';

const workspaces = Object.values(EXAMPLES).flatMap((group) => group.map(({ workspace }) => workspace));

function valuesOf(title) {
  const workspace = workspaces.find((candidate) => candidate.title === title);
  const calculator = new Calculator(workspace, meter);
  return linesOf(workspace)
    .map(readLine)
    .map(({ source }) => source && calculator.evaluate(calculator.check(source)));
}

test.each(workspaces.map(({ title }) => title))('every line of "%s" has a value', (title) => {
  expect(() => valuesOf(title)).not.toThrow();
});

test('the examples show what their notes say', () => {
  const [, , , product, formula] = valuesOf('Discrete rules');
  expect(product).toEqual(formula);
  expect(coefficients(valuesOf('Stirling numbers')[4])).toEqual(['1', '10', '25', '15', '1']);
  expect(valuesOf('Jump closure').slice(1, 6).map(coefficients)).toEqual(['8', '8', '20', '20', '0']);
  const [, , , edges, conserved] = valuesOf('Commutators of the random graph').map(
    (value) => value && coefficients(value),
  );
  expect([edges.sort(), conserved]).toEqual([['-eps_minus', '-nu_minus', '-nu_minus', 'eps_plus'], '0']);
});

test('each title of the menu is that of an example', () => expect(MENU_EXAMPLES).toHaveLength(8));

test('the pages of "The paper" show what they say', () => {
  const values = valuesOf('The paper');
  const pages = THE_PAPER.workspace.lessons.flatMap(({ steps }) => steps);
  const valuesOn = (result) =>
    pages.find(({ text }) => text.startsWith(`**${result}`)).show.lines.map((number) => values[number - 1]);
  const shownOn = (result) => valuesOn(result).map((value) => [coefficients(value)].flat().sort().join());
  expect(shownOn('Example 1: discrete').at(-1)).toBe('1,6,6');
  expect(shownOn('Theorem 4')).toEqual(['', '', '']);
  expect(shownOn('Example 2')).toEqual(['1', '3', '', '1', '1,2']);
  expect(valuesOn('Theorem 5')[0]).toEqual(valuesOn('Theorem 5')[1]);
  expect(shownOn('Definition 9: its generator').at(-1)).toBe('0');
  expect(shownOn('Definition 10').slice(-2)).toEqual(['3/2', '4']);
  expect(shownOn('Theorem 6: jump').at(-1)).toBe('');
  expect(shownOn('Vertices: the commutator').slice(1)).toEqual(['', '-nu_minus,nu_plus', 'nu_minus,nu_plus']);
});
