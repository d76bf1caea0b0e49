import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { gxl } from '@testing/grammarFiles';
import { assignments, expectSameSteps, graphCount } from '@testing/importedGrammars';
import { readFolder } from '@testing/importing';
import { often, runs } from '@testing/properties';
import { itemsOf } from '@workspace/workspace';

const grammar = (start, rules, settings = '', more = {}) =>
  readFolder({
    'start.gst': gxl(start),
    ...Object.fromEntries(
      Object.entries(rules).map(([name, rule]) => [`${name}.gpr`, gxl(...[rule].flat())]),
    ),
    'system.properties': settings,
    ...more,
  });

/** GROOVE's steps by brute force, for a rule whose edges have their roles spelt out. */
function grooveSteps(
  { roles, edges: drawn },
  { isInjective, checksDangling, forbidsOutput },
  { nodes, edges },
) {
  const has = (source, type, target) =>
    edges.some((e) => e.source === source && e.type === type && e.target === target);
  const holds = (text, s, t, x) =>
    text.startsWith('!')
      ? !holds(text.slice(1), s, t, x)
      : ({
          '=': s === t,
          '?x': has(s, x, t),
          '?[^q]': has(s, 'p', t),
          '-p': has(t, 'p', s),
          'p|q': has(s, 'p', t) || has(s, 'q', t),
          '-q|=': has(t, 'q', s) || s === t,
          'p.q': nodes.some(({ id }) => has(s, 'p', id) && has(id, 'q', t)),
        }[text] ?? has(s, text, t));
  const withRole = (...wanted) => Object.keys(roles).filter((node) => wanted.includes(roles[node]));
  const drawnAs = (...wanted) => drawn.filter(({ role }) => wanted.includes(role));
  const matches = (base, own, tested, x) =>
    assignments(base, own, (_, map) =>
      nodes.map(({ id }) => id).filter((id) => !isInjective || ![...map.values()].includes(id)),
    ).filter((map) => tested.every(({ from, text, to }) => holds(text, map.get(from), map.get(to), x)));

  const forbidding = ['not', 'cnew', ...(forbidsOutput ? ['new'] : [])];
  let cells = withRole(...forbidding).map((node) => ({ own: [node], tested: [] }));
  for (const edge of drawnAs(...forbidding)) {
    const touched = cells.filter(({ own }) => own.includes(edge.from) || own.includes(edge.to));
    const cell = {
      own: touched.flatMap(({ own }) => own),
      tested: [edge, ...touched.flatMap(({ tested }) => tested)],
    };
    cells = [...cells.filter((one) => !touched.includes(one)), cell];
  }
  const left = drawnAs('use', 'del');
  const isBound = left.some(({ text }) => text === '?x');

  return ['p', 'q'].flatMap((x) =>
    matches(new Map(), withRole('use', 'del'), left, x).flatMap((match) => {
      const isFound = ({ own, tested }) =>
        (isBound ? [x] : ['p', 'q']).some((y) => matches(match, own, tested, y).length);
      if (cells.some(isFound)) return [];
      for (const node of withRole('new', 'cnew'))
        match.set(node, `${node}${nodes.map(({ id }) => id).join('')}`);
      const imageOf = ({ from, text, to }) => ({
        source: match.get(from),
        type: text === '?x' ? x : text,
        target: match.get(to),
      });
      const isImage = (edge, of) =>
        of.map(imageOf).some((one) => JSON.stringify(one) === JSON.stringify(edge));
      const dangles = (node) =>
        edges.some(
          (edge) =>
            [edge.source, edge.target].includes(match.get(node)) &&
            !isImage(
              edge,
              left.filter(({ from, to }) => from === node || to === node),
            ),
        );
      if (checksDangling && withRole('del').some(dangles)) return [];
      const created = drawnAs('new', 'cnew').map(imageOf);
      const heads = new Map();
      const head = (id) => (heads.has(id) ? head(heads.get(id)) : id);
      for (const { source, type, target } of created)
        if (type === '=' && head(source) !== head(target)) heads.set(head(source), head(target));
      const gone = withRole('del').map((node) => head(match.get(node)));
      const ids = [...nodes.map(({ id }) => id), ...withRole('new', 'cnew').map((node) => match.get(node))];
      const all = [
        ...edges.filter((edge) => !isImage(edge, drawnAs('del'))),
        ...created.filter(({ type }) => type !== '='),
      ]
        .map(({ source, type, target }) => ({ source: head(source), type, target: head(target) }))
        .filter(({ source, target }) => !gone.includes(source) && !gone.includes(target));
      return {
        nodes: [...new Set(ids.map(head))].filter((id) => !gone.includes(id)).map((id) => ({ id })),
        edges: [...new Map(all.map((edge) => [JSON.stringify(edge), edge])).values()],
      };
    }),
  );
}

const TESTS = ['p', 'q', '?x', '=', '!=', '!=', '!p', '?[^q]', '-p', 'p|q', '-q|=', 'p.q', '!p.q'];
const ROLES_BETWEEN = {
  'use use': ['use', 'use', 'del', 'new', 'cnew', 'not'],
  'del use': ['del', 'not'],
  'del del': ['del', 'not'],
  'new use': ['new'],
  'new new': ['new'],
  'cnew use': ['cnew', 'new', 'not'],
  'cnew cnew': ['cnew', 'new', 'not'],
  'not use': ['not'],
  'del not': ['not'],
  'not not': ['not'],
};

const node = fc.constantFrom('a', 'b', 'c', 'd');
const rules = fc
  .record({
    roles: fc.record({
      a: fc.constant('use'),
      b: fc.constantFrom('use', 'use', 'del'),
      c: fc.constantFrom('use', 'del', 'new', 'not'),
      d: fc.constantFrom('not', 'new', 'cnew'),
    }),
    edges: fc.array(fc.record({ from: node, to: node, pick: fc.noBias(fc.nat(9999)) }), {
      minLength: 2,
      maxLength: 6,
    }),
  })
  .map(({ roles, edges }) => {
    const drawn = edges.flatMap(({ from, to, pick }) => {
      const ends = [roles[from], roles[to]].sort().join(' ');
      const role = ROLES_BETWEEN[ends]?.[pick % ROLES_BETWEEN[ends].length];
      const changed = ['p', 'q', '?x', ...(ends === 'use use' && role !== 'del' ? ['='] : [])];
      const texts =
        role === 'use' || role === 'not' ? TESTS : ends.includes('del') ? [...changed, '!=', 'p|q'] : changed;
      return role ? { from, to, role, text: texts[Math.floor(pick / 6) % texts.length] } : [];
    });
    const isUsed = (id) => id === 'a' || drawn.some(({ from, to }) => from === id || to === id);
    return { roles: Object.fromEntries(Object.entries(roles).filter(([id]) => isUsed(id))), edges: drawn };
  });
const place = fc.constantFrom('1', '2', '3');
const starts = fc
  .uniqueArray(fc.tuple(place, fc.constantFrom('p', 'q'), place), {
    maxLength: 5,
    minLength: 1,
    selector: String,
  })
  .map((edges) => ({
    nodes: ['1', '2', '3'].map((id) => ({ id })),
    edges: edges.map(([source, type, target]) => ({ source, type, target })),
  }));
const sometimes = fc.constantFrom(false, false, true);
const settings = fc.record({ isInjective: sometimes, checksDangling: sometimes, forbidsOutput: sometimes });

test('a grammar takes the steps that GROOVE does, and does so once it has been saved', () =>
  fc.assert(
    fc.asyncProperty(rules, rules, starts, settings, async (p, q, start, options) => {
      const words = ({ roles, edges }) => [
        [
          ...Object.entries(roles).map(([id, role]) => `${id}/${role}:`),
          ...edges.map(({ from, to, role, text }) => `${from}>${to}/${role}:${text}`),
        ].join(' '),
        { actionRole: 'transformer' },
      ];
      const { workspace, leftOut } = await grammar(
        `1 2 3 ${start.edges.map(({ source, type, target }) => `${source}>${target}/${type}`).join(' ')}`,
        { p: words(p), q: words(q) },
        `matchInjective=${options.isInjective}\ncheckDangling=${options.checksDangling}\nrhsIsNAC=${options.forbidsOutput}`,
      );
      for (const reason of leftOut) expect(reason).toMatch(/no label of the left side|while dangling edges/);
      const count =
        leftOut.length === 0 &&
        expectSameSteps(workspace, start, (graph) =>
          [p, q].flatMap((rule) => grooveSteps(rule, options, graph)),
        );
      often(0.15, 'several graphs', count > 2);
      often(0.03, 'several graphs by a rule in cases', count > 2 && itemsOf(workspace, 'rule').length > 2);
    }),
    { numRuns: runs(300) },
  ));

const LAMPS = 'a/off b/off c/off';
const LIGHT = 'a/del:off a/new:on';
const TWO = (actionRole) => ['a/on b/on a>b/!=', { actionRole }];
const SOME_OFF = ['a/off', { actionRole: 'invariant' }];

describe('the number of graphs', () => {
  test.each([
    [4, 'a condition', { two: TWO('condition') }, ''],
    [3, 'a forbidden rule', { two: TWO('forbidden') }, ''],
    [2, 'one that removes states', { two: TWO('forbidden') }, 'actionPolicy=two\\:remove'],
    [4, 'a silent one', { two: TWO('forbidden') }, 'actionPolicy=two\\:silent'],
    [4, 'one that is off', { two: TWO('forbidden') }, 'ruleEnabling=-two'],
    [2, 'an invariant', { dark: ['a/not: a/on', { actionRole: 'invariant' }] }, ''],
    [3, 'one that removes states', { dark: SOME_OFF }, 'actionPolicy=dark\\:remove'],
    [1, 'a policy that switches off', {}, 'actionPolicy=light\\:off'],
    [1, 'a rule that tests, but has a priority', { wait: ['a/off', { priority: '1' }] }, ''],
    [10, 'two rules', { smash: 'a/del:on' }, ''],
    [7, 'priorities', { smash: ['a/del:on', { priority: '2' }] }, ''],
    [4, 'a rule that is switched off', { smash: ['a/del:on', { enabled: 'false' }] }, ''],
    [10, 'that one switched on again', { smash: ['a/del:on', { enabled: 'false' }] }, 'ruleEnabling=+smash'],
  ])('is %d with %s', async (count, _, more, settings) =>
    expect(graphCount(await grammar(LAMPS, { light: LIGHT, ...more }, settings))).toBe(count),
  );

  const PAID = 'o>i/has i>p/paid o>j/has o/open';
  const ship = (condition) => ({ ship: `o/del:open ${condition}` });
  const EVERY = (kind) => `A/${kind}: E/exists: E>A/in i>A/@ o>i/has p>E/@ i>p/paid`;
  test.each([
    [1, PAID, EVERY('forall')],
    [2, `${PAID} j>p/paid`, EVERY('forall')],
    [2, 'o/open', EVERY('forall')],
    [1, 'o/open', EVERY('forallx')],
    [2, `${PAID} j/free`, `${EVERY('forall')} F/exists=f: F>A/in i/use=f:free`],
    [2, `${PAID} j/free`, `${EVERY('forall')} i/not:free`],
    [2, PAID, 'A/forall: i>A/at o>i/lacks'],
    [1, PAID, 'A/forallx: i>A/at o>i/lacks'],
    [1, PAID, 'E/exists: i>E/@ o>i/lacks'],
    [2, PAID, 'E/existsx: i>E/@ o>i/lacks'],
    [1, PAID, 'E/existsx: i>E/@ o>i/has F/exists: F>E/in k>F/@ i>k/lacks'],
  ])('is %d from %s with the quantifiers %s', async (count, start, condition) =>
    expect(graphCount(await grammar(start, ship(condition)))).toBe(count),
  );

  const ZOO = {
    'zoo.gty': gxl(
      'a/type:Animal a/abs: p/type:Pet p>a/sub: c/type:Cat c>p/sub: w/type:Wolf w>a/sub: a/flag:fed a/int:age f/type:Food a>f/out=0..1:eats',
    ),
  };
  const ANIMALS = 'p/type:Pet c/type:Cat w/type:Wolf f/type:Food g/type:Food';
  const EAT = 'a/type:Wolf f/type:Food a>f/cnew:eats';
  test.each([
    [8, 'a/type:Animal a/new:flag:fed', ''],
    [4, 'a/type:Pet a/new:flag:fed', ''],
    [2, 'a/type:#Pet a/new:flag:fed', ''],
    [4, 'a/type:Animal a/!type:Cat a/new:flag:fed', ''],
    [4, 'a/type:Cat|type:Wolf a/new:flag:fed', ''],
    [3, 'a/type:?[^Pet,Cat,Wolf] a/del:', ''],
    [2, 'a/type:Pet a/type:?t[^Pet] a/del:', ''],
    [2, 'a/type:?t[Wolf] a/not:flag:fed a/new:flag:fed b/new: b/type:?t b/flag:fed', ''],
    [2, 'a/type:Pet b/type:Pet a>b/new:=', ''],
    [3, EAT, ''],
    [2, EAT, 'typePolicy=remove'],
    [3, EAT, 'typePolicy=off'],
  ])('is %d under a type graph with %s %s', async (count, rule, settings) =>
    expect(graphCount(await grammar(ANIMALS, { rule }, `typeGraph=zoo\n${settings}`, ZOO))).toBe(count),
  );

  test.each([
    ['', 3],
    ['typePolicy=off', 4],
  ])('stops at a broken multiplicity, with %s', async (settings, count) =>
    expect(
      graphCount(await grammar(`${ANIMALS} h/type:Food`, { EAT }, `typeGraph=zoo\n${settings}`, ZOO)),
    ).toBe(count),
  );

  test.each([
    ['', 1],
    ['parallelEdges=true', 1],
    ['parallelEdges=SPO', 2],
    ['parallelEdges=DPO', 2],
    ['semantics=SPO-multi', 2],
  ])('has parallel edges only if a semantics says so: %s', async (settings, edges) =>
    expect(graphCount(await grammar('a>b/x a>b/x', { cut: 'a>b/del:x' }, settings))).toBe(edges + 1),
  );

  test.each([
    ['checkDangling=true', 2],
    ['parallelEdges=DPO', 1],
  ])('has an identification condition only in DPO: %s', async (settings, count) =>
    expect(graphCount(await grammar('a/x', { p: 'a/del: a/x b/x' }, settings))).toBe(count),
  );
});
