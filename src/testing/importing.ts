import { figure } from '@workspace/figure/shorthand';
import { importFile, importFolder, type Import } from '@workspace/import/importFile';
import { identityOf } from '@workspace/notebook/identity';
import { itemsOf } from '@workspace/workspace';

export const read = (content: string | Uint8Array, name = 'G.txt'): Promise<Import> =>
  importFile(typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content), name);

/** The graphs that were read, up to isomorphism. */
export const shape = ({ workspace: { items, directed } }: Import): unknown[] =>
  items.map((item) => identityOf('graph', item.figure, directed));

export const shapeOfText = (text: string, directed = true): unknown[] => [
  identityOf('graph', figure(text), directed),
];

export const readFolder = (files: Record<string, string | Uint8Array>): Promise<Import> =>
  importFolder(
    Object.entries(files).map(([path, content]) => ({
      path,
      size: content.length,
      read: () => Promise.resolve(Buffer.from(content)),
    })),
    'Files',
  );

/** The rules that were read, up to isomorphism. */
export const ruleShapes = ({ workspace }: Import): unknown[] =>
  itemsOf(workspace, 'rule').map((item) => identityOf('rule', item.figure, workspace.directed));

export const ruleShapeOfText = (text: string): unknown[] => [identityOf('rule', figure(text), true)];
