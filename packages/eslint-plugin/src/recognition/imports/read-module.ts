import type { AbstractValue } from '../../model/abstract-values.js';
import { cached } from '../../project/cache.js';
import { readText } from '../../project/files.js';
import { openModule } from '../../project/parsing/open-module.js';
import { resolveImport } from '../../project/resolving/resolve-import.js';
import { exportsOfGeneratedModule } from '../modules.js';
import { type Outline, outlineOf } from './outline.js';

/** A barrel that passes on more files than this, directly or not, is not searched. */
export const MAX_BARREL_FILES = 1_000;

/** A generated client is known like a library. Any other file is known by its outline. */
export const readModule = cached((path): { outline?: Outline; generated?: AbstractValue } => {
  const text = readText(path);
  if (text === undefined) return {};
  const generated = exportsOfGeneratedModule(text);
  if (generated) return { generated };
  const sourceCode = openModule(path);
  return { outline: sourceCode && outlineOf(sourceCode) };
});

/** All that the `export * from` lines of one module bring in. */
interface Barrel {
  /** For each name, the file that lists it among its own exports. */
  readonly files: ReadonlyMap<string, string>;
  /** The lines whose names cannot be listed, as they lead to a package or to CommonJS. */
  readonly others: readonly { readonly module: string; readonly importer: string }[];
}

export const barrelOf = cached((start): Barrel => {
  const files = new Map<string, string>();
  const others: Barrel['others'][number][] = [];
  const reached = new Set([start]);
  for (const importer of reached) {
    const { exports = [], stars = [] } = readModule(importer).outline ?? {};
    for (const [name] of exports) if (name !== 'default' && !files.has(name)) files.set(name, importer);
    if (reached.size + others.length + stars.length > MAX_BARREL_FILES + 1) return { files: new Map(), others: [] };
    for (const module of stars) {
      const path = resolveImport(module, importer);
      const outline = path === undefined ? undefined : readModule(path).outline;
      if (outline?.exports.size || outline?.stars.length) reached.add(path!);
      else others.push({ module, importer });
    }
  }
  return { files, others };
});
