import { dirname } from 'node:path';
import type { Context } from '../syntax/ast.js';
import { asObject, readJson } from './files.js';
import { pathOf } from './manifests.js';
import { nearestManifest } from './resolving/workspaces.js';

/** The packages that the nearest package.json asks for. Unknown where there is none, or it lists none. */
export function dependenciesOf(context: Context): string[] | undefined {
  const path = nearestManifest(dirname(pathOf(context)));
  const { dependencies, devDependencies, peerDependencies } = (path && readJson(path)) || {};
  const names = [dependencies, devDependencies, peerDependencies].flatMap((each) => Object.keys(asObject(each) ?? {}));
  return names.length > 0 ? names : undefined;
}
