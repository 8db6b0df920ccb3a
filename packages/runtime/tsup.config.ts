import { rmSync } from 'node:fs';
import { defineConfig, type Options } from 'tsup';
import { copyDocs } from '../../scripts/docs/copy-docs.js';

const entry = {
  index: 'src/index.ts',
  chain: 'src/chain/index.ts',
  match: 'src/match/index.ts',
  codes: 'src/codes/index.ts',
};
const format: Options['format'] = ['esm', 'cjs'];

// tsup's own `clean` would race with the builds running beside it.
rmSync('dist', { recursive: true, force: true });
copyDocs('../../docs', 'dist/docs');

export default defineConfig([
  { entry, format, target: 'es2022' },
  // One at a time: a user's own declarations could not name a type that lives in a shared chunk.
  ...Object.entries(entry).map(([name, file]) => ({
    entry: { [name]: file },
    format,
    // tsup sets `baseUrl`, which TypeScript 6 deprecates.
    // A worker's globals are the timers and signals that every platform has.
    dts: { only: true, compilerOptions: { ignoreDeprecations: '6.0', types: [], lib: ['es2023', 'webworker'] } },
  })),
]);
