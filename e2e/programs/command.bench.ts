import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { shuffler } from 'd3-array';
import { range } from '@engine/arrays';
import { randomFor } from '@engine/stochastic/simulation/random';
import { paperModel } from '@testing/models';
import { workspace } from '@testing/notation';
import { workspaceJson } from '@workspace/file/write';

// Times the whole process, and checks only its answers: see docs/speed.md.

const REPORT_MEMORY =
  'data:text/javascript,process.on("exit", () => console.error(String(process.resourceUsage().maxRSS)))';

const LONG_RUN_SECONDS = 20;

const each = (count, word) => range(count).map(word).join(' ');
const path = (length) => each(length - 1, (n) => `v${n}>v${n + 1}`);
const { rules: PAPER } = paperModel();

const GUARDED = { ...PAPER, Ep: 'a b +a>b !a>b' };
const SIMPLE = { graphs: { Double: 'a>b a>b', Loop: 'a>a' }, constraints: ['Double', 'Loop'] };
const VALENCE = {
  directed: false,
  rules: PAPER,
  graphs: { Nine: each(9, (n) => `c>v${n}`) },
  constraints: ['Nine'],
};

const TYPED = { Vp: '+a:T0', Vm: '-a:T', Ep: 'a:T b:T +a>b', Em: 'a:T b:T -a>b' };
const SUBTYPES = {
  rules: TYPED,
  typeGraph: {
    vertices: [{ type: 'T', abstract: true }, ...range(40).map((n) => ({ type: `T${n}`, extends: ['T'] }))],
    edges: [{ type: '', source: 'T', target: 'T' }],
  },
};
const BOUNDS = {
  rules: { Ep: TYPED.Ep, Em: TYPED.Em },
  typeGraph: { vertices: [{ type: 'T' }], edges: [{ type: '', source: 'T', target: 'T', out: [3, 5] }] },
};

function measure(name, contents, [command, ...words]) {
  const file = test.info().outputPath('workspace.json');
  writeFileSync(file, JSON.stringify(workspaceJson(workspace(contents))));
  const run = () => {
    const start = performance.now();
    const { stdout, stderr } = spawnSync(process.execPath, [
      '--import',
      REPORT_MEMORY,
      'dist/cli/sqpo.js',
      command,
      file,
      '--json',
      ...words,
    ]);
    return {
      seconds: (performance.now() - start) / 1000,
      megabytes: Number(/\d+$/m.exec(stderr)) / 1024,
      answer: JSON.parse(stdout),
    };
  };
  const first = run();
  const runs = first.seconds > LONG_RUN_SECONDS ? [first] : [first, run(), run()];
  const [{ seconds, megabytes, answer }] = runs.sort((a, b) => a.seconds - b.seconds);
  console.log(`${name}: ${seconds.toFixed(2)} s, ${Math.round(megabytes)} MB`);
  return answer;
}

for (const [name, expression, terms, contents] of [
  ['paths', 'obs(Path)^2', 91_744, { graphs: { Path: path(7) } }],
  ['powers', '(Vp + Vm + Ep + Em)^6', 310_427, { rules: PAPER }],
  ['plain', '(Vp + Vm + Ep + Em)^5', 26_882, { rules: PAPER }],
  ['guarded', '(Vp + Vm + Ep + Em)^5', 30_525, { rules: GUARDED }],
  ['constrained', '(Vp + Vm + Ep + Em)^5', 26_236, { rules: PAPER, ...SIMPLE }],
  ['trees', 'Grow^14 |Root>', 87_811, { rules: { Grow: 'a +b +a>b' }, graphs: { Root: 'a' } }],
  ['bosons', 'D * X', 41, { rules: { D: each(40, (n) => `-v${n}`), X: each(40, (n) => `+v${n}`) } }],
  ['stars', 'obs(Star)^2', 128, { graphs: { Star: each(12, (n) => `c>v${n}`) } }],
  ['linking', 'Ep^5 |Dots>', 688, { rules: PAPER, graphs: { Dots: each(200, (n) => `v${n}`) } }],
  ['bundles', 'obs(Bundle)^2', 18, { graphs: { Bundle: each(12, () => 'a>b') } }],
  ['cloning', '(Clone + Em)^5', 9911, { rules: { Clone: 'a b~a', Em: PAPER.Em } }],
  ['subtypes', '(Vp + Vm + Ep + Em)^5', 26_882, SUBTYPES],
  ['valence', '(Ep + Em)^3', 66, VALENCE],
  ['bounds', 'Ep * Em', 7, BOUNDS],
  ['bipartite', 'obs(K)^2', 908, { graphs: { K: each(16, (n) => `a${n % 4}>b${n >> 2}`) } }],
]) {
  test(name, () => expect(measure(name, contents, ['eval', '--count', expression]).count).toBe(terms));
}

/** A cycle and a random perfect matching, which may double an edge. */
function cubicEdges(size) {
  const random = randomFor(1, 0);
  const shuffled = shuffler(random)(range(size));
  return [
    ...range(size).map((n) => [n, (n + 1) % size]),
    ...range(size / 2).map((n) => [shuffled[2 * n], shuffled[2 * n + 1]]),
  ];
}

for (const size of [3000, 30_000]) {
  test(`a cubic graph of ${size} vertices`, () => {
    const edges = cubicEdges(size);
    const [One, Other] = [edges, edges.toReversed()].map((list) =>
      list.map(([a, b]) => `v${a}>v${b}`).join(' '),
    );
    const contents = { directed: false, graphs: { One, Other } };
    expect(measure(`regular, ${size} vertices`, contents, ['eval', '--count', '|One> + |Other>']).count).toBe(
      1,
    );
  });
}

const philosophers = (count) => ({
  graphs: {
    Start:
      each(count, (n) => `p${n}:Think f${n}:Free`) +
      ' ' +
      each(count, (n) => `p${n}>f${n}:left p${n}>f${(n + 1) % count}:right`),
  },
  rules: {
    Hunger: 'p:Think=Hungry',
    GetLeft: 'p:Hungry=HasLeft f:Free=Held p>f:left +p>f:hold',
    GetRight: 'p:HasLeft=Eat f:Free=Held p>f:right +p>f:hold',
    DropLeft: 'p:Eat=HasRight f:Held=Free p>f:left -p>f:hold',
    DropRight: 'p:HasRight=Think f:Held=Free p>f:right -p>f:hold',
  },
});

for (const [name, states, contents] of [
  ['ten philosophers', 186_194, philosophers(10)],
  ['twelve philosophers, cut off', 1_000_000, philosophers(12)],
  [
    'graphs',
    274_668,
    { directed: false, graphs: { Start: each(9, (n) => `v${n}`) }, rules: { Link: GUARDED.Ep } },
  ],
  [
    'sets',
    274_668,
    {
      directed: false,
      parallelEdges: 'merged',
      graphs: { Start: each(9, (n) => `v${n}`) },
      rules: { Link: PAPER.Ep },
    },
  ],
  [
    'graphs on ten vertices, cut off',
    1_000_000,
    { directed: false, graphs: { Start: each(10, (n) => `v${n}`) }, rules: { Link: GUARDED.Ep } },
  ],
]) {
  test(name, () => {
    test.setTimeout(300_000);
    expect(measure(name, contents, ['explore', '--max-states', '1000000']).states).toBe(states);
  });
}

for (const edges of [10_000, 100_000, 1_000_000]) {
  test(`matching in ${edges} edges`, () => {
    test.slow();
    const random = randomFor(1, 0);
    const end = () => `v${Math.floor((random() * edges) / 5)}`;
    const graphs = { Path: path(4), Host: each(edges, () => `${end()}>${end()}`) };
    const { value } = measure(`matching, ${edges} edges`, { graphs }, ['eval', '<| obs(Path) |Host>']);
    const contents = { matches: 'any', rules: { Keep: path(4) }, graphs: { Host: graphs.Host } };
    const walks = measure(`walks, ${edges} edges`, contents, ['eval', '<| Keep |Host>']);
    expect(value / (25 * edges)).toBeCloseTo(1, 0);
    expect(walks.value / value).toBeCloseTo(1, 1);
  });
}

test('symmetric conflicts', () => {
  const { conflicts } = measure('symmetric', { rules: { Cut: each(11, (n) => `-v${n}`) } }, ['conflicts']);
  expect(conflicts.map(({ count }) => count)).toEqual([3_405_357_681]);
});

for (const vertices of [1000, 10_000, 100_000]) {
  test(`simulation on ${vertices} vertices`, () => {
    test.setTimeout(300_000);
    const { rates, observables, ...contents } = paperModel({ nu_plus: vertices, eps_plus: 5 / vertices });
    const model = {
      initial: 'Start',
      transitions: Object.entries(rates).map(([rule, rate]) => ({ rule, rate })),
      observables,
    };
    const { events } = measure(`simulation, ${vertices} vertices`, { ...contents, model }, [
      'simulate',
      '--until',
      '40',
      '--runs',
      '1',
    ]);
    expect(events / (335 * vertices)).toBeCloseTo(1, 1);
  });
}

const AGENTS = each(10_000, (n) => `v${n}:${'AB'[n % 2]}`);

for (const [name, Bind, Unbind, Bond, semantics = 'sqpo'] of [
  ['by types', 'a:A=P b:B=Q +a>b', 'a:P=A b:Q=B -a>b', 'a:P b:Q a>b'],
  ['by patterns', 'a:A b:B +a>b !a>b !!x:B !!a>x !!!y:A !!!y>b', 'a:A b:B -a>b', 'a:A b:B a>b'],
  ['by dangling edges', '-a:A -b:B +c:A +d:B +c>d', 'a:A b:B -a>b', 'a:A b:B a>b', 'dpo'],
]) {
  test(`binding ${name}`, () => {
    const transitions = [
      { rule: 'Bind', rate: 1.98 },
      { rule: 'Unbind', rate: 1 },
    ];
    const contents = {
      semantics,
      rules: { Bind, Unbind },
      graphs: { Start: AGENTS, Bond },
      model: { initial: 'Start', transitions, observables: ['Bond'] },
    };
    const { events, observables } = measure(`binding ${name}`, contents, [
      'simulate',
      '--until',
      '60',
      '--points',
      '2',
      '--runs',
      '1',
    ]);
    expect(events / 600_000).toBeCloseTo(1, 1);
    expect(Math.abs(observables.Bond.mean[1] - 4950)).toBeLessThan(30);
  });
}
