import fc from 'fast-check';
import { expect, test } from 'vitest';
import { aggCondition, aggGraph, aggMorphism, aggRule, aggTag, ggx } from '@testing/grammarFiles';
import { assignments, expectSameSteps, graphCount } from '@testing/importedGrammars';
import { read } from '@testing/importing';
import { often, runs } from '@testing/properties';
import { itemsOf } from '@workspace/workspace';

const USUAL = ['injective', 'NACs', 'PACs', 'GACs'];
const grammar = (start, body, settings) =>
  read(ggx(aggGraph('G', start) + body, { options: USUAL, ...settings }), 'game.ggx');

const elementsOf = ({ nodes, edges }) => [...nodes, ...edges];
const words = (...graphs) =>
  graphs
    .flatMap(elementsOf)
    .map(({ id, source, target, type }) => (source ? `${id}:${source}>${target}:${type}` : `${id}:${type}`))
    .join(' ');

/** AGG's steps by brute force. What a condition adds matches nothing that another element does. */
function aggSteps({ left, deleted, added, conditions }, options, graph) {
  const matches = (base, part, isInjective) =>
    assignments(
      base,
      elementsOf(part).map(({ id }) => id),
      (id, map) => {
        const { source, target, type } = elementsOf(part).find((one) => one.id === id);
        return elementsOf(graph)
          .filter(
            (one) => one.type === type && one.source === map.get(source) && one.target === map.get(target),
          )
          .map((one) => one.id)
          .filter((image) => !isInjective || ![...map.values()].includes(image));
      },
    );
  return matches(new Map(), left, options.includes('injective')).flatMap((match) => {
    if (conditions.some(({ tag, part }) => matches(match, part, true).length > 0 === (tag === 'NAC')))
      return [];
    const origins = (image) => [...match.keys()].filter((id) => match.get(id) === image);
    const gone = deleted.map((id) => match.get(id));
    const mayShare = (ids) =>
      ids.length < 2 || (!options.includes('dangling') && ids.every((id) => deleted.includes(id)));
    if (options.includes('identification') && !gone.map(origins).every(mayShare)) return [];
    const dangles = ({ source, target }) => gone.includes(source) || gone.includes(target);
    if (
      options.includes('dangling') &&
      graph.edges.some((edge) => dangles(edge) && origins(edge.id).length === 0)
    )
      return [];
    const stamp = elementsOf(graph)
      .map(({ id }) => id)
      .join('');
    const created = added.edges.map(({ id, source, target, type }) => ({
      id: id + stamp,
      source: match.get(source),
      target: match.get(target),
      type,
    }));
    return {
      nodes: graph.nodes.filter(({ id }) => !gone.includes(id)),
      edges: [...graph.edges, ...created].filter((edge) => !gone.includes(edge.id) && !dangles(edge)),
    };
  });
}

const parts = (prefix, around, fewestNodes, mostNodes, mostEdges) =>
  fc
    .array(fc.constantFrom('A', 'A', 'A', 'B'), { minLength: fewestNodes, maxLength: mostNodes })
    .chain((types) => {
      const nodes = types.map((type, n) => ({ id: `${prefix}${n}`, type }));
      const end = fc.constantFrom(...[...around, ...nodes].map(({ id }) => id));
      return fc.array(fc.tuple(end, end), { maxLength: mostEdges }).map((ends) => ({
        nodes,
        edges: ends.map(([source, target], n) => ({ id: `${prefix}e${n}`, source, target, type: 'x' })),
      }));
    });

const rules = parts('l', [], 1, 3, 2).chain((left) =>
  fc.subarray(elementsOf(left).slice(1)).chain((chosen) => {
    const goes = (one) => chosen.some(({ id }) => [one.id, one.source, one.target].includes(id));
    const kept = {
      nodes: left.nodes.filter((one) => !goes(one)),
      edges: left.edges.filter((one) => !goes(one)),
    };
    const condition = (prefix) =>
      fc.record({ tag: fc.constantFrom('NAC', 'PAC'), part: parts(prefix, left.nodes, 0, 1, 1) });
    return fc.record({
      left: fc.constant(left),
      kept: fc.constant(kept),
      deleted: fc.constant(
        elementsOf(left)
          .filter(goes)
          .map(({ id }) => id),
      ),
      added: parts('r', kept.nodes, 0, 0, 1),
      conditions: fc.tuple(condition('c'), condition('d')).chain((both) => fc.subarray(both)),
    });
  }),
);

test('a grammar takes the steps that AGG does, and does so once it has been saved', () =>
  fc.assert(
    fc.asyncProperty(
      rules,
      parts('g', [], 3, 3, 4),
      fc.subarray(['injective', 'dangling', 'identification']),
      async (rule, start, options) => {
        const ids = (graph) =>
          elementsOf(graph)
            .map(({ id }) => id)
            .join(' ');
        const conditions = rule.conditions.map(({ tag, part }, n) =>
          aggCondition(`C${n}`, words(rule.left, part), ids(rule.left), '', tag),
        );
        const { workspace, leftOut } = await grammar(
          words(start),
          aggRule('p', words(rule.left), words(rule.kept, rule.added), ids(rule.kept), conditions.join('')),
          { options: [...options, 'NACs', 'PACs'] },
        );
        expect(leftOut).toEqual([]);
        const count = expectSameSteps(workspace, start, (graph) => aggSteps(rule, options, graph));
        often(0.1, 'several graphs', count > 1);
        often(0.01, 'several graphs by a rule in cases', count > 1 && itemsOf(workspace, 'rule').length > 1);
      },
    ),
    { numRuns: runs(300) },
  ));

const drop = (more, attributes) => aggRule('drop', 'a:A', '', '', more, attributes);
const nested = (name, graph, mapping, { from = 'L', attributes = '', inner = '' } = {}) =>
  `<NestedAC ${attributes}>${aggGraph(name, graph)}${aggMorphism(name, mapping, from)}${inner && `<ApplCondition>${inner}</ApplCondition>`}</NestedAC>`;
const looped = (attributes) => nested('I', 'b:B f:b>b:x', 'b', { from: 'N', attributes });
const conditions = (attributes) =>
  `<ApplCondition>${nested('O', 'c:B', '', { attributes: 'enabled="false"' })}${nested('N', 'a:A b:B e:a>b:x', 'a', { inner: looped(attributes) })}${nested('M', 'a:A e:a>a:x', 'a')}</ApplCondition>`;

// p has a B with a loop and one without, q has just one with a loop, and r has a loop itself.
const THREE = 'p:A q:A r:A s:B t:B e:s>s:x f:p>s:x g:p>t:x h:q>s:x i:r>r:x';

test.each([
  ['true', '', 1],
  ['false', '', 8],
  ['1', '', 4],
  ['1', 'formula="(!1)"', 2],
  ['( 1 | 2 )', '', 8],
  ['( A( 1 ) &amp; (!2) )', '', 2],
  ['A( 1 )', '', 4],
  ['2 | 1 &amp; !2', '', 4],
  ['F', '', 1],
])('the formula %s, with %s inside, reaches %d graphs', async (formula, inner, count) =>
  expect(graphCount(await grammar(THREE, drop(conditions(inner), `formula="${formula}"`)))).toBe(count),
);

test.each([
  ['NAC', 'NACs', 4],
  ['PAC', 'PACs', 2],
])('a %s holds only under the option %s', async (tag, option, count) => {
  const rule = drop(aggCondition('N', 'a:A e:a>a:x', 'a', '', tag));
  const counts = [[option], []].map(async (options) => graphCount(await grammar(THREE, rule, { options })));
  expect(await Promise.all(counts)).toEqual([count, 8]);
});

const typed = (level, inGraph = '') => ({
  types: `<NodeType ID="C" name="C"><Parent pID="A"/></NodeType><Graph kind="TG"><Node ID="ta" type="A"/><Node ID="tc" type="C"/>${inGraph}</Graph>`,
  tags: aggTag('TypeGraphLevel', level),
});
const EDGE = (bounds) => `<Node ID="tb" type="B"/><Edge ID="te" source="ta" target="tb" type="x" ${bounds}/>`;
const LINK = aggRule(
  'link',
  'a:A b:B',
  'a:A b:B e:a>b:x',
  'a b',
  aggCondition('N', 'a:A b:B e:a>b:x', 'a b'),
);
const CUT = aggRule('cut', 'a:A b:B e:a>b:x', 'a:A b:B', 'a b');
const GROW = aggRule('grow', '', 'b:B', '');

test.each([
  [4, 'a:A c:C', drop(), typed('ENABLED')],
  [4, 'a:A c:C', drop(), typed('DISABLED')],
  [2, 'a:A c:C', drop(aggCondition('N', 'a:C', 'a')), typed('ENABLED')],
  [2, 'a:A c:C', drop(aggCondition('N', 'a:C', 'a')), typed('DISABLED')],
  [3, 'c:C s:B t:B', LINK, typed('ENABLED', EDGE('targetmax="1"'))],
  [2, 'c:C s:B t:B', LINK, typed('ENABLED_MAX', EDGE('targetmax="1"'))],
  [3, 'c:C s:B t:B', LINK, typed('ENABLED_MAX', EDGE('sourcemax="1"'))],
  [2, 'c:C s:B e:c>s:x', CUT, typed('ENABLED_MAX', EDGE('targetmin="1"'))],
  [1, 'c:C s:B e:c>s:x', CUT, typed('ENABLED_MAX_MIN', EDGE('targetmin="1"'))],
  [3, '', GROW, typed('ENABLED_MAX', '<Node ID="tb" type="B" sourcemax="2"/>')],
  [
    2,
    'a:B b:B c:B',
    aggRule('p', 'b:B', '', ''),
    typed('ENABLED_MAX_MIN', '<Node ID="tb" type="B" sourcemin="2"/>'),
  ],
  [2, 'a:A b:B', aggRule('p', 'a:A b:B', 'a:A b:B e:a>b:x', 'a b'), { attributes: 'parallel="false"' }],
  [2, 'a:A', aggRule('p', 'a:A', 'a:A e:a>a:x', 'a'), { attributes: 'parallel="false"' }],
])('%# reaches %d graphs under its types', async (count, start, rule, settings) =>
  expect(graphCount(await grammar(start, rule, settings))).toBe(count),
);

const atom = (name, premise, conclusion, mapping) =>
  `<Graphconstraint_Atomic name="${name}"><Premise>${aggGraph(`P${name}`, premise)}</Premise><Conclusion>${aggGraph(name, conclusion)}${aggMorphism(name, mapping, `P${name}`)}</Conclusion></Graphconstraint_Atomic>`;
const constraints = (formula) =>
  `<Constraints>${atom('Fed', 'a:A', 'a:A b:B e:a>b:x', 'a')}${atom('Loop', '', 'a:A e:a>a:x', '')}<Formula name="F" enabled="true" f="${formula}"/></Constraints>`;

test.each([
  ['1', ['consistency'], 3],
  ['1', [], 4],
  ['1', ['consistencyCheckAfterGraphTrafo'], 4],
  ['( 1 &amp; (!2) )', ['consistency'], 3],
  ['( 1 | (!2) )', ['consistency'], 4],
  ['2', [], 1],
])('the constraint %s under %j leaves %d graphs', async (formula, more, count) => {
  const start = 'a:A b:B e:a>b:x f:a>b:x g:a>b:x';
  expect(graphCount(await grammar(start, CUT + constraints(formula), { options: [...USUAL, ...more] }))).toBe(
    count,
  );
});

test("AGG's priority 1 goes first, and its 0 last", async () => {
  const body = ['2', '0', '1']
    .map((rank, n) => aggRule(`p${n}`, 'a:A', '', '', aggTag('priority', rank)))
    .join('');
  const priorities = async (options) =>
    (await grammar('a:A', body, { options })).workspace.grammar.priorities;
  expect(Object.fromEntries(await priorities(['priority']))).toEqual({ p0: 1, p2: 2 });
  expect(await priorities([])).toBeUndefined();
});
