import { Err, Ok, retry, reviveResult, safeAwait } from 'errslot';
import { peerDown, peerRefused } from './errors.js';
import { isId, isNote, type Note } from './note.js';

/** Another instance of this service. */
export interface Peer {
  url: string;
  /** Milliseconds for one request. */
  timeout: number;
}

/** Asks again only when the peer is down or slow: a refusal would be the same the next time. */
export function fetchNotes(peer: Peer, signal: AbortSignal) {
  return retry((attempt) => fetchOnce(peer.url, attempt.signal), {
    when: ({ code }) => code === 'PEER_DOWN' || code === 'TIMEOUT',
    timeout: peer.timeout,
    signal,
  });
}

async function fetchOnce(url: string, signal: AbortSignal) {
  const [fetchErr, response] = await safeAwait(fetch(`${url}/notes`, { signal }));
  if (fetchErr) return Err(peerDown(undefined, { cause: fetchErr }));

  // A gateway's error page is no JSON, so it counts as the peer being down.
  const [bodyErr, body] = await safeAwait(response.json());
  if (bodyErr) return Err(peerDown(undefined, { cause: bodyErr }));

  const [theirErr, list] = reviveResult(body);
  if (theirErr) return Err((response.status >= 500 ? peerDown : peerRefused)(undefined, { cause: theirErr }));

  const notes: unknown = Object(list).notes;
  return Array.isArray(notes) && notes.every(isNoteWithId) ? Ok(notes) : Err(peerRefused());
}

function isNoteWithId(value: unknown): value is Note & { id: string } {
  return isNote(value) && 'id' in value && isId(value.id);
}
