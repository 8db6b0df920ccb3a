import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative, resolve } from 'node:path';
import type { Context } from '../syntax/ast.js';
import { asObject, foldersUpFrom, readJson, readText } from './files.js';
import { orUnknown } from './or-unknown.js';
import { nearestDenoConfig } from './resolving/aliases.js';
import { nearestManifest } from './resolving/workspaces.js';

/** Only finds are remembered, so that an editor notices an install, and no answer depends on the order of files. */
const found = new Map<string, string>();

/** The package's CommonJS entry or its manifest, if the linted file can import it. */
function locate(packageName: string, context: Context): string | undefined {
  const key = `${packageName} ${dirname(pathOf(context))}`;
  // `NODE_PATH` does not count: pnpm sets it for ESLint alone.
  const path =
    found.get(key) ??
    (process.versions.pnp ? resolveFrom(pathOf(context), packageName) : installedManifestOf(packageName, context));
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
  return !!entry && new RegExp(`\\b${name}\\b`).test(readText(entry) ?? '');
}

function resolveFrom(path: string, packageName: string): string | undefined {
  return orUnknown(() => createRequire(path).resolve(packageName));
}

/** Whether the nearest package.json makes `.js` files ES modules. */
export function isInModulePackage(context: Context): boolean {
  const manifest = nearestManifest(dirname(pathOf(context)));
  return manifest !== undefined && readJson(manifest)?.type === 'module';
}

/** Whether the file is under the `public` or `static` folder of its package, which frameworks serve untouched. */
export function isServedAsIs(context: Context): boolean {
  const manifest = nearestManifest(dirname(pathOf(context)));
  return manifest !== undefined && /^(?:public|static)[\\/]/.test(relative(dirname(manifest), pathOf(context)));
}

/** Whether a Deno configuration that does not name the package is nearer to the file than any package.json. */
export function isMappedWithout(packageName: string, context: Context): boolean {
  const folder = dirname(pathOf(context));
  const [config, manifest] = [nearestDenoConfig(folder), nearestManifest(folder)];
  if (!config || (manifest && dirname(manifest).length >= dirname(config).length)) return false;
  return !asObject(readJson(config)?.imports)?.[packageName];
}

export function pathOf(context: Context): string {
  return resolve(context.cwd, context.physicalFilename);
}

function installedManifestOf(packageName: string, context: Context): string | undefined {
  return foldersUpFrom(dirname(pathOf(context)))
    .map((folder) => join(folder, 'node_modules', packageName, 'package.json'))
    .find((path) => existsSync(path));
}
