import { type AbstractValue, memberOf } from '../../model/abstract-values.js';
import { resolveImport } from '../../project/resolving/resolve-import.js';
import type { ParsedModule } from '../../syntax/ast.js';
import { evaluateModule, type Imported } from '../modules.js';
import { fileInBarrel, unlistedStarsOf } from './barrels.js';
import { isEsModule, WHOLE_MODULE } from './outline.js';
import { readModule } from './read-module.js';

/** A name that is passed on more often than this is unknown. That covers a circle too. */
export const MAX_REEXPORTS = 100;

/** Where the linter runs, and with what settings. */
export type Setup = Pick<ParsedModule, 'cwd' | 'settings'>;

export type Place =
  /** A name at the top level of a file, or `WHOLE_MODULE`. */
  | { readonly path: string; readonly local: string }
  /** A member of what a CommonJS file exports. */
  | { readonly path: string; readonly member: string }
  | { readonly whole: AbstractValue; readonly name: string };

/** An export of a library, or one that the settings name. No file is read for it. */
export function findKnownExport(
  { module, name }: Imported,
  importer: string,
  setup: Setup,
): Extract<Place, { name: string }> | undefined {
  const whole = evaluateModule(module, { ...setup, filename: importer });
  const isKnown = whole && (name === WHOLE_MODULE || memberOf(whole, name) || memberOf(whole, `type ${name}`));
  return isKnown ? { whole, name } : undefined;
}

/** Follows an import through re-exports and barrels to where its name is declared. */
export function findExport(start: Imported, firstImporter: string, setup: Setup): Place | undefined {
  let [imported, importer] = [start, firstImporter];
  for (let count = 0; count <= MAX_REEXPORTS; count++) {
    const known = findKnownExport(imported, importer, setup);
    const path = known ? undefined : resolveImport(imported.module, importer);
    if (!path) return known;

    const next = stepInto(path, imported.name, setup);
    if (!next || !('imported' in next)) return next;
    ({ imported, importer } = next);
  }
  return undefined;
}

/** One export of the file at `path`. */
export function findExportOf(path: string, name: string, setup: Setup): Place | undefined {
  const next = stepInto(path, name, setup);
  return next && 'imported' in next ? findExport(next.imported, next.importer, setup) : next;
}

function stepInto(
  path: string,
  name: string,
  setup: Setup,
): Place | { imported: Imported; importer: string } | undefined {
  const { outline, generated } = readModule(path);
  if (!outline) return generated && { whole: generated, name };
  if (name === WHOLE_MODULE) return { path, local: WHOLE_MODULE };
  if (!isEsModule(outline)) return { path, member: name };

  const source = outline.exports.get(name);
  if (source !== undefined) {
    const imported = typeof source === 'string' ? outline.imports.get(source) : source;
    return imported ? { imported, importer: path } : { path, local: source as string };
  }
  if (outline.stars.length === 0 || name === 'default') return undefined;
  const others = unlistedStarsOf(path);
  const file = fileInBarrel(path, name);
  if (file) return stepInto(file, name, setup);
  const known = others.find(({ module, importer }) => findKnownExport({ module, name }, importer, setup));
  const star = known ?? others.find(({ module, importer }) => resolveImport(module, importer));
  return star && { imported: { module: star.module, name }, importer: star.importer };
}
