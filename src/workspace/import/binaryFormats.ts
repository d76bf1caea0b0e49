import { FileFault } from '../file/fileFault';

const UNPACK =
  'Unpack it, and open the graph in it. Only gzip, and the zip of a GROOVE grammar, are unpacked here.';
const SAVE_SHEET = 'Save the sheet as CSV.';
const SAVE_TABLE = 'Save its table of edges as CSV.';
const NO_GRAPH = 'Open the file that the graph was drawn from.';

/** Each format's first bytes, a character for a byte, then its name and the way out. The first that fits counts. */
/* eslint-disable no-control-regex -- signatures are bytes, not text */
const SIGNATURES: readonly (readonly [RegExp, string, string])[] = [
  [/^PK\x03\x04[^]*(xl\/[_a-z]{5}|opendocument\.spreadsheet)/, 'a spreadsheet', SAVE_SHEET],
  [/^PK\x03\x04[^]*Project_xml/, 'a Gephi project', 'Export the graph from Gephi as GraphML.'],
  [/^PK\x03\x04[^]*CytoscapeSession/, 'a Cytoscape session', 'Export the network as Cytoscape JSON.'],
  [/^PK\x03\x04[^]*graph\.tlp/, 'a project of Tulip or Porgy', 'Export the graph from there as CSV.'],
  [/^\xd0\xcf\x11\xe0/, 'an Excel spreadsheet or another Office document', SAVE_TABLE],
  [/^\{\\rtf/, 'rich text (RTF)', 'Save it as plain text.'],
  [/^%PDF-/, 'a PDF document', NO_GRAPH],
  [/^%!PS/, 'a PostScript document', NO_GRAPH],
  [/^\x89PNG/, 'a PNG image', NO_GRAPH],
  [/^\xff\xd8\xff/, 'a JPEG image', NO_GRAPH],
  [/^GIF8[79]a/, 'a GIF image', NO_GRAPH],
  [/^RIFF[^]{4}WEBP/, 'a WebP image', NO_GRAPH],
  [/^(II\*\0|MM\0\*)/, 'a TIFF image', NO_GRAPH],
  [/^BM[^]{4}\0{4}/, 'a BMP image', NO_GRAPH],
  [/^\0{3}[^]ftyp/, 'a photo or a video', NO_GRAPH],
  [/^[^]{257}ustar[ \0]/, 'a tar archive', UNPACK],
  [/^BZh\d1AY&SY/, 'a bzip2 archive', UNPACK],
  [/^\xfd7zXZ/, 'an xz archive', UNPACK],
  [/^\x28\xb5\x2f\xfd/, 'a Zstandard archive', UNPACK],
  [/^7z\xbc\xaf/, 'a 7z archive', UNPACK],
  [/^Rar!\x1a/, 'a RAR archive', UNPACK],
  [/^\x1f\x8b/, 'gzip inside gzip', 'Unpack it once.'],
  [/^SQLite format 3\0/, 'an SQLite database', SAVE_TABLE],
  [/^PAR1\x15/, 'a Parquet table', SAVE_TABLE],
  [/^\x89HDF/, 'an HDF5 file', SAVE_TABLE],
  [/^MATLAB \d\.\d MAT-file/, 'a MATLAB file', SAVE_TABLE],
  [/^\x93NUMPY/, 'a NumPy array', 'Write it as CSV, with numpy.savetxt.'],
  [/^(RDX\d\n)?X\n\0\0\0/, 'R data', 'Write its table of edges with write.csv.'],
  [/^\x80[\x02-\x05]/, 'a Python pickle', 'In networkx, write the graph with write_graphml.'],
];
/* eslint-enable no-control-regex */

/** A zip archive tells what it holds by the names of its first entries. */
const HEAD_BYTES = 4096;

export function binaryFormatOf(bytes: Uint8Array): { name: string; wayOut: string } | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_BYTES));
  const format = SIGNATURES.find(([signature]) => signature.test(head));
  return format && { name: format[1], wayOut: format[2] };
}

export function refuseBinaryFormats(bytes: Uint8Array): void {
  const format = binaryFormatOf(bytes);
  if (format) throw new FileFault('', `this is ${format.name}, which cannot be read. ${format.wayOut}`);
}
