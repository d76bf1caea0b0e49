import { TextReader, Uint8ArrayWriter, ZipWriter } from '@zip.js/zip.js/lib/zip-core-custom.js';
import { escapeXml } from '@workspace/text/escapeXml';

const attr = (name, value) => `<attr name="${name}"><string>${escapeXml(value)}</string></attr>`;

/** A file of GROOVE, from words: `a>b/label` is an edge, `a/label` a loop, and `a` a node. */
export function gxl(text, settings = {}) {
  const words = text.split(' ').filter(Boolean);
  const parts = words.map((word) => /^(\w+)(?:>(\w+))?(?:\/(.*))?$/.exec(word).slice(1));
  const nodes = [...new Set(parts.flatMap(([from, to = from]) => [from, to]))];
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    '<gxl xmlns="http://www.gupro.de/GXL/gxl-1.0.dtd"><graph edgemode="directed" id="g">',
    ...Object.entries(settings).map(([name, value]) => attr(name, value)),
    ...nodes.map((id, n) => `<node id="${id}">${attr('layout', `${100 * n} ${80 * (n % 2)} 20 10`)}</node>`),
    ...parts.flatMap(([from, to = from, label]) =>
      label === undefined ? [] : `<edge from="${from}" to="${to}">${attr('label', label)}</edge>`,
    ),
    '</graph></gxl>',
  ].join('\n');
}

/** A token walks along a path of three places. */
export const WALK = {
  'system.properties': '#A walk\nstartGraph=path\nmatchInjective=true\n',
  'path.gst': gxl('p/token p>q/next q>r/next'),
  'step-on.gpr': gxl('a/del:token a>b/next b/cnew:token'),
};

export async function zipOf(files, options = {}) {
  const writer = new ZipWriter(new Uint8ArrayWriter(), { useWebWorkers: false, ...options });
  for (const [path, text] of Object.entries(files)) await writer.add(path, new TextReader(text));
  return writer.close();
}

export const inFolder = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));

/** A graph of AGG, from words: `a:A@10,20` is a node, and `e:a>b:x` an edge. Its ids start with its name. */
export function aggGraph(name, text, inNodes = '') {
  const elements = text
    .split(' ')
    .filter(Boolean)
    .map((word) => {
      const [, id, source, target, type, x, y] = /^(\w+):(?:(\w+)>(\w+):)?(\w+)(?:@(\d+),(\d+))?$/.exec(word);
      return source
        ? `<Edge ID="${name}${id}" source="${name}${source}" target="${name}${target}" type="${type}"/>`
        : `<Node ID="${name}${id}" type="${type}">${inNodes}${x ? `<NodeLayout X="${x}" Y="${y}"/>` : ''}</Node>`;
    });
  return `<Graph name="${name}">\n${elements.join('\n')}\n</Graph>`;
}

/** `a` maps a to a, and `b=a` maps b to a. */
export function aggMorphism(to, text, from = 'L') {
  const pairs = text
    .split(' ')
    .filter(Boolean)
    .map((word) => word.split('='));
  return `<Morphism>${pairs.map(([orig, image = orig]) => `<Mapping orig="${from}${orig}" image="${to}${image}"/>`).join('')}</Morphism>`;
}

export const aggCondition = (name, graph, mapping, attributes = '', tag = 'NAC') =>
  `<ApplCondition><${tag} ${attributes}>${aggGraph(name, graph)}${aggMorphism(name, mapping)}</${tag}></ApplCondition>`;

export const aggRule = (name, left, right, mapping, more = '', attributes = '') =>
  `<Rule name="${name}" ${attributes}>${aggGraph('L', left)}${aggGraph('R', right)}${aggMorphism('R', mapping)}${more}</Rule>`;

export const aggTag = (tag, value = 'true') => `<TaggedValue Tag="${tag}" TagValue="${value}"/>`;

/** Declares the node types A and B, and the edge type x. */
export const ggx = (
  body,
  { options = ['injective', 'NACs'], tags = '', types = '', attributes = '' } = {},
) => `<?xml version="1.0"?>
<Document version="1.0"><GraphTransformationSystem name="GraGra" ${attributes}>
${options.map((option) => aggTag(option)).join('')}${tags}
<Types><NodeType ID="A" name="A%:RECT:[NODE]:"/><NodeType ID="B" name="B%:RECT:[NODE]:"/>
<EdgeType ID="x" name="x%:SOLID_LINE:[EDGE]:"/>${types}</Types>
${body}
</GraphTransformationSystem></Document>`;
