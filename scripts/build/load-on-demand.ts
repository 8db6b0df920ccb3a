import { readdirSync, readFileSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import type { Plugin } from 'esbuild';

/** For each module, the names that it exports. */
type Exports = ReadonlyMap<string, readonly string[]>;

/**
 * Fills the empty file `entry` with the modules in `folders`. Other code gets stand-ins for their functions, which load
 * that bundle on the first call. So the source keeps plain imports, which a rule needs: it cannot wait for `import()`.
 */
export function loadOnDemand(entry: string, folders: readonly string[]): Plugin {
  const roots = folders.map((folder) => resolve(folder) + sep);
  const modules = functionsExportedIn(roots);
  const paths = [...modules.keys()];
  const namespace = basename(entry, '.ts');
  const bundle = `./${namespace}.cjs`;
  return {
    name: namespace,
    setup(build) {
      build.onResolve({ filter: /^\..*\.js$/ }, ({ path, importer, resolveDir }) => {
        const source = resolve(resolveDir, path.replace(/js$/, 'ts'));
        const isFromOutside = !roots.some((root) => importer.startsWith(root));
        return isFromOutside && modules.has(source) ? { path: source, namespace } : undefined;
      });
      build.onResolve({ filter: /./, namespace }, ({ path }) => ({ path, external: true }));
      build.onLoad({ filter: /./, namespace }, ({ path }) => ({
        contents: modules
          .get(path)!
          .map((name) => standIn(name, bundle, paths.indexOf(path)))
          .join('\n'),
      }));
      build.onLoad({ filter: /\.ts$/, namespace: 'file' }, ({ path }) =>
        path === resolve(entry)
          ? { contents: paths.map((each, index) => `export * as m${index} from ${JSON.stringify(each)};`).join('\n') }
          : undefined,
      );
    },
  };
}

/** A constant can have no stand-in, so a module that exports one is left out, and loads with its importer. */
function functionsExportedIn(roots: readonly string[]): Exports {
  const files = roots.flatMap((root) =>
    readdirSync(root, { recursive: true, encoding: 'utf8' }).map((name) => join(root, name)),
  );
  const sources = files.filter((file) => /(?<!\.test)\.ts$/.test(file)).sort();
  return new Map(
    sources.flatMap((file) => {
      const text = readFileSync(file, 'utf8');
      if (/^export (?!function|class|type|interface)/m.test(text)) return [];
      return [[file, [...new Set(text.match(/(?<=^export (?:function\*?|class) )\w+/gm))]] as const];
    }),
  );
}

function standIn(name: string, bundle: string, index: number): string {
  return `let real_${name};
  export function ${name}(...args) {
    real_${name} ??= require(${JSON.stringify(bundle)}).m${index}.${name};
    return new.target ? new real_${name}(...args) : real_${name}(...args);
  }`;
}
