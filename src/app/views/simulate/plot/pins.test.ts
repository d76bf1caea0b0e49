import { expect, test } from 'vitest';
import { EXAMPLES } from '@content/examples/examples';
import { openText } from '@worker/files/opening';
import { writeWorkspace } from '@workspace/file/write';
import { meaningOf, readPins, writePins } from './pins';

const models = Object.values(EXAMPLES)
  .flat()
  .flatMap(({ workspace }) => (workspace.model ? workspace : []));

test.each(models)(
  '$title means the same after a reload and at other rates, but not in other semantics',
  (workspace) => {
    const meaning = meaningOf(workspace);
    const transitions = workspace.model.transitions.map((transition) => ({ ...transition, rate: 7 }));
    expect(meaningOf(openText(writeWorkspace(workspace)).workspace)).toBe(meaning);
    expect(meaningOf({ ...workspace, model: { ...workspace.model, transitions } })).toBe(meaning);
    expect(meaningOf({ ...workspace, semantics: workspace.semantics === 'dpo' ? 'sqpo' : 'dpo' })).not.toBe(
      meaning,
    );
  },
);

test('pins are read as they were written, and damaged ones are none', () => {
  const allSeries = [{ mean: { values: [0, null] }, variance: { values: [0, 2], runs: 200 } }];
  const pins = [{ number: 1, model: '', parameters: [['β', '2']], until: 1, allSeries }];
  expect(readPins(writePins(pins))).toEqual(pins);
  expect(['', '[', '[{}]'].flatMap(readPins)).toEqual([]);
});
