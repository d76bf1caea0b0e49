import { FileFault } from '../file/fileFault';
import { parseJson } from '../file/json/json';
import { readWorkspace, type Reading } from '../file/read';
import { MAX_FILE_MEGABYTES, withoutFence } from '../file/bytes/text';
import { isBareRule, isSumJson } from '../sums/ownJson';
import { readBareRule } from '../sums/readBareRule';
import { readSum } from '../sums/readSum';
import { EMPTY_WORKSPACE } from '../workspace';
import { asName, assemble } from './assemble';
import { refuseBinaryFormats } from './binaryFormats';
import { ImportCollector } from './collector';
import { detectFormat } from './detect';
import { readDot } from './dot/dot';
import type { FolderFile } from './folder';
import { foreignText } from './foreignText';
import { readGp2Graph } from './gp2';
import { readAgg } from './grammar/agg/agg';
import { isGrooveFile } from './grammar/groove/grammarFiles';
import { readGroove, readLoneRule } from './grammar/groove/groove';
import { readLoneGraph } from './grammar/groove/hostGraph';
import { readGraph6 } from './graph6';
import { isGraphJson, readGraphJson } from './json/graphJson';
import { namingOtherJson } from './otherFormats';
import { isDrawioTable, readDrawioTable } from './table/drawio';
import type { TableOptions, TablePreview } from './table/options';
import { readTable } from './table/readTable';
import { readTables } from './table/severalTables';
import { GraphmlReader } from './xml/graphml';
import { GxlReader } from './xml/gxl';
import { readXml } from './xml/xml';

export interface Import extends Reading {
  /** The format's name, for people. Nothing for a workspace file. */
  readonly foreignFormat?: string;
  /** For a grammar or a sum, those of the warnings that say which rules, settings or terms are missing. */
  readonly leftOut?: readonly string[];
  readonly table?: TablePreview;
}

const TABLE_FORMATS = {
  edges: 'an edge list',
  vertices: 'a list of vertices',
  neighbours: 'an adjacency list',
  matrix: 'an adjacency matrix',
};

/**
 * Reads any supported file. Its content tells the format, and its name is a further sign.
 * To give a layout or columns is to say that it is a table. Of a longer sum, the first `mostTerms` are read.
 */
export async function importFile(
  file: Uint8Array<ArrayBuffer>,
  fileName: string,
  options: TableOptions = {},
  mostTerms = Infinity,
): Promise<Import> {
  const isGzip = file[0] === 0x1f && file[1] === 0x8b;
  const bytes = isGzip
    ? (await import('../file/bytes/unpack')).unpack(file, MAX_FILE_MEGABYTES, 'this gzip file')
    : file;
  refuseBinaryFormats(bytes);
  const [, stem, extension = ''] = /^(.*?)(?:\.(\w+))??(?:\.gz)?$/is.exec(fileName) ?? [];
  if (isZip(bytes)) return importFolder(await (await import('./zip')).filesInZip(bytes), stem, options);
  const text = withoutFence(foreignText(bytes));

  const collector = new ImportCollector();
  const imported = (foreignFormat: string): Import => ({ ...assemble(collector, stem), foreignFormat });
  const isDescribed = options.layout !== undefined || options.columns !== undefined;
  switch (isDescribed ? 'table' : detectFormat(text, extension.toLowerCase())) {
    case 'json':
      return namingOtherJson(text, () => {
        const json = parseJson(text, isGraphJson);
        if (isSumJson(json))
          return { ...readSum(json, stem || EMPTY_WORKSPACE.title, mostTerms), foreignFormat: 'a sum' };
        if (isGraphJson(json)) return imported(readGraphJson(json, collector));
        if (isBareRule(json)) return { ...readBareRule(json, asName(stem) ?? 'R'), foreignFormat: 'a rule' };
        return readWorkspace(json);
      });
    case 'xml':
      return imported(readGraphXml(text, collector));
    case 'grooveGraph': {
      readLoneGraph(text, collector);
      const reading = imported('a GROOVE graph');
      // GROOVE writes a node's labels as loops.
      return { ...reading, workspace: { ...reading.workspace, loopsAsLabels: true } };
    }
    case 'agg':
      return { ...readAgg(text, stem), foreignFormat: 'an AGG grammar' };
    case 'grooveRule':
      return { ...readLoneRule(text, extension ? stem : undefined), foreignFormat: 'a GROOVE rule' };
    case 'dot':
      readDot(text, collector);
      return imported('DOT');
    case 'gp2':
      readGp2Graph(text, collector);
      return imported('a GP 2 host graph');
    case 'graph6':
      readGraph6(text, collector);
      return imported('graph6');
    case 'table': {
      if (!isDescribed && isDrawioTable(text)) {
        readDrawioTable(text, collector);
        return imported("draw.io's CSV");
      }
      const table = readTable(text, collector, fileName, options);
      return { ...imported(TABLE_FORMATS[table.layout]), table };
    }
  }
}

/** Reads the files of a folder or a zip, or several that were chosen together. These have no `name`. */
export async function importFolder(
  files: readonly FolderFile[],
  name: string,
  options: TableOptions = {},
): Promise<Import> {
  if (files.some(({ path }) => isGrooveFile(path)))
    return { ...(await readGroove(files, name || 'GROOVE grammar')), foreignFormat: 'a GROOVE grammar' };
  const collector = new ImportCollector();
  const edges = await readTables(files, collector, options);
  if (!edges)
    throw new FileFault(
      '',
      'a folder, a zip archive or several files can only be a GROOVE grammar, or one table of edges with tables of its vertices. Open one file at a time, unpacked.',
    );
  const stem = name || edges.path.replace(/\/.*|\.\w+$/s, '');
  return { ...assemble(collector, stem), foreignFormat: 'tables of vertices and edges', table: edges.table };
}

const isZip = (bytes: Uint8Array) =>
  ['PK\x03\x04', 'PK\x05\x06'].includes(String.fromCharCode(...bytes.subarray(0, 4)));

/** Reads GraphML or GXL, and says which it was. */
function readGraphXml(text: string, collector: ImportCollector): string {
  let format = 'GraphML';
  readXml(text, ({ name, place }) => {
    if (name === 'graphml') return new GraphmlReader(collector);
    if (name !== 'gxl')
      throw new FileFault(place(), `this XML is <${name}>, but only GraphML and GXL can be read.`);
    format = 'GXL';
    return new GxlReader(collector);
  });
  return format;
}
