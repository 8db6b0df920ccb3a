import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import ignore, { type Ignore } from 'ignore';

interface IgnoreFile {
  folder: string;
  patterns: Ignore;
}

/** The ignore files that apply in one folder, outermost first. */
export type IgnoreRules = readonly IgnoreFile[];

const OPTIONS = { ignorecase: false, allowRelativePaths: true };

/** The rules inside `folder`, given those around it. A repository within a repository starts afresh. */
export function rulesInside(folder: string, around: IgnoreRules): IgnoreRules {
  const isRoot = isRepository(folder);
  const files = [...(isRoot ? ['.git/info/exclude'] : []), '.gitignore'].map((name) => join(folder, name));
  const own = files
    .filter(isFile)
    .map((file) => ({ folder, patterns: ignore(OPTIONS).add(readFileSync(file, 'utf8')) }));
  return isRoot ? own : [...around.map((outer) => admitting(folder, outer)), ...own];
}

/** A deeper file may have taken back a folder that this one hides, and with it all that the folder holds. */
function admitting(inner: string, file: IgnoreFile): IgnoreFile {
  const path = pathIn(file, inner, true);
  if (!file.patterns.ignores(path)) return file;
  return {
    ...file,
    patterns: ignore(OPTIONS)
      .add(file.patterns)
      .add(`!/${path.replace(/[\\*?[]/g, '\\$&')}`),
  };
}

function pathIn({ folder }: IgnoreFile, path: string, isFolder: boolean): string {
  return relative(folder, path).replaceAll(sep, '/') + (isFolder ? '/' : '');
}

/** The rules around a folder that the user named. If they hide the folder itself, the user has overruled them. */
export function rulesAround(folder: string): IgnoreRules {
  const parent = dirname(folder);
  if (parent === folder || isRepository(folder)) return [];
  const rules = rulesInside(parent, rulesAround(parent));
  return isIgnored(folder, true, rules) ? [] : rules;
}

export function isIgnored(path: string, isFolder: boolean, rules: IgnoreRules): boolean {
  for (const file of rules.toReversed()) {
    const { ignored, unignored } = file.patterns.test(pathIn(file, path, isFolder));
    if (ignored || unignored) return ignored;
  }
  return false;
}

function isRepository(folder: string): boolean {
  return existsSync(join(folder, '.git'));
}

function isFile(path: string): boolean {
  return existsSync(path) && statSync(path).isFile();
}
