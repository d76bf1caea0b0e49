import { expect, test } from 'vitest';
import { workspace } from '../../testing/notation';
import { setRate } from '../edits/modelEdits';
import { readWorkspaceFile } from '../file/read';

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
