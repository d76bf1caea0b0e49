import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeAs } from '@drawing/writers/writers';
import { graphFigures } from '@testing/arbitraries';
import { drawnTexts } from '@testing/graphviz';
import { read } from '@testing/importing';
import { workspace } from '@testing/notation';
import { often } from '@testing/properties';
import { withIds } from '../figure/ids';
import { mapElements, plain } from '../figure/figure';
import { writeWorkspace } from '../file/write';

const texts = fc.oneof(
  fc.constantFrom(
    '<b>',
    'a_b%',
    '"x"',
    '=1+1',
    '%1',
    'a\\',
    '\\"',
    '\\N',
    '&amp;',
    'node',
    'a\nb',
    'a\r\nb',
    'a\\\nb',
    '&#65;',
    '```',
    'a\\\\',
  ),
  fc.string({ unit: 'grapheme', minLength: 1 }),
);

test.each(['dot', 'graphml', 'json'])('writing %s and reading it again is the identity', (format) =>
  fc.assert(
    fc.asyncProperty(
      graphFigures(),
      fc.uniqueArray(texts, { minLength: 9, maxLength: 9 }),
      fc.boolean(),
      async (plain, names, directed) => {
        often(0.25, 'an edge', plain.edges.length > 0);
        const named = withIds(
          plain,
          (id) => names[Number(id[1])],
          (id) => names[4 + Number(id[1])],
        );
        const G = mapElements(named, (element) => ({ ...element, type: element.type && names[8].trim() }));
        const written = workspace({ title: 'G', directed, graphs: { G, H: G } });
        expect(
          writeWorkspace((await read([...writeAs(format, written, false).pieces].join(''))).workspace),
        ).toBe(writeWorkspace(written));
      },
    ),
  ),
);

const graphOf = (id, type) =>
  workspace({
    graphs: {
      G: plain({
        vertices: [{ id, type: '', fate: 'keep' }],
        edges: [{ id: 'e', source: id, target: id, type, fate: 'keep' }],
      }),
    },
  });

test('Graphviz draws the names and types that were written', () => {
  const lines = texts.filter((text) => !/\p{Cc}| {2}/u.test(text));
  fc.assert(
    fc.property(lines, lines, (id, type) => {
      often(0.2, 'a sign that DOT reads', /["\\<&]/.test(id + type));
      const dot = [...writeAs('dot', graphOf(id, type), false).pieces].join('');
      expect(drawnTexts(dot)).toEqual([id, type]);
    }),
  );
});

test('no id stands twice in GraphML of several graphs', () => {
  const G = graphOf('a', 'x').items[0].figure;
  const text = [...writeAs('graphml', workspace({ graphs: { G, H: G } }), false).pieces].join('');
  const ids = Array.from(text.matchAll(/<(?:node|edge) id="(.*?)"/g), ([, id]) => id);
  expect(ids).toEqual(['G.a', 'G.e', 'H.a', 'H.e']);
});

test('characters that XML cannot hold get a warning', () => {
  expect(writeAs('graphml', graphOf('a', 'x\u0007'), false).warnings.join()).toContain(
    'G has control characters',
  );
  expect(writeAs('graphml', graphOf('a\t', '\ufffd'), false).warnings).toEqual([]);
});
