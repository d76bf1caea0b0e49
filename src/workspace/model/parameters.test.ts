import { expect, test } from 'vitest';
import { meter, workspace } from '@testing/notation';
import { setRate } from '../edits/modelEdits';
import { addWorkspace } from '../edits/addWorkspace';
import { addParameter, rename } from '../edits/workspaceEdits';
import { readWorkspaceFile } from '../file/read';
import { compileModel } from './compileModel';

const read = (fields) =>
  readWorkspaceFile(new TextEncoder().encode(`{"format":"sqpo-playground","version":1,${fields}}`));
const MODEL = workspace({
  rules: { p: '+a' },
  graphs: { G: '' },
  parameters: { mu: 2 },
  model: { initial: 'G', transitions: [{ rule: 'p', rate: 5 }], observables: [] },
});

test.each(['9007199254740993', '1e-400', '0.12345678901234567890123', '123456789.123456789'])(
  '%s is said to be rounded as a parameter, and is kept as a rate',
  (number) => {
    for (const written of [number, `"${number}"`])
      expect(read(`"parameters":{"k":${written}}`).warnings).toEqual([
        expect.stringContaining('k is rounded'),
      ]);
    expect(
      read(`"model":{"transitions":[{"rule":"p","rate":${number}}]}`).workspace.model.transitions[0].rate,
    ).toBe(number);
    expect(setRate(MODEL, 0, number).model.transitions[0].rate).toBe(number);
  },
);

test.each([
  '0',
  '-0.50',
  '1e33',
  '1.5E-7',
  '0.10000000000000001',
  '0.00012345678901234567',
  '100000000000000000000',
])('the parameter %s is read without a word', (number) =>
  expect(read(`"parameters":{"k":${number}}`).warnings).toEqual([]),
);

test.each(['μ', '\u00b5'])('%s does not become a second parameter beside mu', (name) => {
  expect(setRate(MODEL, 0, `2*${name}`)).toMatchObject({
    parameters: MODEL.parameters,
    model: { transitions: [{ rate: '2*mu' }] },
  });
  expect(() => addParameter(MODEL, name)).toThrow('mu is shown in the same way');
  expect([...rename(MODEL, 'mu', name).parameters.keys()]).toEqual([name]);
  expect([...addWorkspace(MODEL, workspace({ parameters: { [name]: 1 } })).parameters.keys()]).toEqual([
    'mu',
    `${name}2`,
  ]);
  expect(read(`"parameters":{"mu":1,"${name}":2}`).warnings).toEqual([
    expect.stringContaining('both are shown as μ'),
  ]);
});

test('a new name in a rate becomes a parameter, and in a file is asked for as one', () => {
  const edited = setRate(MODEL, 0, 'mu/N');
  expect([...edited.parameters]).toEqual([
    ['mu', 2],
    ['N', 1],
  ]);
  expect(() => compileModel({ ...edited, parameters: MODEL.parameters }, meter)).toThrow(
    'No parameter is named N. Add it to the parameters.',
  );
});
