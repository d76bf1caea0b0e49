import { importFaults } from './imports';

for (const fault of await importFaults()) {
  console.error(fault);
  process.exitCode = 1;
}
