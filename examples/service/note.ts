import { type Result, safeSync } from 'errslot';
import { chain } from 'errslot/chain';

export interface Note {
  text: string;
}

export function parseNote(json: string): Result<Note, 'not JSON' | 'not an object with a string `text`'> {
  const parsed = safeSync((): unknown => JSON.parse(json));
  return chain(parsed, { catch: false })
    .mapErr(() => 'not JSON')
    .guard(isNote, 'not an object with a string `text`')
    .map(({ text }) => ({ text }))
    .result();
}

export function isNote(value: unknown): value is Note {
  return typeof value === 'object' && value !== null && 'text' in value && typeof value.text === 'string';
}

/** An id becomes a file name. */
export function isId(value: unknown): value is string {
  return typeof value === 'string' && /^[a-z\d-]{1,64}$/.test(value);
}
