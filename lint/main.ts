import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { importFaults } from './imports';
import { linkFaults } from './links';

const pages = ['.', 'docs'].flatMap((folder) =>
  readdirSync(folder).flatMap((name) => (name.endsWith('.md') ? join(folder, name) : [])),
);

for (const fault of [...linkFaults(pages), ...(await importFaults())]) {
  console.error(fault);
  process.exitCode = 1;
}
