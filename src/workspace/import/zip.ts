import {
  Uint8ArrayReader,
  Uint8ArrayWriter,
  ZipReader,
  type FileEntry,
} from '@zip.js/zip.js/lib/zip-core-custom.js';
import { FileFault } from '../file/fileFault';
import { damaged } from '../file/bytes/unpack';
import { checkFileCount, type FolderFile } from './folder';

const STORED_OR_DEFLATED = [0, 8];

/** Reading a file fails if it has another checksum or size than the archive states, so its size can be trusted. */
export async function filesInZip(bytes: Uint8Array, mostFiles?: number): Promise<FolderFile[]> {
  const reader = new ZipReader(new Uint8ArrayReader(bytes), { useWebWorkers: false, checkCrc32: true });
  const files: FolderFile[] = [];
  let count = 0;
  try {
    // Nothing is written to disk, so no name is unsafe. Dropbox writes an entry named "/".
    for await (const entry of reader.getEntriesGenerator({ filenameValidation: 'tolerant' })) {
      checkFileCount(++count, mostFiles);
      // Some tools of Windows write its own separator.
      const path = entry.filename.replaceAll('\\', '/').replace(/^\/+/, '');
      if (!entry.directory) files.push({ path, size: entry.uncompressedSize, read: () => unpacked(entry) });
    }
  } catch (error) {
    throw error instanceof FileFault ? error : damaged('this zip archive');
  }
  return files;
}

async function unpacked(entry: FileEntry): Promise<Uint8Array> {
  if (entry.encrypted)
    throw new FileFault('', 'this file has a password. Unpack the zip, and open its folder.');
  if (!STORED_OR_DEFLATED.includes(entry.compressionMethod))
    throw new FileFault('', 'this file is packed by a rare method. Unpack the zip, and open its folder.');
  return entry.getData(new Uint8ArrayWriter()).catch(() => {
    throw damaged('this file of the zip archive');
  });
}
