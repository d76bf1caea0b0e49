import fc from 'fast-check';
import { range } from '@engine/arrays';
import { breachIn } from '@engine/rewriting/validity';
import { Translator } from '@workspace/figure/translation';
import { readWorkspace } from '@workspace/file/read';
import { itemsOf, theoryOf } from '@workspace/workspace';
import { meter } from './notation';
import { asStart } from '@workspace/figure/start';

// Workspace files that use the whole rule language: sets of types, a type graph, nested conditions, rules as constraints.

const VERTEX_TYPES = [
  { type: 'T', abstract: true },
  { type: 'A', extends: ['T'] },
  { type: 'B', extends: ['T'] },
  { type: 'C', extends: ['B'] },
];

class Dice {
  next = 0;
  ids = 0;

  constructor(readonly throws) {}

  below = (count) => this.throws[this.next++ % this.throws.length] % count;
  chance = (percent) => this.below(100) < percent;
  of = (...items) => items[this.below(items.length)];
  some = (most, make) => range(this.below(most + 1)).map(make);
  id = (letter) => `${letter}${++this.ids}`;
}

class FileMaker {
  constructor(
    readonly dice: Dice,
    readonly has,
  ) {}

  exact(list) {
    if (!this.has.sets) return {};
    return { type: list === 'vertices' ? this.dice.of('A', 'B', 'C') : this.dice.of('r', 'r', 's') };
  }

  matched(list) {
    const { dice, has } = this;
    if (!has.sets || dice.chance(20)) return this.exact(list);
    if (list === 'edges') return dice.of({ anyBut: [] }, { anyBut: ['s'] }, { anyOf: ['s', 'r'] });
    const all = has.typeGraph ? { type: 'T' } : { anyBut: [] };
    return dice.of(all, all, all, { anyOf: ['A', 'B'] }, { anyBut: ['A'] }, { anyOf: ['B'] });
  }

  edges(vertices, most, type) {
    const { dice } = this;
    const end = () => dice.of(...vertices).id;
    return vertices.length === 0
      ? []
      : dice.some(most, () => ({ id: dice.id('e'), source: end(), target: end(), ...type() }));
  }

  graph() {
    const vertices = range(2 + this.dice.below(3)).map(() => ({
      id: this.dice.id('v'),
      ...this.exact('vertices'),
    }));
    return { vertices, edges: this.edges(vertices, 5, () => this.exact('edges')) };
  }

  pattern(outer, depth) {
    const { dice, has } = this;
    const own =
      dice.chance(50) || outer.vertices.length === 0
        ? [{ id: dice.id('x'), ...this.matched('vertices') }]
        : [];
    const vertices = [...outer.vertices, ...own];
    const edges = this.edges(vertices, 1, () => this.matched('edges'));
    const tested = (list) => {
      if (!has.sets || outer[list].length === 0 || !dice.chance(20)) return [];
      const { id, source, target } = dice.of(...outer[list]);
      return [{ id, source, target, anyOf: list === 'vertices' ? dice.of(['A'], ['B', 'C']) : ['r'] }];
    };
    const pattern = { vertices: [...own, ...tested('vertices')], edges: [...edges, ...tested('edges')] };
    if (own.length + edges.length === 0)
      edges.push({
        id: dice.id('e'),
        source: dice.of(...vertices).id,
        target: dice.of(...vertices).id,
        ...this.matched('edges'),
      });
    return {
      ...pattern,
      edges: [...new Set([...pattern.edges, ...edges])],
      ...(dice.chance(45) && this.condition({ vertices, edges: [...outer.edges, ...edges] }, depth - 1)),
    };
  }

  condition(outer, depth) {
    if (depth === 0) return {};
    const one = () => this.pattern(outer, depth);
    const kind = this.has.nesting
      ? this.dice.of('forbid', 'forbid', 'require', 'require', 'either', 'both')
      : 'forbid';
    if (kind === 'both') return { forbid: [one()], require: [one()] };
    return kind === 'either' ? { require: [[one(), one()]] } : { [kind]: [one()] };
  }

  rule(name) {
    const { dice, has } = this;
    const vertices = range(dice.of(0, 1, 1, 1, 2, 2)).map(() => ({
      id: dice.id('v'),
      ...this.matched('vertices'),
    }));
    const input = { vertices, edges: this.edges(vertices, 1, () => this.matched('edges')) };
    const after = (list) => (element) =>
      has.sets && dice.chance(20)
        ? { id: element.id, source: element.source, target: element.target, ...this.exact(list) }
        : element;
    const kept = vertices.filter(() => dice.chance(80));
    const hasEnds = ({ source, target }) =>
      [source, target].every((end) => kept.some(({ id }) => id === end));
    const keptEdges = input.edges.filter((edge) => hasEnds(edge) && dice.chance(60));
    const output = { vertices: kept.map(after('vertices')), edges: keptEdges.map(after('edges')) };
    const images = ({ id, source, target }) => ({ id, source, target, input: id, output: id });
    const context = { vertices: kept.map(images), edges: keptEdges.map(images) };
    if (has.cloning && kept.length > 0 && dice.chance(50)) {
      const id = dice.id('c');
      output.vertices.push(after('vertices')({ ...kept[0], id }));
      context.vertices.push({ id, input: kept[0].id, output: id });
    } else if (has.merging && kept.length === 2 && keptEdges.length === 0) {
      output.vertices = [{ id: kept[0].id, ...this.exact('vertices') }];
      context.vertices[1].output = kept[0].id;
    }
    if (dice.chance(30)) output.vertices.push({ id: dice.id('n'), ...this.exact('vertices') });
    output.edges.push(
      ...this.edges(output.vertices, 2, () => (has.sets ? { type: dice.of('r', 's') } : {})).slice(0, 1),
    );
    return {
      name,
      input,
      output,
      context,
      ...(dice.chance(65) && this.condition(input, has.nesting ? 2 : 1)),
    };
  }

  constraint() {
    const input = { vertices: [{ id: 'a', ...this.matched('vertices') }], edges: [] };
    return {
      name: 'Never',
      input,
      output: input,
      ...this.condition(input, 1),
      matches: this.dice.of('injective', 'any'),
    };
  }

  typeGraph(directed) {
    const { dice } = this;
    const bounds = directed ? dice.of({}, {}, { out: [0, 1] }, { in: [0, 2] }, { in: [1, null] }) : {};
    const edges = [
      { type: 'r', source: 'T', target: 'T' },
      { type: 's', source: dice.of('T', 'B'), target: dice.of('T', 'A'), ...bounds },
    ];
    return { vertices: VERTEX_TYPES, edges };
  }
}

function fileFrom(throws, choices) {
  const dice = new Dice(throws);
  const [directed, semantics] = [dice.chance(75), dice.of('sqpo', 'sqpo', 'dpo', 'spo')];
  const sets = dice.chance(65);
  const parallelEdges = dice.chance(15) ? 'merged' : 'kept';
  const has = {
    sets,
    typeGraph: sets && dice.chance(50),
    nesting: !sets || dice.chance(60),
    cloning: semantics === 'sqpo' && dice.chance(40),
    merging: directed && parallelEdges === 'kept' && dice.chance(30),
    constraint: dice.chance(20),
    ...choices,
  };
  const maker = new FileMaker(dice, has);
  return JSON.parse(
    JSON.stringify({
      ...{ format: 'sqpo-playground', version: 3, directed, semantics, parallelEdges },
      matches: dice.chance(15) ? 'any' : 'injective',
      typeGraph: has.typeGraph ? maker.typeGraph(directed) : undefined,
      rules: [
        ...['A', 'B', 'C'].map((name) => maker.rule(name)),
        ...(has.constraint ? [maker.constraint()] : []),
      ],
      constraints: has.constraint ? ['Never'] : [],
      graphs: range(6).map((n) => ({ name: `X${n}`, ...maker.graph() })),
    }),
  );
}

/** A file with the rules A, B and C, the workspace that it is read as, and the names of its valid graphs. */
export const languageWorlds = (choices = {}) =>
  fc
    .noShrink(fc.noBias(fc.array(fc.nat(9999), { minLength: 600, maxLength: 600 })))
    .map((throws) => {
      const file = fileFrom(throws, choices);
      const { workspace } = readWorkspace(structuredClone(file));
      const translator = new Translator(
        theoryOf(workspace),
        workspace.items.map(({ figure }) => figure),
      );
      const isValid = ({ figure }) =>
        !breachIn(translator.graph(asStart(figure, workspace)), translator.theory.constraints, meter);
      const hosts = itemsOf(workspace, 'graph')
        .filter(isValid)
        .map(({ name }) => name);
      return { file, workspace, hosts, [fc.toStringMethod]: () => JSON.stringify(file) };
    })
    .filter(({ hosts }) => hosts.length > 0);

/** No valid graph has an A, since each needs two of its own. That is no plain contradiction. */
export const ENDLESS_TYPES = {
  vertices: [{ type: 'A' }, { type: 'F' }],
  edges: [{ type: '', source: 'A', target: 'A', out: [2, 2], in: [0, 1] }],
};
