// Times safeAwait beside other ways of catching a rejection, and measures what importing it costs.
import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { safeAwait } from 'errslot';
import { attemptAsync } from 'es-toolkit';
import { build } from 'esbuild';
import { ResultAsync } from 'neverthrow';
import { t } from 'try';
import { judge, median } from '../figures.js';
import { ratio, timeRounds, type Timings } from './rounds.js';

// Node cannot name the exports of await-to-js, which is a UMD file.
const { to } = createRequire(import.meta.url)('await-to-js') as typeof import('await-to-js');

const succeeded = (value: unknown): unknown[] => [null, value];
const failed = (error: unknown): unknown[] => [error, undefined];
const LIBRARIES = { safeAwait, to, attemptAsync, ResultAsync, t, succeeded, failed };

/** Each awaits `work()` once, and counts a failure or adds up the value. */
const TUPLE = 'if (error) failures++; else total += value;';
const CONTENDERS = {
  floor: `const [error, value] = await work().then(succeeded, failed); ${TUPLE}`,
  errslot: `const [error, value] = await safeAwait(work()); ${TUPLE}`,
  'await-to-js': `const [error, value] = await to(work()); ${TUPLE}`,
  neverthrow: `const result = await ResultAsync.fromPromise(work(), (error) => error);
    if (result.isErr()) failures++; else total += result.value;`,
  'es-toolkit': `const [error, value] = await attemptAsync(work); ${TUPLE}`,
  try: `const { error, value } = await t(work); ${TUPLE}`,
  'native try/catch': 'try { total += await work(); } catch { failures++; }',
};
type Contender = keyof typeof CONTENDERS;
const NAMES = Object.keys(CONTENDERS) as Contender[];

type Loop = (work: () => Promise<number>, calls: number) => Promise<{ total: number; failures: number }>;

/** Compiled for each contender and outcome, so that no loop's call sites learn from another's. */
function compileLoop(name: Contender, outcome: string): Loop {
  const source = `// ${outcome}
    return async (work, calls) => {
      let total = 0, failures = 0;
      for (let call = 0; call < calls; call++) { ${CONTENDERS[name]} }
      return { total, failures };
    };`;
  return new Function(...Object.keys(LIBRARIES), source)(...Object.values(LIBRARIES));
}

function measure(outcome: 'success' | 'failure', calls: number): Promise<Timings<Contender>> {
  // Made once, as capturing a stack would cost more than any contender does.
  const error = new Error('failed');
  const work = outcome === 'success' ? () => Promise.resolve(1) : () => Promise.reject(error);
  const expected = outcome === 'success' ? { total: calls, failures: 0 } : { total: 0, failures: calls };
  const contenders = NAMES.map((name): [Contender, () => Promise<unknown>] => {
    const loop = compileLoop(name, outcome);
    return [name, () => loop(work, calls)];
  });
  return timeRounds(contenders, calls, expected);
}

async function importCost(): Promise<number> {
  const resolveDir = fileURLToPath(new URL('.', import.meta.url));
  const stdin = { contents: `export { safeAwait } from 'errslot'`, resolveDir };
  const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
  return gzipSync(outputFiles[0]!.contents).length;
}

export async function benchmarkSafeAwait(): Promise<void> {
  const success = await measure('success', 20_000);
  const failure = await measure('failure', 2_000);

  console.log('| Contender | Success, ns | × floor | Failure, ns | × floor |\n| --- | --- | --- | --- | --- |');
  for (const name of NAMES) {
    const cells = [success, failure].flatMap((timings) => [
      median(timings[name]).toFixed(0),
      ratio(timings, name, 'floor').toFixed(2),
    ]);
    console.log(`| ${name} | ${cells.join(' | ')} |`);
  }

  console.log();
  judge('Success, times the floor', ratio(success, 'errslot', 'floor'), 1.1);
  judge('Success, times await-to-js', ratio(success, 'errslot', 'await-to-js'), 0.75);
  judge('Failure, times await-to-js', ratio(failure, 'errslot', 'await-to-js'), 1);
  judge('Bytes to import, minified and gzipped', await importCost(), 500);
}
