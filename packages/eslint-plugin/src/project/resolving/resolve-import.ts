import { realpathSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { cached } from '../cache.js';
import { isFile } from '../files.js';
import { orUnknown } from '../or-unknown.js';
import {
  frameworkPathsFor,
  importMapPathsFor,
  nearestDenoConfig,
  nearestTsconfig,
  tsconfigPathsFor,
} from './aliases.js';
import { entryOf, privateImportOf } from './package-entries.js';
import { firstSourceFile, sourceFileAt } from './source-file.js';
import { isInstalled, nearestManifest, ownPackageNamed, splitSpecifier } from './workspaces.js';

/** The files that say what a name means in some folder. */
type Configs = [tsconfig: string | undefined, manifest: string | undefined, denoConfig: string | undefined];

/** The project's own source file that `specifier` means in the file `importer`. Installed packages give none. */
export function resolveImport(specifier: string, importer: string): string | undefined {
  const folder = dirname(importer);
  if (/^\.\.?(?:\/|$)/.test(specifier)) {
    return resolvePath(resolve(folder, specifier, /(?:^|\/)\.{0,2}$/.test(specifier) ? 'index' : ''));
  }
  if (specifier === '' || specifier.startsWith('node:')) return undefined;
  const configs = configsOf(folder);
  return resolveName(`${specifier}\n${configs.join('\n')}`, specifier, configs);
}

const configsOf = cached((folder): Configs => [
  nearestTsconfig(folder),
  nearestManifest(folder),
  nearestDenoConfig(folder),
]);

const resolvePath = cached((path) => ownFile(sourceFileAt(path) ?? mainOf(path)));

const resolveName = cached((_key, specifier: string, [tsconfig, manifest, denoConfig]: Configs) => {
  const aliased = firstSourceFile([
    ...(tsconfig ? tsconfigPathsFor(specifier, tsconfig) : []),
    ...(denoConfig ? importMapPathsFor(specifier, denoConfig) : []),
    ...asFolders(manifest ?? tsconfig).flatMap((root) => frameworkPathsFor(specifier, root)),
  ]);
  if (aliased || !manifest || isBuiltin(specifier)) return ownFile(aliased);
  if (specifier.startsWith('#')) return ownFile(privateImportOf(specifier, manifest));
  const [name, subPath] = splitSpecifier(specifier);
  const home = ownPackageNamed(name, dirname(manifest));
  return ownFile(home && entryOf(home, subPath));
});

const asFolders = (file: string | undefined): string[] => (file ? [dirname(file)] : []);

function mainOf(folder: string): string | undefined {
  return isFile(join(folder, 'package.json')) ? entryOf(folder, '') : undefined;
}

/** One file has one path, however many links lead to it. */
function ownFile(path: string | undefined): string | undefined {
  const real = path && orUnknown(() => realpathSync.native(path));
  return real && !isInstalled(real) ? real : undefined;
}
