import fc from 'fast-check';
import { positioned } from '@drawing/layout/layout';
import { range } from '@engine/arrays';
import { NO_CLONE_OF_MERGED_VERTEX, NO_MERGING_WITH_MERGED_EDGES } from '@engine/notDefined';
import { isLinear } from '@engine/rewriting/rule';
import { breachIn } from '@engine/rewriting/validity';
import { withIds } from '@workspace/figure/ids';
import { clone, merge, toggleEdge } from '@workspace/edits/linkEdits';
import { edgePlacesAt } from '@workspace/figure/edgePlaces';
import { elementsIn, figureClones, keyOf, mapElements, plain } from '@workspace/figure/figure';
import { withForbidden } from '@workspace/figure/patterns';
import { repaired } from '@workspace/figure/repair';
import { figure } from '@workspace/figure/shorthand';
import { allKept, sideOf } from '@workspace/figure/sides';
import { allInjections } from './bruteForce';
import { meter, translator } from './notation';

const FATES = ['keep', 'keep', 'delete', 'create'];

/** Small rules, rich in loops and parallel edges; some have types, and retype. */
export function ruleFigures(maxVertices = 3, maxEdges = 3) {
  return fc.constantFrom([''], [''], ['', 'A']).chain((types) => {
    const element = {
      fate: fc.constantFrom(...FATES),
      type: fc.constantFrom(...types),
      after: fc.constantFrom(...types),
    };
    const vertices = fc.array(fc.record(element), { maxLength: maxVertices, size: 'max' });
    const edges = fc.array(fc.record({ ...element, from: fc.nat(99), to: fc.nat(99) }), {
      maxLength: maxEdges,
      size: 'max',
    });
    return fc.tuple(vertices, edges).map(assemble);
  });
}

function assemble([vertexSeeds, edgeSeeds]) {
  const element = (id, fate, { type, after }) => ({
    id,
    fate,
    type,
    retype: fate === 'keep' && after !== type ? after : undefined,
  });
  const vertices = vertexSeeds.map((seed, n) => ({
    ...element(`v${n}`, seed.fate, seed),
    at: { x: 70 * (n % 3), y: 70 * Math.floor(n / 3) },
  }));
  const edges = (vertices.length === 0 ? [] : edgeSeeds).flatMap((seed, n) => {
    const ends = [vertices[seed.from % vertices.length], vertices[seed.to % vertices.length]];
    const forced = [...new Set(ends.map(({ fate }) => fate))].filter((fate) => fate !== 'keep');
    if (forced.length > 1) return [];
    return [{ ...element(`e${n}`, forced[0] ?? seed.fate, seed), source: ends[0].id, target: ends[1].id }];
  });
  return plain({ vertices, edges });
}

export const graphFigures = (maxVertices = 4, maxEdges = 5) =>
  ruleFigures(maxVertices, maxEdges).map((rule) =>
    mapElements(allKept(rule), (e) => ({ ...e, retype: undefined })),
  );

/** The same figure under other ids and in another order; if undirected, with some edges turned round. */
export function isomorphicCopies(figure, directed) {
  const shuffled = (list) => fc.shuffledSubarray([...list], { minLength: list.length });
  const turns = fc.array(fc.boolean(), { minLength: figure.edges.length, maxLength: figure.edges.length });
  return fc
    .tuple(shuffled(figure.vertices), shuffled(figure.edges), turns)
    .map(([vertices, edges, turned]) => {
      const turn = (edge, n) =>
        turned[n] && !directed ? { ...edge, source: edge.target, target: edge.source } : edge;
      return withIds(
        { ...figure, vertices, edges: edges.map(turn) },
        (id) => `${id}'`,
        (id) => `${id}'`,
      );
    });
}

export const settings = fc.record({
  directed: fc.boolean(),
  semantics: fc.constantFrom('sqpo', 'sqpo', 'dpo'),
  constraints: fc.constant([]),
});

/** Rules with one or two forbidden patterns, each of an edge or two and at most one new vertex. */
export function rulesWithPatterns(maxVertices = 3, maxEdges = 3) {
  const pattern = fc.record({
    hasVertex: fc.boolean(),
    ends: fc.array(fc.tuple(fc.nat(9), fc.nat(9)), { maxLength: 2 }),
  });
  return fc
    .tuple(ruleFigures(maxVertices, maxEdges), fc.array(pattern, { minLength: 1, maxLength: 2 }))
    .map(([rule, patterns]) => {
      const added = patterns.map(({ hasVertex, ends }, n) => {
        const role = { type: '' };
        const vertices = hasVertex ? [{ ...role, id: `x${n}`, at: { x: 70 * n, y: -70 } }] : [];
        const ids = [...vertices, ...sideOf(rule, 'input').vertices].map(({ id }) => id);
        const edges = ends.map(([from, to], k) => ({
          ...role,
          id: `x${n}${k}`,
          source: ids[from % ids.length],
          target: ids[to % ids.length],
        }));
        return plain({ vertices, edges });
      });
      return repaired(added.reduce((drawn, part) => withForbidden(drawn, part), rule));
    });
}

/** Rules that clone and merge, made by the editor's own gestures. */
export function nonlinearRules(directed = true) {
  const gesture = fc.tuple(
    fc.constantFrom('clone', 'merge', 'toggle', 'merge edges'),
    fc.nat(20),
    fc.nat(20),
  );
  return fc
    .tuple(
      fc.oneof(ruleFigures(2, 2), rulesWithPatterns(2, 2)),
      fc.array(gesture, { minLength: 1, maxLength: 3 }),
    )
    .map(([rule, gestures]) =>
      gestures.reduce((drawn, [name, a, b]) => {
        const elements = name === 'merge edges' ? elementsIn(drawn, 'edges') : elementsIn(drawn, 'vertices');
        if (elements.length === 0) return drawn;
        const [one, other] = [a, b].map((n) => elements[n % elements.length]);
        if (name === 'clone') return repaired(clone(drawn, one.id, directed)[0]);
        if (name !== 'toggle') return repaired(merge(drawn, new Set([keyOf(one), keyOf(other)])));
        const places = edgePlacesAt(drawn, one.id, directed);
        return places.length > 0 ? repaired(toggleEdge(drawn, places[b % places.length])) : drawn;
      }, rule),
    );
}

const CONSTRAINTS = {
  Double: 'a>b a>b',
  Loop: 'a>a',
  Mutual: 'a>b b>a',
  Fork: 'a>b a>c',
  TwoOfA: 'a:A b:A',
  Three: 'a b c',
};

/** Graphs laid over one another, vertex on vertex by their order. The first that has a vertex gives its type. */
export function overlaid(graphs) {
  const vertices = range(Math.max(...graphs.map((one) => one.vertices.length))).map((n) => ({
    fate: 'keep',
    type: graphs.find((one) => n < one.vertices.length).vertices[n].type,
  }));
  const edges = graphs.flatMap((one) => {
    const place = (end) => one.vertices.findIndex(({ id }) => id === end);
    return one.edges.map(({ source, target, type }) => ({
      fate: 'keep',
      type,
      from: place(source),
      to: place(target),
    }));
  });
  return assemble([vertices, edges].map((seeds) => seeds.map((seed) => ({ ...seed, after: seed.type }))));
}

/**
 * Three rules of every sort that the semantics defines, and a valid graph, as the contents of a workspace.
 * About half have constraints. A graph drawn at random seldom has a match, so most are built on the inputs of A and B.
 */
export const generalWorlds = fc
  .tuple(
    settings,
    fc.oneof(fc.constant([]), fc.subarray(Object.keys(CONSTRAINTS), { minLength: 1, maxLength: 2 })),
  )
  .chain(([{ directed, semantics }, constraints]) => {
    const nonlinear = nonlinearRules(directed).filter(
      (rule) => (semantics === 'sqpo' || !figureClones(rule)) && !isLinear(translator(directed).rule(rule)),
    );
    const rule = fc.oneof({ arbitrary: nonlinear, weight: 2 }, ruleFigures(2, 2), rulesWithPatterns(2, 1));
    const forbidden = Object.fromEntries(constraints.map((name) => [name, figure(CONSTRAINTS[name])]));
    const toGraph = (drawn) => translator(directed).graph(drawn);
    const asConstraints = Object.values(forbidden).map((drawn) => ({ graph: toGraph(drawn) }));
    const isValid = (drawn) => !breachIn(toGraph(drawn), asConstraints, meter);
    return fc
      .tuple(fc.record({ A: rule, B: rule, C: rule }), graphFigures(3, 2).filter(isValid))
      .map(([rules, random]) => {
        const [a, b] = [rules.A, rules.B].map((drawn) => sideOf(drawn, 'input'));
        const X = [[b, a, random], [b, random], [a, random], [random]]
          .map(overlaid)
          .find((drawn) => drawn.edges.length <= 4 && isValid(drawn));
        return { directed, semantics, constraints, rules, graphs: { ...forbidden, X } };
      });
  });

const USUAL_RULES = [
  'a b +a>b',
  'a -b',
  '-a>b',
  'a b +a>b !b>a',
  'a>b b>c +a>c',
  'a>b=A a>b:A',
  '-a -b +c',
  'a b a>b=A',
];
const linearRules = fc.oneof(
  ruleFigures(3, 2),
  fc.constantFrom(...USUAL_RULES).map((text) => positioned(figure(text))),
);

/** Rules that neither clone nor merge, on a graph that has loops. */
const linearWorlds = fc
  .tuple(settings, fc.record({ A: linearRules, B: linearRules }), graphFigures(2, 2))
  .map(([setting, rules, random]) => ({
    ...setting,
    rules,
    graphs: { X: overlaid([figure('a>a a>b'), random]) },
  }));

/** Either sort of world with any matches, merged parallel edges or both, and in SPO too. */
export const approachWorlds = fc
  .tuple(
    fc.oneof(generalWorlds, linearWorlds),
    fc.constantFrom(['any', 'kept'], ['any', 'kept'], ['any', 'merged'], ['injective', 'merged']),
    fc.boolean(),
  )
  .map(
    ([
      {
        semantics,
        rules: { A, B },
        ...world
      },
      [matches, parallelEdges],
      prefersSpo,
    ]) => ({
      ...world,
      matches,
      parallelEdges,
      semantics: prefersSpo && ![A, B].some(figureClones) ? 'spo' : semantics,
      rules: { A, B },
    }),
  );

const SMALL_GRAPHS = [
  'a>b',
  'a>a',
  'a>b a>b',
  'a>a a>a',
  'a>a a>b',
  'a>a b>b',
  'a:A',
  'a b',
  'a b c',
  'a b c d',
];

/** Such worlds with further constraints, which the graph only just meets. A step seldom breaks the others. */
export const strictWorlds = fc
  .tuple(generalWorlds, fc.subarray(SMALL_GRAPHS, { minLength: 5 }))
  .map(([world, texts]) => {
    const toGraph = (drawn) => translator(world.directed).graph(drawn);
    const absent = texts
      .map((text) => figure(text))
      .filter((drawn) => allInjections(toGraph(drawn), toGraph(world.graphs.X)).length === 0);
    const more = Object.fromEntries(absent.map((drawn, n) => [`No${n}`, drawn]));
    return {
      ...world,
      constraints: [...world.constraints, ...Object.keys(more)],
      graphs: { ...world.graphs, ...more },
    };
  });

/** Skips a case in which a product is not defined. */
export function whereDefined(check) {
  try {
    check();
  } catch (error) {
    fc.pre(![NO_CLONE_OF_MERGED_VERTEX, NO_MERGING_WITH_MERGED_EDGES].includes(error.message));
    throw error;
  }
}

const each = (count, word) => range(count).map(word).join(' ');

/** Stars, bundles of parallel edges, copies of a component, complete bipartite graphs and cycles, with a blemish. */
export function symmetricRules(maxVertices = 5) {
  const family = fc
    .tuple(fc.integer({ min: 2, max: maxVertices }), fc.constantFrom('', '-', '+'), fc.boolean())
    .chain(([size, sign, isWhole]) => {
      const vertices = each(size, (n) => `${isWhole ? sign : ''}v${n}`);
      const edges = [
        '',
        each(size - 1, (n) => `${sign}v0>v${n + 1}`),
        each(size, () => `${sign}v0>v1`),
        each(size >> 1, (n) => `${sign}v${2 * n}>v${2 * n + 1}`),
        each(2 * (size - 2), (n) => `${sign}v${n % 2}>v${2 + (n >> 1)}`),
        each(size, (n) => `${sign}v${n}>v${(n + 1) % size}`),
      ];
      return fc
        .tuple(
          fc.constantFrom(...edges),
          fc.constantFrom('', '', `${sign}v0>v0`, `${sign}v1>v0:A`, '-w', '+w'),
        )
        .map((words) => `${vertices} ${words.join(' ')}`);
    });
  return family.map((text) => positioned(figure(text)));
}
