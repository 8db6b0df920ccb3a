import { once } from 'node:events';
import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { createServer, type ServerResponse } from 'node:http';
import { join } from 'node:path';
import { Err, Failure, Ok, type Result, serializeResult } from 'errslot';
import { expect, test } from 'vitest';
import { listen, startService } from './test-servers.js';

type Reply = (response: ServerResponse) => void;

const PATIENT = 60_000;
const TEA = { id: 'tea', text: 'Buy tea' };

const answer =
  (status: number, result: Result<unknown, unknown>): Reply =>
  (response) =>
    response.writeHead(status).end(JSON.stringify(serializeResult(result)));
const list = (...notes: object[]): Reply => answer(200, Ok({ notes }));
const gatewayPage: Reply = (response) => response.writeHead(502).end('<h1>Bad Gateway</h1>');
const dropConnection: Reply = (response) => response.destroy();
const hang: Reply = () => {};

/** The service, with a peer that gives each of `replies` once. */
async function startWithPeer(replies: Reply[], timeout = PATIENT) {
  const peer = createServer((_request, response) => replies.shift()!(response));
  return { ...(await startService({ url: (await listen(peer)).url, timeout })), peer };
}

test('pulls the notes of another instance, in order', async () => {
  const source = await startService();
  const notes = Array.from({ length: 30 }, (_, n) => ({ id: `note-${n + 10}`, text: `Text ${n}` }));
  for (const { id, text } of notes) await writeFile(join(source.folder, `${id}.json`), JSON.stringify({ text }));

  const { ask } = await startService({ url: source.url, timeout: PATIENT });
  expect(await ask('POST', '/pull')).toMatchObject({ status: 200, body: { value: notes } });
  expect((await ask('GET', '/notes')).body).toMatchObject({ value: { notes } });
});

test('asks again while the peer is down', async () => {
  const { ask, logged } = await startWithPeer([dropConnection, gatewayPage, list(TEA)]);
  expect(await ask('POST', '/pull')).toMatchObject({ status: 200, body: { value: [TEA] } });
  expect(logged).toEqual([]);
});

test("logs the peer's own Failure after the last attempt, and does not pass it on", async () => {
  const source = await startService();
  await rm(source.folder, { recursive: true });
  const { ask, logged } = await startService({ url: source.url, timeout: PATIENT });

  const { status, body } = await ask('POST', '/pull');
  expect([status, source.logged.length]).toEqual([502, 3]);
  expect(JSON.stringify(body)).not.toContain('STORAGE');
  expect(logged).toMatchObject([{ code: 'PEER_DOWN', cause: expect.any(Failure) }]);
  expect(logged[0]!.cause).toMatchObject({ code: 'STORAGE' });
});

test.each([
  ['a refusal', answer(403, Err(new Failure('Not for you', 'FORBIDDEN')))],
  ['a note whose id is no file name', list({ id: 'a/b', text: '' })],
])('does not ask again after %s', async (_kind, reply) => {
  const { ask, folder } = await startWithPeer([reply, list(TEA)]);
  expect(await ask('POST', '/pull')).toMatchObject({ status: 502, body: { error: { code: 'PEER_REFUSED' } } });
  expect(await readdir(folder)).toEqual([]);
});

test('answers 504 when every attempt times out', async () => {
  const { ask } = await startWithPeer([hang, hang, hang], 30);
  expect(await ask('POST', '/pull')).toMatchObject({ status: 504, body: { error: { code: 'TIMEOUT' } } });
});

test('drops its request to the peer when its own client hangs up', async () => {
  const { url, peer, logged } = await startWithPeer([hang]);
  const client = new AbortController();
  const pulling = fetch(`${url}/pull`, { method: 'POST', signal: client.signal });
  const [, response] = await once(peer, 'request');
  client.abort();
  await Promise.all([expect(pulling).rejects.toThrow('aborted'), once(response, 'close')]);
  expect(logged).toEqual([]);
});

test('fails a pull with the note that cannot be saved', async () => {
  const { ask, folder } = await startWithPeer([list(TEA)]);
  await mkdir(join(folder, 'tea.json'));
  expect(await ask('POST', '/pull')).toMatchObject({ status: 500, body: { error: { message: 'Could not save tea' } } });
});
