import { type Dirent, existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { loadNow } from '../load-now.js';
import { WrongCall } from '../wrong-call.js';
import { type IgnoreRules, isIgnored, rulesAround, rulesInside } from './gitignore.js';

const SOURCE = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte)$/i;
/** Yarn has projects commit its own code, in `.yarn` and `.pnp.cjs`. */
const NOT_WORTH_CHECKING = /^(?:node_modules|\.git|\.yarn|\.pnp\..*|.*\.min\.[cm]?js|.*\.d\.[cm]?ts)$/i;

type Note = (text: string) => void;
type FileTest = (file: string) => boolean;

/**
 * The real path of each source file that the arguments name, once, in order, less those named after a `!`. `note` hears
 * of what was passed over.
 */
export function findFiles(args: readonly string[], note: Note): string[] {
  const exclusions = args.filter(isExclusion);
  const wanted = exclusions.length < args.length ? args.filter((arg) => !isExclusion(arg)) : ['.'];
  const found = wanted.map((arg) => ({ arg, files: filesNamedBy(arg, note) }));
  const empty = found.filter(({ files }) => files.length === 0).map(({ arg }) => arg);
  const complaint = `No JavaScript or TypeScript file in ${empty.join(', ')}, apart from what git ignores.`;
  if (empty.length === wanted.length) throw new WrongCall(complaint);
  if (empty.length > 0) note(complaint);

  const tests = exclusions.map((arg) => testFor(arg.slice(1)));
  const kept = [...new Set(found.flatMap(({ files }) => files))].filter((file) => !tests.some((test) => test(file)));
  if (kept.length === 0) throw new WrongCall(`No file is left after ${exclusions.join(', ')}.`);
  return kept.sort();
}

function isExclusion(arg: string): boolean {
  return arg.length > 1 && arg.startsWith('!') && !existsSync(arg);
}

/** Whether `arg` names a file. It need not exist: a folder that is left out may not have been built yet. */
function testFor(arg: string): FileTest {
  if (!existsSync(arg)) return parseGlob(arg).matches;
  const path = realpathSync(arg);
  return (file) => file === path || file.startsWith(join(path, sep));
}

function filesNamedBy(arg: string, note: Note): string[] {
  // A path that exists is never a glob: routers name folders `[id]` and `(shop)`.
  if (!existsSync(arg)) return filesMatching(arg, note);
  const path = realpathSync(arg);
  const stats = statSync(path);
  if (stats.isDirectory()) return [...walk(path, rulesAround(path), note)];
  return stats.isFile() && SOURCE.test(path) ? [path] : [];
}

function filesMatching(pattern: string, note: Note): string[] {
  const { base, isGlob, matches } = parseGlob(pattern);
  if (!isGlob) throw new WrongCall(`No such file or folder: ${pattern}`);
  return [...walk(base, rulesAround(base), note)].filter(matches);
}

/** `base` is the real path of the pattern's leading folders, as far as they exist. */
function parseGlob(pattern: string): { base: string; isGlob: boolean; matches: FileTest } {
  const segments = pattern.replaceAll(sep, '/').split('/');
  const folderOf = (count: number): string =>
    resolve(
      segments
        .slice(0, count)
        .map((name) => `${name}/`)
        .join(''),
    );
  let literal = 0;
  while (literal < segments.length - 1 && existsSync(folderOf(literal + 1))) literal++;

  const glob = segments.slice(literal).join('/').replace(/\/$/, '');
  const base = realpathSync(folderOf(literal));
  const picomatch = loadNow('picomatch') as typeof import('picomatch');
  const matches = picomatch([glob, `${glob}/**`], { dot: true, nonegate: true });
  return { base, isGlob: /[*?[{]/.test(glob), matches: (file) => matches(relative(base, file).replaceAll(sep, '/')) };
}

/** Links are not followed: they can loop, and `--fix` must not write outside the folder that it was given. */
function* walk(folder: string, around: IgnoreRules, note: Note): Generator<string> {
  let rules: IgnoreRules;
  let entries: Dirent[];
  try {
    rules = rulesInside(folder, around);
    entries = readdirSync(folder, { withFileTypes: true });
  } catch (thrown) {
    return note(`Skipped a folder: ${(thrown as Error).message}`);
  }
  for (const entry of entries) {
    const path = join(folder, entry.name);
    const isFolder = entry.isDirectory();
    const isWanted = isFolder || (entry.isFile() && SOURCE.test(entry.name));
    if (!isWanted || NOT_WORTH_CHECKING.test(entry.name) || isIgnored(path, isFolder, rules)) continue;
    if (isFolder) yield* walk(path, rules, note);
    else yield path;
  }
}
