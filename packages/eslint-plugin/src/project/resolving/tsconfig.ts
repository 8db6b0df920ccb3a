import { dirname, isAbsolute, join, resolve } from 'node:path';
import { cached } from '../cache.js';
import { asObject, asStrings, isFile, type JsonObject, readJson } from '../files.js';
import { installedPackageNamed, ownPackageNamed, splitSpecifier } from './workspaces.js';

const MAX_EXTENDED_FILES = 20;

/** The folders here are absolute. */
export interface CompilerOptions {
  baseUrl?: string;
  outDir?: string;
  rootDir?: string;
  paths?: JsonObject;
  /** The folder of the file that gave `paths`. */
  pathsFolder?: string;
  /** Every option, as it is written in the nearest file that has it. */
  inherited: JsonObject;
}

/**
 * The options of a tsconfig file, with those that it inherits. TypeScript refuses a file whose `extends` is missing, as
 * it is in most fresh clones; here the rest still counts.
 */
export const compilerOptionsOf = cached((path): CompilerOptions => {
  const options: CompilerOptions = { inherited: {} };
  const pending = [path];
  for (let count = 0; pending.length > 0 && count < MAX_EXTENDED_FILES; count++) {
    const file = pending.pop()!;
    const config = readJson(file);
    const own = asObject(config?.compilerOptions) ?? {};
    options.inherited = { ...own, ...options.inherited };
    for (const key of ['baseUrl', 'outDir', 'rootDir'] as const) {
      const [folder] = asStrings(own[key]);
      if (folder !== undefined) options[key] ??= resolve(dirname(file), folder.replace('${configDir}', dirname(path)));
    }
    const paths = asObject(own.paths);
    if (paths && !options.paths) Object.assign(options, { paths, pathsFolder: dirname(file) });
    pending.push(...asStrings(config?.extends).flatMap((name) => configNamed(name, dirname(file)) ?? []));
  }
  return options;
});

/** The files that `references` names. Vite's templates keep their `paths` in one of those. */
export function referencesOf(path: string): string[] {
  const names = [readJson(path)?.references].flat().flatMap((reference) => asStrings(asObject(reference)?.path));
  return names.flatMap((name) => configAt(resolve(dirname(path), name)) ?? []);
}

function configNamed(name: string, folder: string): string | undefined {
  if (name.startsWith('.') || isAbsolute(name)) return configAt(resolve(folder, name));
  const [packageName, subPath] = splitSpecifier(name);
  const home = ownPackageNamed(packageName, folder) ?? installedPackageNamed(packageName, folder);
  return home && configAt(join(home, subPath));
}

function configAt(path: string): string | undefined {
  return [path, `${path}.json`, join(path, 'tsconfig.json')].find(isFile);
}
