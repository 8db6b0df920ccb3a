import { dirname, resolve } from 'node:path';
import type { Context } from '../syntax/ast.js';
import { asObject, nearestOf, readJson } from './files.js';

const nearestManifest = nearestOf('package.json');

/** The packages that the nearest package.json asks for. Unknown where there is none, or it lists none. */
export function dependenciesOf({ cwd, physicalFilename }: Context): string[] | undefined {
  const path = nearestManifest(dirname(resolve(cwd, physicalFilename)));
  const { dependencies, devDependencies, peerDependencies } = (path && readJson(path)) || {};
  const names = [dependencies, devDependencies, peerDependencies].flatMap((each) => Object.keys(asObject(each) ?? {}));
  return names.length > 0 ? names : undefined;
}
