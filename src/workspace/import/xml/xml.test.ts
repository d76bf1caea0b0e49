import { describe, expect, test } from 'vitest';
import { read, shape, shapeOfText } from '@testing/importing';

const graphml = (keys, body) => `<graphml>${keys}<graph edgedefault="directed">${body}</graph></graphml>`;
const gxl = (body) => `<gxl><graph id="G">${body}</graph></gxl>`;
const attr = (name, value, inner = '') => `<attr name="${name}">${inner}<string>${value}</string></attr>`;
const TYPE = '<key id="t" for="all" attr.name="type"/>';
const LOOP = '<node id="a"/><edge id="e" source="a" target="a"/>';
const GXL_LOOP = '<node id="a"/><edge id="e" from="a" to="a"/>';
const SCHEMA = `<graph id="S" edgemode="undirected"><type xlink:href="http://www.gupro.de/GXL/gxl-1.0.gxl#gxl-1.0"/>
<node id="Host">${attr('name', 'Host')}</node></graph>`;

test.each([
  [
    'data of a port',
    graphml(TYPE, '<node id="a"><data key="t">A</data><port name="p"><data key="t">P</data></port></node>'),
    'a:A',
    'ports',
  ],
  [
    'a default for edges',
    graphml('<key id="t" for="edge" attr.name="type"><default>x</default></key>', LOOP),
    'a>a:x',
  ],
  [
    'a default for ports',
    graphml('<key id="t" for="port" attr.name="type"><default>x</default></key>', LOOP),
    'a>a',
  ],
  [
    'a default for all, and empty data',
    graphml(
      '<key id="t" attr.name="type"><default>x</default></key>',
      `${LOOP}<node id="b"><data key="t"/></node>`,
    ),
    'a:x b a>a:x',
  ],
  [
    'two keys of one id',
    graphml(
      '<key id="k" for="node" attr.name="type"/><key id="k" for="edge" attr.name="weight"/>',
      '<node id="a"><data key="k">A</data></node><edge source="a" target="a"><data key="k">2</data></edge>',
    ),
    'a:A a>a',
    '"weight"',
  ],
  [
    'a key at the end',
    `<graphml><graph><node id="a"><data key="t">A</data></node></graph>${TYPE}</graphml>`,
    'a:A',
  ],
  [
    "Gephi's labels",
    graphml(
      '<key id="l" for="edge" attr.name="Edge Label"/>',
      '<node id="a"/><edge source="a" target="a"><data key="l">x</data></edge>',
    ),
    'a>a:x',
  ],
  [
    'a graph in data',
    graphml(TYPE, '<node id="a"><data key="t"><graph><node id="b"/></graph></data></node>'),
    'a',
    '"type"',
  ],
  [
    'a hyperedge',
    graphml(TYPE, `${LOOP}<hyperedge><data key="t">x</data><endpoint node="a"/></hyperedge>`),
    'a>a',
    'hyperedges were left out',
  ],
  [
    "TinkerPop's labels",
    graphml(
      '<key id="labelV" for="node" attr.name="labelV"/><key id="labelE" for="edge" attr.name="labelE"/>',
      '<node id="a"><data key="labelV">A</data></node><edge source="a" target="a"><data key="labelE">x</data></edge>',
    ),
    'a:A a>a:x',
  ],
  [
    "Cytoscape's interaction",
    graphml('', '<node id="a"/><edge source="a" target="a"><data key="interaction">x</data></edge>'),
    'a>a:x',
  ],
  [
    "Neo4j's labels",
    graphml('', '<node id="a" labels=":A"/><edge source="a" target="a" label="x"/>'),
    'a:A a>a:x',
  ],
  ['an unknown attribute', graphml('', '<node id="a" isStart="true"/>'), 'a', '"isStart"'],
  ['an order of edges', gxl('<node id="a"/><edge from="a" to="a" toorder="1"/>'), 'a>a', '"toorder"'],
  ['a schema', `<gxl>${SCHEMA}<graph id="G">${GXL_LOOP}</graph></gxl>`, 'a>a', /^the schema[^"]*$/],
  ['a description', graphml('', '<node id="a"><desc>first</desc></node>'), 'a', '"desc"'],
  ['a misspelt element', graphml('', `${LOOP}<egde source="a" target="a"/>`), 'a>a', '"egde"'],
  [
    'nested attributes',
    gxl(`<node id="a">${attr('font', 'Times', attr('type', 'bold'))}</node>`),
    'a',
    '"font.type"',
  ],
  [
    'a type with attributes',
    gxl(`<node id="a">${attr('type', 'A', attr('x', 'no'))}</node>`),
    'a:A',
    '"type.x"',
  ],
  [
    'an attribute with a type',
    gxl(`<node id="a">${attr('city', 'Rome', '<type xlink:href="#Name"/>')}</node>`),
    'a',
    '"city"',
  ],
  ['a type from a schema', gxl('<node id="a"><type xlink:href="schema.gxl#%41"/></node>'), 'a:A'],
  [
    'a list as a type',
    gxl('<node id="a"><attr name="type"><seq><string>A</string></seq></attr></node>'),
    'a',
    '"type"',
  ],
  [
    'a relation in a node',
    gxl(`<node id="a"><graph id="H"><rel>${attr('type', 'R')}<relend target="a"/></rel></graph></node>`),
    'a',
    'hyperedges',
  ],
  ['an edge at an edge', gxl(`${GXL_LOOP}<edge from="a" to="e"/>`), 'a>a', 'end at other edges'],
])('XML with %s', async (_, text, graph, warning = /^$/) => {
  const reading = await read(text);
  expect(shape(reading)).toEqual(shapeOfText(graph));
  expect(reading.warnings.join()).toMatch(warning);
});

test('a nested graph that does not say is as directed as the outer one', async () => {
  const text = `<graphml><graph edgedefault="undirected"><node id="g"><graph>${LOOP}</graph></node></graph></graphml>`;
  expect(shape(await read(text))).toEqual(shapeOfText('g a>a', false));
});

test('graphonline gives names, positions, types and direction', async () => {
  const { workspace, warnings } = await read(`<graphml><graph id="Graph" uidGraph="2">
    <node positionX="100" positionY="80" id="0" mainText="a" upText="" size="30"/><node id="1" mainText="b"/>
    <edge source="0" target="1" isDirect="false" weight="4" text="x"/></graph></graphml>`);
  expect(workspace.directed).toBe(false);
  expect(workspace.items[0].figure).toMatchObject({
    vertices: [{ id: 'a', at: { x: 100, y: 80 } }, { id: 'b' }],
    edges: [{ source: 'a', target: 'b', type: 'x' }],
  });
  expect(warnings).toEqual([expect.stringContaining('looks'), 'the edge attribute "weight" was left out.']);
});

const classicArrows = (source, target) =>
  `<y:PolyLineEdge><y:Arrows source="${source}" target="${target}"/></y:PolyLineEdge>`;
const SHARED = `<data key="SharedData"><y:SharedData><yjs:Arrow x:Key="1" type="TRIANGLE"/><yjs:Arrow x:Key="2" type="NONE"/>
<yjs:PolylineEdgeStyle x:Key="3" sourceArrow="{y:GraphMLReference 1}" targetArrow="{y:GraphMLReference 2}"/></y:SharedData></data>`;

test.each([
  [classicArrows('none', 'standard'), 'a>b', true],
  [classicArrows('delta', 'none'), 'b>a', true],
  [classicArrows('none', 'none'), 'a>b', false],
  [classicArrows('standard', 'standard'), 'a>b', false],
  ['<yjs:PolylineEdgeStyle/>', 'a>b', false],
  ['<yjs:PolylineEdgeStyle targetArrow="DEFAULT"/>', 'a>b', true],
  [
    '<yjs:ArcEdgeStyle><yjs:ArcEdgeStyle.sourceArrow><yjs:Arrow/></yjs:ArcEdgeStyle.sourceArrow></yjs:ArcEdgeStyle>',
    'b>a',
    true,
  ],
  ['<y:GraphMLReference ResourceKey="3"/>', 'b>a', true],
])("yEd's arrowheads give the direction: %#", async (style, edge, directed) => {
  const body = `<node id="a" type="A"/><node id="b"/><edge source="a" target="b"><data key="EdgeStyle">${style}</data></edge>`;
  expect(shape(await read(graphml(SHARED, body)))).toEqual(shapeOfText(`a:A ${edge}`, directed));
});

const BOX = (x) => `x="${x}" y="20" width="40" height="60"`;
const classicLook = (label, x) =>
  `<y:Geometry ${BOX(x)}/><y:NodeLabel>${label}<y:LabelModel/>\n</y:NodeLabel>`;
const liveLabel = (text) =>
  `<x:List><y:Label><y:Label.Text><![CDATA[${text}]]></y:Label.Text></y:Label></x:List>`;
const liveBox = (x) => `<y:RectD X="${x}" Y="20" Width="40" Height="60"/>`;

const YED = {
  yEd: (label) =>
    graphml(
      '<key id="n" for="node" yfiles.type="nodegraphics"/><key id="e" for="edge" yfiles.type="edgegraphics"/>',
      `<node id="n0" yfiles.foldertype="group"><data key="n"><y:ProxyAutoBoundsNode><y:Realizers active="0">
        <y:GroupNode>${classicLook('Team', 0)}</y:GroupNode><y:GroupNode>${classicLook('Folder', 900)}</y:GroupNode>
      </y:Realizers></y:ProxyAutoBoundsNode></data>
      <graph><node id="n0::n0"><data key="n"><y:ShapeNode>${classicLook(label, 100)}</y:ShapeNode></data></node></graph></node>
      <edge source="n0::n0" target="n0"><data key="e"><y:ArcEdge><y:EdgeLabel>in<y:LabelModel/></y:EdgeLabel></y:ArcEdge></data></edge>`,
    ),
  'yEd Live': (label) =>
    graphml(
      ['NodeLabels', 'NodeGeometry', 'NodeViewState', 'EdgeLabels']
        .map((name, n) => `<key id="d${n}" attr.name="${name}"/>`)
        .join(''),
      `<node id="n0"><data key="d0">${liveLabel('Team')}</data><data key="d1">${liveBox(0)}</data>
      <data key="d2"><y:FolderNodeState><y:FolderNodeState.Layout>${liveBox(900)}</y:FolderNodeState.Layout></y:FolderNodeState></data>
      <graph><node id="n0::n0"><data key="d0">${liveLabel(label)}</data><data key="d1">${liveBox(100)}</data></node></graph></node>
      <edge source="n0::n0" target="n0"><data key="d3"><x:List><y:Label Text="in"/></x:List></data></edge>`,
    ),
};

describe.each(Object.entries(YED))('%s', (_, file) => {
  test('gives names, positions and the types of edges', async () =>
    expect((await read(file('Ada'))).workspace.items[0].figure).toMatchObject({
      vertices: [
        { id: 'Team', type: '', at: { x: 20, y: 50 } },
        { id: 'Ada', type: '', at: { x: 120, y: 50 } },
      ],
      edges: [{ source: 'Ada', target: 'Team', type: 'in' }],
    }));

  test('keeps its ids where labels repeat', async () => {
    const { workspace, warnings } = await read(file('Team'));
    expect(workspace.items[0].figure.vertices.map(({ id }) => id)).toEqual(['n0', 'n0::n0']);
    expect(warnings.join()).toContain('labels of vertices were left out');
  });
});

test.each([
  ['<!DOCTYPE g [<!ENTITY x "y">]><graphml><graph><node id="&x;"/></graph></graphml>', 'never expanded'],
  [graphml('', '<edge source="a" target="b"/>'), 'its source "a" is not a vertex'],
  [`<gxl>${SCHEMA}</gxl>`, 'this is a GXL schema'],
  ['<graphml><graph/><node id="a"/></graphml>', 'is in no <graph>'],
  [`<graphml><graph>${LOOP}</graph><key id="type"><default>A</default></key></graphml>`, 'Move it above'],
])('a bad file is refused: %#', (content, message) => expect(read(content)).rejects.toThrow(message));
