import type { IncomingMessage } from 'node:http';
import { Err, Ok, safeAwait, safeResultFn } from 'errslot';
import { badRequest, notFound, tooLarge, wrongMethod } from './errors.js';
import { isId, parseNote } from './note.js';
import { fetchNotes, type Peer } from './peer.js';
import { deleteNote, listNotes, readNote, saveNote, saveNotes } from './store.js';

export interface Settings {
  folder: string;
  peer?: Peer;
}

const BODY_LIMIT = 16 * 1024;

/** Gives the body of the answer, or a failure. Whatever a bug throws arrives with the code 'UNHANDLED'. */
export const route = safeResultFn(async ({ folder, peer }: Settings, request: IncomingMessage, signal: AbortSignal) => {
  const { method, url = '' } = request;
  const [path = ''] = url.split('?');
  if (path === '/notes') return method === 'GET' ? listNotes(folder, signal) : Err(wrongMethod('GET'));
  if (path === '/pull' && peer) return method === 'POST' ? pull(folder, peer, signal) : Err(wrongMethod('POST'));

  const id = /^\/notes\/([^/]+)$/.exec(path)?.[1];
  if (id === undefined) return Err(notFound(`route ${path}`));
  if (!isId(id)) return Err(badRequest('An id is up to 64 small letters, digits and hyphens'));

  if (method === 'GET') return readNote(folder, id);
  if (method === 'PUT') return putNote(folder, id, request);
  if (method === 'DELETE') return deleteNote(folder, id);
  return Err(wrongMethod('GET, PUT, DELETE'));
});

async function pull(folder: string, peer: Peer, signal: AbortSignal) {
  const [err, notes] = await fetchNotes(peer, signal);
  if (err) return Err(err);
  return saveNotes(folder, notes, signal);
}

async function putNote(folder: string, id: string, request: IncomingMessage) {
  const [bodyErr, body] = await readBody(request);
  if (bodyErr) return Err(bodyErr);

  const [parseErr, note] = parseNote(body);
  if (parseErr) return Err(badRequest(`The body is ${parseErr}`));
  return saveNote(folder, id, note);
}

async function readBody(request: IncomingMessage) {
  const chunks: Buffer[] = [];
  let size = 0;
  const [err] = await safeAwait(async () => {
    // The excess is read and dropped: leaving the loop would close the socket before the answer.
    for await (const chunk of request as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size <= BODY_LIMIT) chunks.push(chunk);
    }
  });
  if (err) return Err(badRequest('The body was cut short', { cause: err }));
  return size > BODY_LIMIT ? Err(tooLarge(BODY_LIMIT)) : Ok(Buffer.concat(chunks).toString());
}
