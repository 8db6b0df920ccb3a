import { dirname, join, resolve } from 'node:path';
import { loadResolver } from '../bundled/load.js';
import { cached } from '../cache.js';
import { asObject, asStrings, isFile, kindOf, nearestOf, readJson } from '../files.js';
import { orUnknown } from '../or-unknown.js';
import { compilerOptionsOf, referencesOf } from './tsconfig.js';

export const nearestTsconfig = nearestOf('tsconfig.json', 'jsconfig.json');
export const nearestDenoConfig = nearestOf('deno.json', 'deno.jsonc', 'import_map.json');

const matcherOf = cached((tsconfig) => {
  const { baseUrl, paths = {}, pathsFolder } = compilerOptionsOf(tsconfig);
  const absolute = (target: string): string =>
    resolve(baseUrl ?? pathsFolder!, target.replace('${configDir}', dirname(tsconfig)));
  const entries = Object.entries(paths).map(([pattern, targets]) => [pattern, asStrings(targets).map(absolute)]);
  const compilerOptions = { baseUrl: baseUrl ?? dirname(tsconfig), paths: Object.fromEntries(entries) };
  const match = orUnknown(() => loadResolver().createPathsMatcher({ path: tsconfig, config: { compilerOptions } }));
  // The matcher wants a `baseUrl` to accept absolute targets, and then offers every name under it.
  const isOnlyByBase = (path: string, specifier: string): boolean => path === resolve(dirname(tsconfig), specifier);
  return (specifier: string): string[] =>
    (match?.(specifier) ?? [])
      .map((path) => resolve(path))
      .filter((path) => baseUrl !== undefined || '*' in paths || !isOnlyByBase(path, specifier));
});

/** Where `paths` and `baseUrl` say that `specifier` may be. */
export function tsconfigPathsFor(specifier: string, tsconfig: string): string[] {
  const siblings = referencesOf(tsconfig).filter((path) => dirname(path) === dirname(tsconfig));
  return [tsconfig, ...siblings].flatMap((path) => matcherOf(path)(specifier));
}

/** Where a Deno import map says that it is. */
export function importMapPathsFor(specifier: string, config: string): string[] {
  return Object.entries(asObject(readJson(config)?.imports) ?? {}).flatMap(([name, target]) => {
    const isMatch = name.endsWith('/') ? specifier.startsWith(name) : specifier === name;
    const isLocal = typeof target === 'string' && target.startsWith('.');
    return isMatch && isLocal ? resolve(dirname(config), target + specifier.slice(name.length)) : [];
  });
}

/** SvelteKit and Nuxt write their aliases to a generated tsconfig, which a fresh clone lacks. */
export function frameworkPathsFor(specifier: string, root: string): string[] {
  const [, alias, rest = ''] = /^(\$lib|~~?|@@?|#shared)(?:\/(.*))?$/.exec(specifier) ?? [];
  if (alias === '$lib') return [join(root, 'src/lib', rest)];
  if (!alias || !['ts', 'js', 'mjs'].some((extension) => isFile(join(root, `nuxt.config.${extension}`)))) return [];
  if (alias === '#shared') return [join(root, 'shared', rest)];
  const sourceFolders = alias.length === 1 ? ['app', 'src'].filter((name) => kindOf(join(root, name))) : [];
  return [...sourceFolders, '.'].map((folder) => join(root, folder, rest));
}
