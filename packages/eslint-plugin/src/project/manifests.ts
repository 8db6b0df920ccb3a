import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve, sep } from 'node:path';
import type { Context } from '../syntax/ast.js';

/** Only finds are remembered, so that an editor notices an install, and no answer depends on the order of files. */
const found = new Set<string>();

/** Whether the linted file can import the package. `NODE_PATH` does not count: pnpm sets it for ESLint alone. */
export function canResolve(packageName: string, context: Context): boolean {
  const key = `${packageName} ${dirname(pathOf(context))}`;
  if (!found.has(key) && isInstalled(packageName, context)) found.add(key);
  return found.has(key);
}

function isInstalled(packageName: string, context: Context): boolean {
  if (!process.versions.pnp) return nearest(`node_modules/${packageName}/package.json`, context) !== undefined;
  try {
    createRequire(pathOf(context)).resolve(packageName);
    return true;
  } catch {
    return false;
  }
}

/** Whether the nearest package.json makes `.js` files ES modules. */
export function isInModulePackage(context: Context): boolean {
  const manifest = nearest('package.json', context);
  return manifest !== undefined && /"type"\s*:\s*"module"/.test(readFileSync(manifest, 'utf8'));
}

function pathOf(context: Context): string {
  return resolve(context.cwd, context.physicalFilename);
}

function nearest(relativePath: string, context: Context): string | undefined {
  for (let folder = dirname(pathOf(context)); ; folder = dirname(folder)) {
    const path = folder + sep + relativePath;
    if (existsSync(path)) return path;
    if (dirname(folder) === folder) return undefined;
  }
}
