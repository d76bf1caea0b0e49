import fc from 'fast-check';
import { expect, test } from 'vitest';
import { languageWorlds } from '@testing/languageWorlds';
import { figure, workspace } from '@testing/notation';
import { often } from '@testing/properties';
import { ruleText } from '@workspace/export/figureText';
import { elementsOf, keyOf, withFate } from '@workspace/figure/figure';
import { onlyForbids, overlaid } from '@workspace/figure/patterns';
import { itemsOf } from '@workspace/workspace';
import { positioned } from '../layout/layout';
import { writeAs } from '../writers/writers';
import { ALONE } from './figurePicture';
import { drawRule } from './ruleDrawing';
import { styleOf } from './style';

test('each element of a condition is drawn as its own just once, and no test of a type as an element', () => {
  fc.assert(
    fc.property(languageWorlds({ nesting: true }), ({ workspace: world }) => {
      for (const { figure: rule } of itemsOf(world, 'rule')) {
        const { sides, words } = drawRule(positioned(rule), styleOf(world), false, ALONE);
        const drawn = sides
          .filter(({ side }) => side === 'input')
          .flatMap(({ drawing }) => [...drawing.vertices, ...drawing.edges])
          .filter(({ look }) => ['forbid', 'every', 'some'].includes(look));
        const own = elementsOf(withFate(overlaid(rule), 'forbid'));
        expect(drawn.map(({ key }) => key).sort()).toEqual(own.map(keyOf).sort());
        const signs = words.map(({ text }) => text).join('');
        expect(signs.split('(').length).toBe(signs.split(')').length);
        if (onlyForbids(rule)) expect(words).toEqual([]);
        often(0.2, 'words between plates', words.length > 0);
      }
    }),
  );
});

const EITHER = 'a:* !b !a>b !?b>b !??c !??b>c';

test('exports hold the quantifiers, and the words between the plates', () => {
  const written = (format) =>
    [...writeAs(format, workspace({ rules: { p: EITHER } }), { mirrored: false }).pieces].join('');
  for (const word of ['every', 'some', 'or']) expect(written('svg')).toContain(`>${word}<`);
  for (const style of ['for every', 'required']) expect(written('tikz')).toContain(`${style}/.style`);
});

test('the text of a rule holds its whole condition', () => {
  expect(ruleText(figure(`${EITHER} !!?a':Cat !!??a>a`), true)).toBe(
    'keep a:*; forbid b a→b (forbid b→b; forbid c b→c); require with a:Cat or a→a',
  );
});
