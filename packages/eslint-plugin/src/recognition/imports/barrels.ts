import { cached } from '../../project/cache.js';
import { readText } from '../../project/files.js';
import { resolveImport } from '../../project/resolving/resolve-import.js';
import { addToGroup } from '../../syntax/grouping.js';
import { readModule } from './read-module.js';

/** A barrel that passes on more files than this, directly or not, is not searched. */
export const MAX_BARREL_FILES = 3_000;

/** Text that a module must hold to have an `export *`. */
const STAR_HINT = /\bexport\s*(?:type\s*)?\*/;
/** The start of an export, which nearly always holds its names. It only tells which file to parse first. */
const EXPORT_START = /\bexport\s*(?:type\s*)?\{[^}]*|\bexport\b(?:[\s*]+[\w$]+){0,4}/g;

export interface Star {
  readonly module: string;
  readonly importer: string;
}

/** All that the `export * from` lines of one module lead to. */
interface Barrel {
  readonly files: readonly string[];
  /** For each word, the files that seem to export it. */
  readonly candidates: ReadonlyMap<string, string[]>;
  /** The lines that lead to a package or to CommonJS, whose names cannot be listed. */
  readonly others: readonly Star[];
}

/** The file that the barrel at `path` gets `name` from. */
export function fileInBarrel(path: string, name: string): string | undefined {
  const { files, candidates } = barrelOf(path);
  const hasName = (file: string): boolean => !!readModule(file).outline?.exports.has(name);
  return candidates.get(name)?.find(hasName) ?? files.find((file) => readText(file)?.includes(name) && hasName(file));
}

export function unlistedStarsOf(path: string): readonly Star[] {
  return barrelOf(path).others;
}

const barrelOf = cached((start): Barrel => {
  const candidates = new Map<string, string[]>();
  const others: Star[] = [];
  const files = new Set([start]);
  const importers = [start];
  for (const importer of importers) {
    const stars = readModule(importer).outline?.stars ?? [];
    if (files.size + others.length + stars.length > MAX_BARREL_FILES + 1)
      return { files: [], candidates: new Map(), others: [] };
    for (const module of stars) {
      const path = resolveImport(module, importer);
      if (path && files.has(path)) continue;
      const text = (path && readText(path)) ?? '';
      const starts = text.match(EXPORT_START);
      if (!path || !starts) {
        others.push({ module, importer });
        continue;
      }
      files.add(path);
      if (STAR_HINT.test(text)) importers.push(path);
      for (const word of new Set(starts.join(' ').match(/[\w$]+/g))) addToGroup(candidates, word, path);
    }
  }
  return { files: [...files], candidates, others };
});
