import { randomUUID } from 'node:crypto';
import { chmodSync, chownSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const ANYONE_MAY_WRITE = 0o222;

/** Replaces a file whole or not at all, by way of a new file beside it. Throws if it no longer holds `before`. */
export function replaceFile(path: string, before: string, after: string): void {
  const { mode, uid, gid } = statSync(path);
  // A rename would succeed even so.
  if (!(mode & ANYONE_MAY_WRITE)) throw new Error('the file is read-only');

  const draft = join(dirname(path), `.errslot-${randomUUID()}.tmp`);
  try {
    writeFileSync(draft, after, { flag: 'wx', mode, flush: true });
    if (process.getuid?.() === 0) chownSync(draft, uid, gid);
    chmodSync(draft, mode);
    if (readFileSync(path, 'utf8') !== before) throw new Error('the file changed while it was being checked');
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}
