import { join } from 'node:path';
import { vi } from 'vitest';
import { tryLibrary } from '../../packages/eslint-plugin/test/try-library.js';
import { install } from './install.js';

const { folder, modules } = await install(['astro@5.18.2'], ['esbuild']);

/** What Astro's build gives the browser's half of `astro:actions`. */
const VIRTUAL = 'export const shouldAppendTrailingSlash = false, internalFetchHeaders = {};';
const outfile = join(folder, 'actions.js');
await modules.esbuild.build({
  entryPoints: [join(folder, 'node_modules/astro/dist/actions/runtime/virtual.js')],
  outfile,
  bundle: true,
  format: 'esm',
  define: { 'import.meta.env': '{ "BASE_URL": "/", "SSR": false }' },
  plugins: [
    {
      name: 'virtual',
      setup(build) {
        build.onResolve({ filter: /^virtual:/ }, ({ path }) => ({ path, namespace: 'virtual' }));
        build.onLoad({ filter: /./, namespace: 'virtual' }, () => ({ contents: VIRTUAL }));
      },
    },
  ],
});

/** A success is in the format of the devalue package. */
function serve(fails) {
  vi.stubGlobal('fetch', async () => (fails ? Response.json({ message: 'no' }, { status: 500 }) : Response.json([1])));
}

const { givesResult, throwsInstead } = tryLibrary(
  { 'astro:actions': await import(outfile), serve },
  "const { actions } = require('astro:actions'); require('serve')(fails)",
);

givesResult('actions.like({})');
givesResult('actions.posts.like({})');
throwsInstead('actions.posts.like.orThrow({})');
