import { join } from 'node:path';
import { cached } from './cache.js';
import { entriesIn, readText } from './files.js';

/** A package with more files and folders than this is searched in part, nearest to its root first. */
const MAX_SEARCHED_ENTRIES = 10_000;

const NOT_SOURCE_FOLDER = /^(?:\..*|node_modules|dist|build|out|coverage|public)$/;
const SOURCE_FILE = /(?<!\.d|\.test|\.spec)\.[cm]?[jt]sx?$/;
const IMPORT = /\b(?:from|import|require)[\s(]*['"][^'"\n]+/g;

/** The source files under `root` that hold `text`. Each new `text` has them all read again. */
export function sourcesMentioning(text: string, root: string): readonly string[] {
  return search(`${root}\n${text}`, text, root);
}

const search = cached((_key, text: string, root: string) =>
  sourcesUnder(root).filter((path) => readText(path)?.includes(text)),
);

/** The source files under `root` that seem to import a path with `text` in it. */
export function sourcesImporting(text: string, root: string): readonly string[] {
  return importsUnder(root).flatMap(({ path, imports }) => (imports.includes(text) ? path : []));
}

const importsUnder = cached((root) => sourcesUnder(root).map((path) => ({ path, imports: importsIn(path) })));

const importsIn = cached((path) => readText(path)?.match(IMPORT)?.join('\n') ?? '');

/** Links are not followed. */
const sourcesUnder = cached((root): string[] => {
  const found: string[] = [];
  const folders = [root];
  let count = 0;
  for (const folder of folders) {
    for (const [name, kind] of entriesIn(folder)) {
      if (++count > MAX_SEARCHED_ENTRIES) return found;
      if (kind === 'folder' && !NOT_SOURCE_FOLDER.test(name)) folders.push(join(folder, name));
      else if (kind === 'file' && SOURCE_FILE.test(name)) found.push(join(folder, name));
    }
  }
  return found;
});
