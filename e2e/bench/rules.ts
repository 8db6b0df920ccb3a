// The cost of the plugin on real code, beside rules and packages that its users already run.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { compare, trial } from './figures.js';
import type { CorpusFigures } from './trials/corpus.js';

const ROUNDS = 5;
const TYPED_ROUNDS = 3;
const LOAD_ROUNDS = 11;

const lint = (...args: string[]): CorpusFigures => trial('corpus', args);

function timeOf({ times }: CorpusFigures, part: string): number {
  const matching = Object.entries(times).filter(([rule]) => rule.includes(part));
  if (matching.length === 0) throw new Error(`No rule of ${part} ran.`);
  return matching.reduce((sum, [, time]) => sum + time, 0);
}

/** In a process that has loaded ESLint, as a config file's has. */
function loadTime(name: string): number {
  const script = `require('eslint'); const start = performance.now(); require('${name}'); console.log(performance.now() - start)`;
  const cwd = fileURLToPath(new URL('../../packages/eslint-plugin', import.meta.url));
  return Number(
    execFileSync(process.execPath, ['--input-type=commonjs', '-e', script], {
      cwd,
      encoding: 'utf8',
      env: { ...process.env, FORCE_COLOR: '0' },
    }),
  );
}

console.log('The `recommended` preset on the corpus, with `followImports: false`\n');

compare('Without types, times no-useless-assignment', 'ms', 1.5, ROUNDS, () => {
  const both = lint('untyped', 'errslot', 'no-useless-assignment');
  return [timeOf(both, 'errslot/'), timeOf(both, 'no-useless-assignment')];
});

// Apart, because whichever rule asks the checker first pays for both.
compare('With types, times no-floating-promises', 'ms', 1, TYPED_ROUNDS, () => [
  timeOf(lint('typed', 'errslot'), 'errslot/'),
  timeOf(lint('typed', 'no-floating-promises'), 'no-floating-promises'),
]);

compare('Peak memory, times no rules', 'MB', 1.1, ROUNDS, () => [
  lint('untyped', 'errslot').peakMegabytes,
  lint('untyped').peakMegabytes,
]);

compare('Loading, times @typescript-eslint/utils', 'ms', 0.25, LOAD_ROUNDS, () => [
  loadTime('eslint-plugin-errslot'),
  loadTime('@typescript-eslint/utils'),
]);
