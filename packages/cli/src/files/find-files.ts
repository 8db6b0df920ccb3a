import { type Dirent, existsSync, readdirSync, realpathSync, statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import picomatch from 'picomatch';
import { WrongCall } from '../wrong-call.js';
import { type IgnoreRules, isIgnored, rulesAround, rulesInside } from './gitignore.js';

const SOURCE = /\.(?:[cm]?[jt]s|[jt]sx|vue|svelte)$/;
const NOT_THE_USERS = /^(?:node_modules|\.git|.*\.min\.[cm]?js)$/;

type Note = (text: string) => void;

/** The real path of each source file that the arguments name, once, in order. `note` hears of what was passed over. */
export function findFiles(args: readonly string[], note: Note): string[] {
  const found = args.map((arg) => ({ arg, files: filesNamedBy(arg, note) }));
  const empty = found.filter(({ files }) => files.length === 0).map(({ arg }) => arg);
  const complaint = `No JavaScript or TypeScript file in ${empty.join(', ')}, apart from what git ignores.`;
  if (empty.length === args.length) throw new WrongCall(complaint);
  if (empty.length > 0) note(complaint);
  return [...new Set(found.flatMap(({ files }) => files))].sort();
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
  if (!/[*?[{]/.test(glob)) throw new WrongCall(`No such file or folder: ${pattern}`);
  const base = realpathSync(folderOf(literal));
  const matches = picomatch([glob, `${glob}/**`], { dot: true, nonegate: true });
  return [...walk(base, rulesAround(base), note)].filter((file) => matches(relative(base, file).replaceAll(sep, '/')));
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
    if (!isWanted || NOT_THE_USERS.test(entry.name) || isIgnored(path, isFolder, rules)) continue;
    if (isFolder) yield* walk(path, rules, note);
    else yield path;
  }
}
