import { unpack } from '../file/compression';
import { FileFault } from '../file/fileFault';
import { parseJson } from '../file/json';
import { readWorkspace, type Reading } from '../file/read';
import { decodeText, MAX_FILE_MEGABYTES, withoutFence } from '../file/text';
import { assemble } from './assemble';
import { readDot } from './dot';
import { readEdgeList } from './edgeList';
import { isGraph6, readGraph6 } from './graph6';
import { isGraphJson, readGraphJson } from './graphJson';
import { GraphmlReader } from './graphml';
import { GxlReader } from './gxl';
import { Haul } from './haul';
import { readXml } from './xml';

export interface Import extends Reading {
  /** The format's name, for people. Nothing for a workspace file. */
  readonly foreignFormat?: string;
}

const COMMENTS = /^(?:\s|\/\/.*|#.*|\/\*[^]*?\*\/)*/;
const DOT_START = /^(?:strict\s+)?(?:digraph\b(?![,;\t])|graph\b[^,;\t{]{0,200}\{)/i;
/** The format shows this early, and a regular expression should not run over a whole file. */
const HEAD_LENGTH = 20_000;

/** Reads any supported file, whose format its content tells. */
export async function importFile(file: Uint8Array<ArrayBuffer>, fileName: string): Promise<Import> {
  const startsWith = (...magic: number[]) => magic.every((byte, n) => file[n] === byte);
  if (startsWith(0x50, 0x4b, 3, 4))
    throw new FileFault('', 'this is a zip archive or a spreadsheet. Unpack it, or save the sheet as CSV.');
  const text = withoutFence(
    decodeText(
      startsWith(0x1f, 0x8b) ? await unpack(file, 'gzip', MAX_FILE_MEGABYTES, 'this gzip file') : file,
    ),
  );
  const head = text.trimStart().slice(0, HEAD_LENGTH);
  if (head === '') throw new FileFault('', 'the file is empty.');
  const start = head.replace(COMMENTS, '');

  const haul = new Haul();
  let foreignFormat = 'an edge list';
  if (/^[{[]/.test(start) && !/^[{[][?-~]{60,}\s/.test(`${start} `)) {
    const json = parseJson(text);
    if (!isGraphJson(json)) return readWorkspace(json);
    foreignFormat = 'JSON of nodes and links';
    readGraphJson(json, haul);
  } else if (/^<[?!\w]/.test(start) && !/^<\w+>[,;\t]/.test(start)) {
    readXml(text, ({ name, place }) => {
      if (name !== 'graphml' && name !== 'gxl')
        throw new FileFault(place(), `this XML is <${name}>, but only GraphML and GXL can be read.`);
      foreignFormat = name === 'gxl' ? 'GXL' : 'GraphML';
      return name === 'gxl' ? new GxlReader(haul) : new GraphmlReader(haul);
    });
  } else if (DOT_START.test(start.replace(/\/\*[^]*?\*\/|\/\/.*/g, ' '))) {
    foreignFormat = 'DOT';
    readDot(text, haul);
  } else if (/^(>>sparse6<<|:[?-~]+\s*$)/m.test(start.slice(0, 200))) {
    throw new FileFault('', 'this is sparse6. Convert it to graph6 first, as with copyg -g.');
  } else if (isGraph6(head)) {
    foreignFormat = 'graph6';
    readGraph6(text, haul);
  } else readEdgeList(text, haul);
  return { ...assemble(haul, fileName.replace(/\.gz$/i, '').replace(/\.\w+$/, '')), foreignFormat };
}
