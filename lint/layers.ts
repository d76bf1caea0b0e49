import type { IForbiddenRuleType as Ban } from 'dependency-cruiser';

/** A layer imports only from those before it. */
const LAYERS = ['engine', 'workspace', 'drawing', 'content', 'api', 'worker', 'app', 'cli'];
const LAYERS_OF_APP = ['ui', 'state', 'parts', 'views', 'shell'];

/** What the page may take only types from. */
export const MATHEMATICS = [
  /^src\/engine\/compile/,
  /^src\/engine\/(graph|category|rewriting|ruleKeys|fast|analysis)\//,
  /^src\/engine\/squares\/(?!square\.)/,
  /^src\/engine\/stochastic\/(?!model|simulation\/ensemble)/,
  /^src\/engine\/algebra\/(?!expression\/(tokens|functions|syntax|parser|printer|unknownNames))/,
  /^src\/api\//,
  /^src\/worker\/(?!client\/)/,
];

const inOrder = (name: string, folder: string, layers: readonly string[]): Ban[] =>
  layers.slice(0, -1).map((layer, n) => ({
    name,
    comment: `Layers: ${layers.join(' < ')}.`,
    from: { path: `^${folder}/${layer}/` },
    to: { path: `^${folder}/(${layers.slice(n + 1).join('|')})/` },
  }));

export const BANS: Ban[] = [
  ...inOrder('layers', 'src', LAYERS),
  ...inOrder('layers-of-app', 'src/app', LAYERS_OF_APP),
  {
    name: 'command',
    comment: 'The command is a client of the library.',
    from: { path: '^src/cli/' },
    to: { path: '^src/(?!api/|cli/)' },
  },
  {
    name: 'views',
    comment: 'A view imports no other: share a part, or go there through the state.',
    from: { path: '^src/app/views/([^/]+)/' },
    to: { path: '^src/app/views/[^/]+/', pathNot: '^src/app/views/$1/' },
  },
  {
    name: 'shell',
    comment: 'Files, the library and links reach a view only through the state.',
    from: { path: '^src/app/shell/(files|library|sharing)/' },
    to: { path: '^src/app/views/' },
  },
  {
    name: 'node',
    comment: 'This code also runs in the browser.',
    from: { pathNot: '^src/cli/' },
    to: { dependencyTypes: ['core'] },
  },
  {
    name: 'user-interface',
    comment: 'Only the page has a user interface.',
    from: { pathNot: '^src/app/' },
    to: { path: 'node_modules/(@types/)?(react|cytoscape|zustand)' },
  },
  {
    name: 'stores',
    comment: 'Stores live in app/state, where each has a lifetime. Use one of them, or component state.',
    from: { path: '^src/app/(parts|views|shell)/' },
    to: { path: 'node_modules/(zustand|zundo)/' },
  },
  {
    name: 'labeller',
    comment: 'These buffers belong to the quick labeller.',
    from: { pathNot: '^src/engine/graph/canonical/' },
    to: { path: '^src/engine/graph/canonical/(core|pendantTrees)\\.ts' },
  },
  {
    name: 'unresolved',
    comment: 'No other rule can judge an import that leads nowhere.',
    from: {},
    to: { couldNotResolve: true },
  },
];
