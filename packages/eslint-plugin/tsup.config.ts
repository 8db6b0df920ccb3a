import { mkdirSync, writeFileSync } from 'node:fs';
import { defineConfig } from 'tsup';
import { licenceNotices } from '../../scripts/build/licence-notices.js';
import { pluginDeclarations } from '../../scripts/build/plugin-declarations.js';
import { copyDocs } from '../../scripts/docs/copy-docs.js';

const ENTRY = 'src/index.ts';

// ESLint refuses two plugin objects under one name, so `import` must give the very object that `require` gives.
// A plain `import` of the bundle would have Node scan all of it for named exports first.
const ESM_ENTRY = `import { createRequire } from 'node:module';

export default createRequire(import.meta.url)('./index.cjs');
`;

export default defineConfig({
  entry: { index: ENTRY, parser: 'src/project/bundled/parser.cjs', resolver: 'src/project/bundled/resolver.cjs' },
  // Gives `import.meta.url`, by which the plugin finds the other two.
  shims: true,
  format: 'cjs',
  target: 'es2022',
  clean: true,
  silent: true,
  // Loading is mostly parsing, which is much faster for compact ASCII text. Names are kept, for stack traces.
  minifyWhitespace: true,
  // eslintrc needs the plugin itself as `module.exports`.
  footer: { js: 'module.exports = module.exports.default ?? module.exports;' },
  // jsonc-parser's `main` is UMD, whose imports a bundler cannot see.
  esbuildOptions: (options) => void (options.mainFields = ['module', 'main']),
  esbuildPlugins: [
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
