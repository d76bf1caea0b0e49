import { instance } from '@viz-js/viz';
import { readXml } from '@workspace/import/xml/xml';

export const graphviz = await instance();

/** The lines of text in Graphviz's picture of a DOT file. */
export function drawnTexts(dot: string): string[] {
  const texts: string[] = [];
  readXml(graphviz.renderString(dot, { format: 'svg' }), () => ({
    open: () => undefined,
    close: ({ name, text }) => name === 'text' && texts.push(text),
  }));
  return texts;
}
