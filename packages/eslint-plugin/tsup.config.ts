import { mkdirSync, writeFileSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { licenceNotices } from '../../scripts/build/licence-notices.js';
import { lightenParser } from '../../scripts/build/lighten-parser.js';
import { loadOnDemand } from '../../scripts/build/load-on-demand.js';
import { pluginDeclarations } from '../../scripts/build/plugin-declarations.js';
import { copyDocs } from '../../scripts/docs/copy-docs.js';

const ENTRY = 'src/index.ts';
const ON_DEMAND = 'src/on-demand.ts';
const ON_FIRST_RESULT = 'src/on-first-result.ts';
// ESLint refuses two plugin objects under one name, so `import` must give the very object that `require` gives.
// A plain `import` of the bundle would have Node scan all of it for named exports first.
const ESM_ENTRY = `import { createRequire } from 'node:module';

export default createRequire(import.meta.url)('./index.cjs');
`;

export default defineConfig({
  entry: {
    index: ENTRY,
    'on-demand': ON_DEMAND,
    'on-first-result': ON_FIRST_RESULT,
    parser: 'src/project/bundled/parser.cjs',
    scopes: 'src/project/bundled/scopes.cjs',
    resolver: 'src/project/bundled/resolver.cjs',
  },
  // What the first three share goes in a file of its own, so that both see the same caches.
  splitting: true,
  // This has Rollup write the CommonJS. It makes the plugin itself `module.exports`, as eslintrc needs, and leaves `?.`
  // alone, which tsup's other way turns into slow calls.
  treeshake: true,
  // The plugin finds the last three by this, and `createRequire` takes a path as well.
  define: { 'import.meta.url': '__filename' },
  format: 'cjs',
  target: 'es2022',
  clean: true,
  silent: true,
  // Loading is mostly parsing, which is much faster for compact ASCII text. Names are kept, for stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  // jsonc-parser's `main` is UMD, whose imports a bundler cannot see.
  esbuildOptions: (options) => void (options.mainFields = ['module', 'main']),
  esbuildPlugins: [
    loadOnDemand(ON_DEMAND, ['src/rewrite', 'src/checks/suggestions', 'src/checks/responses']),
    loadOnDemand(ON_FIRST_RESULT, ['src/flow', 'src/checks/paths', 'src/checks/leniency']),
    lightenParser,
    {
      name: 'companions',
      setup(build) {
        build.onEnd(({ metafile }) => {
          if (!metafile) return;
          const { esm, commonJs } = pluginDeclarations(ENTRY);
          mkdirSync('dist', { recursive: true });
          writeFileSync('dist/index.js', ESM_ENTRY);
          writeFileSync('dist/index.d.ts', esm);
          writeFileSync('dist/index.d.cts', commonJs);
          copyDocs('../../docs', 'dist/docs');
          writeFileSync('dist/BUNDLED-LICENSES.txt', licenceNotices(Object.keys(metafile.inputs)));
        });
      },
    },
  ],
});
