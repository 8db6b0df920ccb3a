import { randomUUID } from 'node:crypto';
import { readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { basename, join } from 'node:path';
import { collect, Err, errorLike, ignoreErrors, isOk, Ok, safeAwait } from 'errslot';
import { notFound, storageFailed } from './errors.js';
import { type Note, parseNote } from './note.js';

/** Few enough that a large folder cannot use up the file descriptors. */
const FILES_AT_ONCE = 8;

const fileOf = (folder: string, id: string): string => join(folder, `${id}.json`);

function missingOrBroken(cause: Error, action: string, id: string) {
  return errorLike(cause).code === 'ENOENT' ? notFound(`note ${id}`) : storageFailed(`${action} ${id}`, { cause });
}

export async function readNote(folder: string, id: string) {
  const [readErr, json] = await safeAwait(readFile(fileOf(folder, id), 'utf8'));
  if (readErr) return Err(missingOrBroken(readErr, 'read', id));

  const [parseErr, note] = parseNote(json);
  if (parseErr) return Err(storageFailed(`parse ${id}`, { cause: parseErr }));
  return Ok({ id, ...note });
}

export async function listNotes(folder: string, signal: AbortSignal) {
  const [err, files] = await safeAwait(readdir(folder));
  if (err) return Err(storageFailed('list the notes', { cause: err }));

  const ids = files
    .filter((file) => file.endsWith('.json'))
    .map((file) => basename(file, '.json'))
    .sort();
  // Each result is wrapped in `Ok`, so that one bad file does not stop the list.
  const [readErr, results] = await collect(ids, async (id) => Ok(await readNote(folder, id)), {
    concurrency: FILES_AT_ONCE,
    signal,
  });
  if (readErr) return Err(readErr);
  return Ok({
    notes: results.filter(isOk).map(([, note]) => note),
    unreadable: ids.filter((_, index) => !isOk(results[index]!)),
  });
}

/** Stops at the first note that cannot be saved. */
export function saveNotes(folder: string, notes: (Note & { id: string })[], signal: AbortSignal) {
  return collect(notes, ({ id, text }) => saveNote(folder, id, { text }), { concurrency: FILES_AT_ONCE, signal });
}

export async function saveNote(folder: string, id: string, note: Note) {
  // Renamed into place, so that a reader never sees half a note.
  const draft = join(folder, `${randomUUID()}.draft`);
  const [err] = await safeAwait(async () => {
    await writeFile(draft, JSON.stringify(note));
    await rename(draft, fileOf(folder, id));
  });
  if (!err) return Ok({ id, ...note });

  await ignoreErrors(rm(draft));
  return Err(storageFailed(`save ${id}`, { cause: err }));
}

export async function deleteNote(folder: string, id: string) {
  const [err] = await safeAwait(rm(fileOf(folder, id)));
  return err ? Err(missingOrBroken(err, 'delete', id)) : Ok({ id });
}
