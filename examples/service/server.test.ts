import { once } from 'node:events';
import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { connect } from 'node:net';
import { join } from 'node:path';
import { isFailure, reviveResult } from 'errslot';
import { expect, test } from 'vitest';
import { startService } from './test-servers.js';

const success = (value: unknown) => ({ status: 200, body: { errslot: 1, ok: true, value } });

/** All that a client is told: no cause, and so no path. */
const storageFailure = (action: string) => ({
  status: 500,
  body: {
    errslot: 1,
    ok: false,
    error: { '@errslot': 'Failure', code: 'STORAGE', message: `Could not ${action}`, context: action },
  },
});

test('saves, reads, lists and deletes a note', async () => {
  const { ask, folder } = await startService();
  const note = { id: 'tea', text: 'Café ☕' };
  expect(await ask('PUT', '/notes/tea', '{ "text": "Café ☕", "id": "other" }')).toEqual(success(note));
  expect(await ask('GET', '/notes/tea?fresh')).toEqual(success(note));
  expect(await ask('GET', '/notes')).toEqual(success({ notes: [note], unreadable: [] }));
  expect((await ask('DELETE', '/notes/tea')).status).toBe(200);
  expect(await readdir(folder)).toEqual([]);
});

test.each([
  [404, 'NOT_FOUND', 'GET', '/notes/absent', undefined],
  [404, 'NOT_FOUND', 'DELETE', '/notes/absent', undefined],
  [404, 'NOT_FOUND', 'GET', '/elsewhere', undefined],
  [404, 'NOT_FOUND', 'POST', '/pull', undefined],
  [400, 'BAD_REQUEST', 'PUT', '/notes/..%2Fup', '{ "text": "" }'],
  [400, 'BAD_REQUEST', 'PUT', '/notes/a', '{ "text":'],
  [400, 'BAD_REQUEST', 'PUT', '/notes/a', 'null'],
  [413, 'TOO_LARGE', 'PUT', '/notes/a', JSON.stringify({ text: 'x'.repeat(200_000) })],
])('answers %i %s to %s %s, and neither logs nor writes', async (status, code, method, path, body) => {
  const { ask, folder, logged } = await startService();
  const answer = await ask(method, path, body);
  expect([answer.status, isFailure(reviveResult(answer.body)[0], code)]).toEqual([status, true]);
  expect([logged, await readdir(folder)]).toEqual([[], []]);
});

test('names the allowed methods', async () => {
  const { ask } = await startService();
  expect(await ask('POST', '/notes/a')).toMatchObject({ status: 405, allow: 'GET, PUT, DELETE' });
});

test('logs why a file is damaged, hides that from the client, and still lists the rest', async () => {
  const { ask, folder, logged } = await startService();
  await writeFile(join(folder, 'bad.json'), '{');
  await ask('PUT', '/notes/good', '{ "text": "" }');
  expect(await ask('GET', '/notes/bad')).toEqual(storageFailure('parse bad'));
  expect(logged).toMatchObject([{ code: 'STORAGE', cause: 'not JSON' }]);
  expect(await ask('GET', '/notes')).toEqual(success({ notes: [{ id: 'good', text: '' }], unreadable: ['bad'] }));
});

test('leaves no draft behind when saving fails', async () => {
  const { ask, folder } = await startService();
  await mkdir(join(folder, 'taken.json'));
  expect(await ask('PUT', '/notes/taken', '{ "text": "" }')).toEqual(storageFailure('save taken'));
  expect(await readdir(folder)).toEqual(['taken.json']);
});

test('answers 500 when its folder is gone, and so is the draft to remove', async () => {
  const { ask, folder, logged } = await startService();
  await rm(folder, { recursive: true });
  expect(await ask('GET', '/notes')).toEqual(storageFailure('list the notes'));
  expect(await ask('PUT', '/notes/a', '{ "text": "" }')).toEqual(storageFailure('save a'));
  expect(logged).toMatchObject([{ cause: { code: 'ENOENT' } }, { cause: { code: 'ENOENT' } }]);
});

test('outlives a client that hangs up in the middle of a body', async () => {
  const { ask, server, port } = await startService();
  const socket = connect(port, '127.0.0.1');
  socket.write('PUT /notes/a HTTP/1.1\r\nhost: localhost\r\ncontent-length: 99\r\n\r\n{ "text": "" }');
  const [, response] = await once(server, 'request');
  socket.destroy();
  await once(response, 'close');
  expect(await ask('GET', '/notes')).toEqual(success({ notes: [], unreadable: [] }));
});
