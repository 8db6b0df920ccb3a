import { loadNow } from '../load-now.js';
import type { FileReport } from '../reports.js';
import { shortPath } from './text.js';

/** The file's fixes, as `git apply` takes them. */
export function patchOf({ path, text, output }: FileReport): string | undefined {
  if (output === undefined) return undefined;
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = loadNow('diff') as typeof import('diff');
  const name = shortPath(path);
  return createTwoFilesPatch(`a/${name}`, `b/${name}`, text, output, undefined, undefined, {
    context: 3,
    headerOptions: FILE_HEADERS_ONLY,
  });
}
