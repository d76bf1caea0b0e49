import { FileFault, quoted } from '../../file/fileFault';
import { checkFileSize, decodeText } from '../../file/bytes/text';
import { listed } from '../../text/words';
import { ImportCollector, type ForeignVertex } from '../collector';
import { inFile, isVisible, type FolderFile } from '../folder';
import { TableFault, type TableOptions, type TablePreview } from './options';
import { layoutOf, readTable } from './readTable';

const TABLE_FILE = /(?<!(^|\/)(readme|licen[cs]e))\.(csv|tsv|tab|txt|nodes|edges|edgelist)$/i;

interface Table {
  readonly path: string;
  readonly text: string;
}

async function within<T>(path: string, read: () => T | Promise<T>): Promise<T> {
  try {
    return await read();
  } catch (error) {
    throw error instanceof TableFault
      ? new TableFault(`${path}: ${error.message}`, error.table)
      : inFile(path, error);
  }
}

/**
 * Reads one table of edges with the tables of its vertices, and gives the former's path and preview. The
 * `options` are for that one too. Gives nothing if the files are not such tables.
 */
export async function readTables(
  all: readonly FolderFile[],
  collector: ImportCollector,
  options: TableOptions,
): Promise<{ path: string; table: TablePreview } | undefined> {
  const visible = all.filter(({ path }) => isVisible(path));
  const files = visible.filter(({ path }) => TABLE_FILE.test(path));
  if (files.length < 2) return undefined;
  checkFileSize(files.reduce((sum, { size }) => sum + size, 0));
  const [ofVertices, ofEdges]: Table[][] = [[], []];
  for (const { path, read } of files)
    await within(path, async () => {
      const text = decodeText(await read());
      (layoutOf(text, path) === 'vertices' ? ofVertices : ofEdges).push({ path, text });
    });
  if (ofEdges.length !== 1) return undefined;

  const [{ path, text }] = ofEdges;
  const table = await within(path, () => readTable(text, collector, path, options));
  const [graph] = collector.graphs;
  const described = verticesIn(ofVertices, collector);
  const unlisted = graph.vertices.splice(0).filter(({ id }) => !described.has(id));
  for (const vertex of [...described.values(), ...unlisted]) graph.vertices.push(vertex);
  if (unlisted.length > 0)
    collector.warnings.add(
      `these ends of edges have no row among the vertices, and so no type: ${listed(unlisted.map(({ id }) => quoted(id)))}.`,
    );
  const others = visible.filter((file) => !TABLE_FILE.test(file.path));
  if (others.length > 0)
    collector.warnings.add(`these files were left out: ${listed(others.map((file) => quoted(file.path)))}.`);
  return { path, table };
}

function verticesIn(tables: readonly Table[], collector: ImportCollector): Map<string, ForeignVertex> {
  const vertices = new Map<string, ForeignVertex>();
  for (const { path, text } of tables) {
    const own = new ImportCollector();
    // The preview's choices are for the edges, so they cannot mend a fault here.
    try {
      readTable(text, own, path, { layout: 'vertices' });
    } catch (error) {
      throw inFile(path, error);
    }
    for (const vertex of own.graphs[0].vertices) {
      if (vertices.has(vertex.id))
        throw new FileFault(path, `the vertex ${quoted(vertex.id)} has had a row in another table already.`);
      vertices.set(vertex.id, vertex);
    }
    for (const warning of own.warnings) collector.warnings.add(`in ${path}, ${warning}`);
    for (const heading of own.attributesLeftOut.vertex) collector.attributesLeftOut.vertex.add(heading);
  }
  return vertices;
}
