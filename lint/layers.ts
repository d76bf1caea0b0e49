import type { Linter } from 'eslint';

/** A layer imports only from those before it. */
const LAYERS = ['engine', 'workspace', 'drawing', 'content', 'api', 'worker', 'app', 'cli'];
const LAYERS_OF_APP = ['ui', 'state', 'parts', 'views', 'shell'];
const VIEWS = ['edit', 'apply', 'compose', 'algebra', 'explore', 'simulate', 'learn'];

interface Restriction {
  readonly regex: string;
  readonly message: string;
  readonly allowTypeImports?: boolean;
}

const fromFolders = (folders: readonly string[], message: string): Restriction[] =>
  folders.length > 0 ? [{ regex: `^(\\.\\./)+(${folders.join('|')})/`, message }] : [];

const fromLater = (layer: string, layers: readonly string[]) =>
  fromFolders(layers.slice(layers.indexOf(layer) + 1), `Layers: ${layers.join(' < ')}.`);

const NODE: Restriction = { regex: '^node:', message: 'This code also runs in the browser.' };
const USER_INTERFACE: Restriction = {
  regex: '^(react|cytoscape|zustand)',
  message: 'Only the page has a user interface.',
};
const MATHEMATICS: Restriction = {
  regex:
    '/engine/(compile|graph|category|rewriting|ruleKeys|fast|analysis|stochastic/(?!model|simulation/ensemble)|algebra/(?!expression/(tokens|syntax|parser|printer|unknownNames)))|/api/|/worker/(?!client/)',
  allowTypeImports: true,
  message: 'The page computes nothing itself: ask a worker.',
};

const INNER_PARTS: Restriction[] = [
  { regex: '/canonical/(core|pendantTrees)$', message: 'These buffers belong to the quick labeller.' },
];

const STORES: Restriction = {
  regex: '^(zustand|zundo)',
  message: 'Stores live in app/state, where each has a lifetime. Use one of them, or component state.',
};

const restricted = (folder: string, patterns: readonly Restriction[]): Linter.Config => ({
  files: [`src/${folder}/**`],
  rules: {
    '@typescript-eslint/no-restricted-imports': ['error', { patterns: [...patterns, ...INNER_PARTS] }],
  },
});

const inApp = [...fromLater('app', LAYERS), NODE, MATHEMATICS];

const inLayerOfApp = (layer: string) => [
  ...inApp,
  ...fromLater(layer, LAYERS_OF_APP),
  ...(LAYERS_OF_APP.indexOf(layer) > LAYERS_OF_APP.indexOf('state') ? [STORES] : []),
];

/** Where two entries cover a file the later one holds, so each repeats those around it. */
export const layers: Linter.Config[] = [
  ...LAYERS.filter((layer) => layer !== 'app').map((layer) =>
    restricted(layer, [...fromLater(layer, LAYERS), USER_INTERFACE, ...(layer === 'cli' ? [] : [NODE])]),
  ),
  restricted('app', inApp),
  ...LAYERS_OF_APP.map((layer) => restricted(`app/${layer}`, inLayerOfApp(layer))),
  restricted('app/shell/{files,library,sharing}', [
    ...inLayerOfApp('shell'),
    ...fromFolders(['views'], 'Files, the library and links reach a view only through the state.'),
  ]),
  ...VIEWS.map((view) =>
    restricted(`app/views/${view}`, [
      ...inLayerOfApp('views'),
      ...fromFolders(
        VIEWS.filter((other) => other !== view),
        'A view imports no other: share a part, or go there through the state.',
      ),
    ]),
  ),
  {
    files: LAYERS.filter((layer) => layer !== 'app').map((layer) => `src/${layer}/**`),
    rules: { 'no-restricted-globals': ['error', 'window', 'document'] },
  },
];
