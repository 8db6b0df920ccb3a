import { dirname, join, resolve } from 'node:path';
import type { PathConditionsMap } from 'resolve-pkg-maps';
import { loadResolver } from '../bundled/load.js';
import { asStrings, readJson } from '../files.js';
import { orUnknown } from '../or-unknown.js';
import { firstSourceFile } from './source-file.js';
import { compilerOptionsOf } from './tsconfig.js';

/** Each is tried in turn. Those that lead to source come first. */
const CONDITIONS = [
  ['source', 'development', 'import', 'node'],
  ['require', 'node'],
  ['types', 'import'],
];

const USUAL_OUTPUT = /^(?:dist|build|out|lib)(?:\/(?:esm?|cjs|mjs|commonjs|types|src))?\//;
const USUAL_SOURCES = ['src', 'lib', 'source', '.'];

/** The source of what the package in `folder` offers as `subPath`, which is empty for its main entry. */
export function entryOf(folder: string, subPath: string): string | undefined {
  const manifest = readJson(join(folder, 'package.json'));
  if (!manifest) return undefined;
  const { exports, source, module, main, types, typings } = manifest;
  const targets = exports
    ? underEachCondition((conditions) =>
        loadResolver().resolveExports(exports as PathConditionsMap, subPath, conditions),
      )
    : subPath
      ? [subPath]
      : [...asStrings([source, module, main, types, typings]), 'index', 'src/index'];
  return sourceOfFirst(targets, folder);
}

/** The source of `#name`, by the `imports` of `manifest`. */
export function privateImportOf(specifier: string, manifest: string): string | undefined {
  const imports = readJson(manifest)?.imports as PathConditionsMap;
  const targets = underEachCondition((conditions) => loadResolver().resolveImports(imports, specifier, conditions));
  return sourceOfFirst(
    targets.filter((target) => target.startsWith('.')),
    dirname(manifest),
  );
}

function underEachCondition(resolveWith: (conditions: string[]) => string[]): string[] {
  return [...new Set(CONDITIONS.flatMap((conditions) => orUnknown(() => resolveWith(conditions)) ?? []))];
}

/** Built files may be missing or out of date, so their source is preferred. */
function sourceOfFirst(targets: readonly string[], folder: string): string | undefined {
  return firstSourceFile(targets.flatMap((target) => [...sourcesOfBuilt(target, folder), resolve(folder, target)]));
}

function sourcesOfBuilt(target: string, folder: string): string[] {
  const { outDir, rootDir } = compilerOptionsOf(join(folder, 'tsconfig.json'));
  const stem = target.replace(/^\.\//, '').replace(/(?:\.d)?\.[cm]?[jt]s$/, '');
  const path = resolve(folder, stem);
  const isInOutDir = outDir !== undefined && outDir !== folder && path.startsWith(join(outDir, '/'));
  // `lib` holds the source of as many packages as it holds the build of.
  const isSource = /^lib\/.*(?<!\.d)\.[cm]?tsx?$/.test(target.replace(/^\.\//, ''));
  if (!isInOutDir && (isSource || !USUAL_OUTPUT.test(stem))) return [];
  const inner = isInOutDir ? path.slice(outDir.length + 1) : stem.replace(USUAL_OUTPUT, '');
  return [...asStrings(rootDir), ...USUAL_SOURCES].map((sources) => resolve(folder, sources, inner));
}
