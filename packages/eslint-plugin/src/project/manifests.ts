import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve, sep } from 'node:path';
import type { Context } from '../syntax/ast.js';

const DENO_FILES = ['deno.json', 'deno.jsonc', 'import_map.json'];

/** Only finds are remembered, so that an editor notices an install, and no answer depends on the order of files. */
const found = new Map<string, string>();

/** The package's CommonJS entry or its manifest, if the linted file can import it. */
function locate(packageName: string, context: Context): string | undefined {
  const key = `${packageName} ${dirname(pathOf(context))}`;
  // `NODE_PATH` does not count: pnpm sets it for ESLint alone.
  const path =
    found.get(key) ??
    (process.versions.pnp
      ? resolveFrom(pathOf(context), packageName)
      : nearest(`node_modules/${packageName}/package.json`, context));
  if (path) found.set(key, path);
  return path;
}

export function canResolve(packageName: string, context: Context): boolean {
  return locate(packageName, context) !== undefined;
}

/** Whether the installed version of the package has the export, going by the text of its entry. */
export function hasExport(packageName: string, name: string, context: Context): boolean {
  const place = locate(packageName, context);
  const entry = place && resolveFrom(place, packageName);
  return !!entry && existsSync(entry) && new RegExp(`\\b${name}\\b`).test(readFileSync(entry, 'utf8'));
}

function resolveFrom(path: string, packageName: string): string | undefined {
  try {
    return createRequire(path).resolve(packageName);
  } catch {
    return undefined;
  }
}

/** Whether the nearest package.json makes `.js` files ES modules. */
export function isInModulePackage(context: Context): boolean {
  const manifest = nearest('package.json', context);
  return manifest !== undefined && /"type"\s*:\s*"module"/.test(readFileSync(manifest, 'utf8'));
}

/** Whether the file is under the `public` or `static` folder of its package, which frameworks serve untouched. */
export function isServedAsIs(context: Context): boolean {
  const [, above] = /^(.*)[\\/](?:public|static)[\\/]/.exec(pathOf(context)) ?? [];
  return above !== undefined && above === dirname(nearest('package.json', context) ?? '');
}

/** Whether a Deno configuration that does not name the package is nearer to the file than any package.json. */
export function isMappedWithout(packageName: string, context: Context): boolean {
  for (const folder of foldersAbove(context)) {
    if (existsSync(`${folder}${sep}package.json`)) return false;
    const maps = DENO_FILES.map((name) => folder + sep + name).filter((path) => existsSync(path));
    if (maps.length > 0) return !maps.some((path) => readFileSync(path, 'utf8').includes(`"${packageName}"`));
  }
  return false;
}

function pathOf(context: Context): string {
  return resolve(context.cwd, context.physicalFilename);
}

export function nearest(relativePath: string, context: Context): string | undefined {
  for (const folder of foldersAbove(context)) {
    if (existsSync(folder + sep + relativePath)) return folder + sep + relativePath;
  }
  return undefined;
}

function* foldersAbove(context: Context): Generator<string> {
  for (let path = pathOf(context); dirname(path) !== path; path = dirname(path)) yield dirname(path);
}
