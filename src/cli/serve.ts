import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';
import { explain, Refusal } from '@api/client';

const HOST = '127.0.0.1';

/** Browsers keep saved work for each port apart, so the default port must never change. */
const DEFAULT_PORT = 5170;
const PORTS_TO_TRY = 20;

export async function serve(wanted?: number): Promise<void> {
  const page = fileURLToPath(new URL('../web', import.meta.url));
  const sendFile = sirv(page, { dev: true, etag: true });
  const server = createServer((request, response) => {
    // A server may ignore ranges. The page needs none, and sirv throws at one that runs backwards.
    delete request.headers.range;
    try {
      sendFile(request, response);
    } catch (error) {
      console.error(`sqpo: a request failed: ${explain(error)}`);
      response.destroy();
    }
  });
  const ports =
    wanted === undefined ? Array.from({ length: PORTS_TO_TRY }, (_, n) => DEFAULT_PORT + n) : [wanted];

  for (const port of ports) {
    try {
      await once(server.listen(port, HOST), 'listening');
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (code === 'EADDRINUSE' && port !== ports.at(-1)) continue;
      const cause = code === 'EADDRINUSE' ? 'is in use' : `cannot be opened (${code})`;
      throw new Refusal(`Port ${port} ${cause}. Choose another with --port.`);
    }
    if (port !== ports[0])
      console.error(`Port ${ports[0]} is in use. Work that was saved there will not show here.`);
    console.log(`SqPO Playground is at http://${HOST}:${(server.address() as AddressInfo).port}/`);
    return;
  }
}
