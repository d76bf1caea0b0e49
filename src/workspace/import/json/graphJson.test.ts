import { expect, test } from 'vitest';
import { importFile } from '../importFile';

const read = (json) =>
  importFile(new Uint8Array(Buffer.from(typeof json === 'string' ? json : JSON.stringify(json))), 'G.json');

/** Such as `a:A b a>b:x`, with `-` for an undirected edge. */
function spelt({ workspace: { items, directed } }) {
  const typed = (name, type) => (type ? `${name}:${type}` : name);
  return items
    .map(({ figure: { vertices, edges } }) =>
      [
        ...vertices.map(({ id, type }) => typed(id, type)),
        ...edges.map(({ source, target, type }) => typed(source + (directed ? '>' : '-') + target, type)),
      ].join(' '),
    )
    .join(' | ');
}

const nodes = [{ id: 'a' }, { id: 'b' }];
const keys = [{ key: 'a' }, { key: 'b' }];
const [ab, ba] = [
  { source: 'a', target: 'b' },
  { source: 'b', target: 'a' },
];

test.each([
  [
    'node_link_data of a multigraph',
    '{"directed": false, "multigraph": true, "graph": {"name": "M"}, "nodes": [{"type": "A", "id": "a"}, {"id": "b"}], "links": [{"type": "x", "source": "a", "target": "b", "key": 0}, {"source": "a", "target": "b", "key": 1}, {"source": "b", "target": "b", "key": 0}]}',
    'a:A b a-b:x a-b b-b',
  ],
  [
    'adjacency_data of a multigraph',
    '{"directed": false, "multigraph": true, "graph": [["name", "M"]], "nodes": [{"type": "A", "id": "a"}, {"id": "b"}], "adjacency": [[{"type": "x", "id": "b", "key": 0}, {"id": "b", "key": 1}], [{"type": "x", "id": "a", "key": 0}, {"id": "a", "key": 1}, {"id": "b", "key": 0}]]}',
    'a:A b a-b:x a-b b-b',
  ],
  [
    'cytoscape_data with tuples',
    '{"data": [], "directed": false, "multigraph": false, "elements": {"nodes": [{"data": {"id": "(0, 0)", "value": [0, 0]}}, {"data": {"id": "(0, 1)", "value": [0, 1]}}], "edges": [{"data": {"source": [0, 0], "target": [0, 1]}}]}}',
    '[0,0] [0,1] [0,0]-[0,1]',
  ],
  [
    "Python's NaN and Infinity",
    '{"nodes": [{"id": "NaN", "type": NaN, "x": -Infinity}], "edges": [{"weight": Infinity, "source": "NaN", "target": "NaN"}]}',
    'NaN NaN>NaN',
  ],
  [
    'opposite arcs of a simple graph',
    { directed: true, multigraph: false, nodes, links: [ab, ba] },
    'a b a>b b>a',
  ],
  ['parallel links of d3', { nodes, links: [ab, ab] }, 'a b a>b a>b'],
  ['links that say their direction', [{ ...ab, directed: false }], 'a b a-b'],
  [
    "Cytoscape's interactions",
    {
      elements: [
        { data: { ...ab, interaction: 'x', shared_interaction: 'x' } },
        ...nodes.map((data) => ({ data })),
      ],
    },
    'a b a>b:x',
  ],
  ['links alone', [{ ...ab, type: 'x' }, ba], 'a b a>b:x b>a'],
  ['an undirected graph of Gephi', { options: { type: 'undirected' }, nodes: keys, edges: [ab] }, 'a b a-b'],
  [
    'undirected edges of graphology',
    {
      options: { type: 'mixed' },
      nodes: keys,
      edges: [{ ...ab, key: 'e', undirected: true, attributes: { label: 'x' } }],
    },
    'a b a-b:x',
  ],
  [
    'keys that are numbers',
    { nodes: [{ key: 1, attributes: { type: 'A' } }, { key: 0 }], edges: [{ source: 1, target: 0 }] },
    '1:A 0 1>0',
  ],
  [
    'arrows.app',
    {
      style: {},
      nodes: [
        { id: 'a', caption: '', labels: ['Cell', 'Old'], properties: {} },
        { id: 'b', labels: [] },
      ],
      relationships: [{ id: 'a', type: 'FEEDS', fromId: 'a', toId: 'b' }],
    },
    'a:Cell:Old b a>b:FEEDS',
  ],
  [
    'the JSON Graph Format',
    {
      graphs: [
        {
          directed: false,
          nodes: { a: { metadata: { type: 'A' } }, b: {} },
          edges: [{ ...ab, relation: 'x' }],
        },
        { nodes, edges: [{ ...ba, directed: false }] },
      ],
    },
    'a:A b a-b:x | a b b-a',
  ],
])('%s', async (_, json, graph) => {
  const reading = await read(json);
  expect([spelt(reading), reading.warnings]).toEqual([graph, []]);
});

test.each([
  [
    {
      directed: false,
      multigraph: false,
      nodes,
      links: [
        { ...ab, label: 'x' },
        { ...ba, label: 'y' },
      ],
    },
    'a b a-b:y',
    '"multigraph" is false',
  ],
  [
    { multigraph: true, nodes, links: [{ ...ab, key: 0 }, { ...ab, key: 0 }, ab] },
    'a b a>b a>b',
    'same ends and key',
  ],
  [
    [{ data: { id: 'a', source: 'UniProt' } }, { group: 'nodes', data: { id: 'b', ...ba } }, { data: ab }],
    'a b a>b',
    '"source" and "target" were left out',
  ],
  [{ nodes, links: [{ ...ab, data: { source: 'b' } }] }, 'a b a>b', '"data.source" was left out'],
  [{ generated_by: 'cytoscape', nodes: [{ id: 'a', color: 'red', vx: 1 }] }, 'a', 'other looks'],
  [{ graph: { nodes }, rules: 'none' }, 'a b', '"rules" was left out'],
  [{ nodes: [{ id: 'a', ID: 7 }] }, 'a', '"ID" was left out'],
  [{ nodes: keys, edges: [ab, { ...ba, undirected: true }] }, 'a b a>b b>a', 'mixes directed and undirected'],
])('what is merged or left out is said: %#', async (json, graph, warning) => {
  const reading = await read(json);
  expect([spelt(reading), reading.warnings]).toEqual([graph, [expect.stringContaining(warning)]]);
});

test.each([
  [{ nodes, connections: [ab] }, 'the list "connections" is unknown'],
  [{ nodes: [{ id: 'a', children: ['b'] }] }, 'nodes[0]: the list "children" is unknown'],
  [
    {
      nodes,
      adjacency: [
        [0, 1],
        [1, 0],
      ],
    },
    'adjacency[0]: each neighbour',
  ],
  [{ elements: [{ name: 'Helium' }] }, 'not the nodes and edges of Cytoscape'],
  [{ _subgraph_cnt: 0, objects: [], edges: [] }, "Graphviz's JSON"],
  [{ a: ['b'], b: [] }, 'JSON of other tools needs "nodes"'],
  ['{ "format": "sqpo-playground", "version": NaN }', 'line 1, column 43: "NaN" is not JSON'],
])('JSON that is not accounted for is refused: %#', (json, message) =>
  expect(read(json)).rejects.toThrow(message),
);
