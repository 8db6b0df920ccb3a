import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, relative, resolve } from 'node:path';
import type { Context } from '../syntax/ast.js';
import { cached } from './cache.js';
import { asObject, readJson, readText, stampOf } from './files.js';
import { orUnknown } from './or-unknown.js';
import { nearestDenoConfig } from './resolving/aliases.js';
import { nearestManifest } from './resolving/workspaces.js';

/** Only finds are remembered, so that an editor notices an install, and no answer depends on the order of files. */
const found = new Map<string, string>();

/** The package's CommonJS entry or its manifest, if the linted file can import it. */
function locate(packageName: string, context: Context): string | undefined {
  const path = pathOf(context);
  // `NODE_PATH` does not count: pnpm sets it for ESLint alone.
  return process.versions.pnp ? resolveFrom(path, packageName) : installedManifestOf(packageName, dirname(path));
}

export function canResolve(packageName: string, context: Context): boolean {
  return locate(packageName, context) !== undefined;
}

/** Whether the installed version of the package has the export, going by the text of its entry. */
export function hasExport(packageName: string, name: string, context: Context): boolean {
  const place = locate(packageName, context);
  return place !== undefined && wordsOfEntry(place, packageName).has(name);
}

const wordsOfEntry = cached((place, packageName: string): ReadonlySet<string> => {
  // The entry is named by the manifest, which an upgrade replaces.
  stampOf(place);
  const entry = resolveFrom(place, packageName);
  return new Set(entry ? readText(entry)?.match(/[\w$]+/g) : []);
});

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

function installedManifestOf(packageName: string, folder: string): string | undefined {
  const own = `${folder}/node_modules/${packageName}/package.json`;
  if (found.has(own)) return found.get(own);
  const isTop = dirname(folder) === folder;
  const path = existsSync(own) ? resolve(own) : isTop ? undefined : installedManifestOf(packageName, dirname(folder));
  if (path) found.set(own, path);
  return path;
}
