import { once } from 'node:events';
import { mkdtemp, rm } from 'node:fs/promises';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Failure } from 'errslot';
import { onTestFinished } from 'vitest';
import type { Peer } from './peer.js';
import { createNotesServer } from './server.js';

/** Listens on a free local port until the test ends. */
export async function listen(server: Server): Promise<{ port: number; url: string }> {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const { port } = server.address() as AddressInfo;
  return { port, url: `http://127.0.0.1:${port}` };
}

/** Runs the service on an empty folder until the test ends. */
export async function startService(peer?: Peer) {
  const folder = await mkdtemp(join(tmpdir(), 'notes-'));
  onTestFinished(() => rm(folder, { recursive: true, force: true }));
  const logged: Failure[] = [];
  const server = createNotesServer({ folder, peer }, (failure) => logged.push(failure));
  const { port, url } = await listen(server);

  async function ask(method: string, path: string, body?: string) {
    const response = await fetch(url + path, { method, body });
    return { status: response.status, body: await response.json(), allow: response.headers.get('allow') ?? undefined };
  }
  return { ask, folder, logged, server, port, url };
}
