import { expect, test } from 'vitest';
import { workspace } from '@testing/notation';
import { openReportedModel } from './timeSeries';

test('a model warns that it heeds neither priorities nor stops, where there are any', () => {
  const warningsWith = (grammar) => {
    const model = { initial: 'G', transitions: [{ rule: 'Born', rate: 1 }], observables: [] };
    const warnings = [];
    const whole = workspace({ rules: { Born: '+a', Die: '-a' }, graphs: { G: 'a' }, model, grammar });
    openReportedModel(whole, { optionName: String, warn: (warning) => warnings.push(warning) });
    return warnings.join();
  };
  expect(warningsWith({})).toBe('');
  expect(warningsWith({ priorities: new Map([['Die', 1]]) })).toMatch(/hold only for the grammar/);
  expect(warningsWith({ stops: ['Die'] })).toMatch(/hold only for the grammar/);
});
