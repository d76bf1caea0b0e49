import { columnOf } from './cells';
import type { Row } from './rows';

// Gephi writes its tables in the language of its menus.

/** Its headings for the two ends, as `wordOf` gives them. */
export const GEPHI_ENDS = [
  ['ursprung', 'ziel'],
  ['origen', 'destino'],
  ['origem', 'destino'],
  ['sorgente', 'destinazione'],
  ['bron', 'doel'],
  ['zdroj', 'cíl'],
  ['源', '目标'],
];

/** Its headings for the direction, and for what is the type here. */
export const GEPHI_DIRECTIONS = ['type', 'typ', 'tipo', 'tür', '类型'];
export const GEPHI_KINDS = ['kind', 'prédicat', 'clase', 'druh', '种类'];

/** Whether a table has the columns of Gephi's edges, of which the third is the direction in whatever words. */
export const hasGephiDirection = (words: readonly string[], body: readonly Row[]): boolean =>
  /^source,target,type,(kind,)?id,label,/.test(words.join()) && new Set(columnOf(body, 2)).size <= 2;
