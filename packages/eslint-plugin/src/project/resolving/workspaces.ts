import { realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { loadResolver } from '../bundled/load.js';
import { cached } from '../cache.js';
import {
  asObject,
  asStrings,
  foldersUpFrom,
  isFile,
  kindOf,
  nearestOf,
  readJson,
  readText,
  stampOf,
} from '../files.js';
import { orUnknown } from '../or-unknown.js';

/** How far below its root a pattern such as `packages/**` is searched. */
const MAX_DEPTH = 6;

export const nearestManifest = nearestOf('package.json');

export const isInstalled = (path: string): boolean => /[\\/]node_modules(?:[\\/]|$)/.test(path);

/** `@scope/name/sub/path` as `['@scope/name', 'sub/path']`. */
export function splitSpecifier(specifier: string): [name: string, subPath: string] {
  const parts = specifier.split('/');
  const length = specifier.startsWith('@') ? 2 : 1;
  return [parts.slice(0, length).join('/'), parts.slice(length).join('/')];
}

/** The folder of the project's own package `name`, as seen from `folder`. It need not be installed or built. */
export function ownPackageNamed(name: string, folder: string): string | undefined {
  const manifest = nearestManifest(folder);
  if (!manifest) return undefined;
  const own = readJson(manifest);
  if (own?.name === name && own.exports) return dirname(manifest);

  const range = rangeOf(name, manifest);
  const [, linked] = /^(?:file|link|portal):(.+)/.exec(range) ?? [];
  if (linked) return resolve(dirname(manifest), linked);

  const installed = installedPackageNamed(name, dirname(manifest));
  if (installed) return isInstalled(installed) ? undefined : installed;
  for (const root of foldersUpFrom(dirname(manifest))) {
    const member = membersOf(root).get(name);
    if (member) return member;
  }
  return undefined;
}

/** Where `node_modules/name` really is. A package manager links a workspace's packages there. */
export function installedPackageNamed(name: string, folder: string): string | undefined {
  const stores = foldersUpFrom(folder).map((each) => join(each, 'node_modules'));
  const store = stores.find((each) => kindOf(each) === 'folder' && kindOf(join(each, name)) === 'folder');
  return store && orUnknown(() => realpathSync(join(store, name)));
}

function rangeOf(name: string, manifest: string): string {
  const { dependencies, devDependencies } = readJson(manifest) ?? {};
  return asStrings([asObject(dependencies)?.[name], asObject(devDependencies)?.[name]])[0] ?? '';
}

/** The packages of the workspace whose root is `root`, by name. */
const membersOf = cached((root): ReadonlyMap<string, string> => {
  const patterns = patternsOf(root);
  if (patterns.length === 0) return new Map();
  // A new package changes the folder that holds it.
  for (const pattern of patterns) stampOf(resolve(root, pattern.replace(/[^/]*[*{].*/, '')));

  const globs = patterns.map((pattern) => `${pattern.replace(/\/$/, '')}/package.json`);
  const options = { cwd: root, ignore: ['**/node_modules/**'], followSymbolicLinks: false, deep: MAX_DEPTH };
  const manifests = orUnknown(() => loadResolver().globSync(globs, options)) ?? [];
  return new Map(
    manifests.sort().flatMap((relativePath) => {
      const path = resolve(root, relativePath);
      return asStrings(readJson(path)?.name).map((name) => [name, dirname(path)] as const);
    }),
  );
});

function patternsOf(root: string): string[] {
  const [pnpm, manifest] = [join(root, 'pnpm-workspace.yaml'), join(root, 'package.json')];
  const yaml = isFile(pnpm) ? readText(pnpm) : undefined;
  const listed = yaml && asObject(orUnknown(() => loadResolver().parseYaml(yaml)))?.packages;
  const workspaces = isFile(manifest) ? readJson(manifest)?.workspaces : undefined;
  return asStrings(listed || (asObject(workspaces)?.packages ?? workspaces));
}
