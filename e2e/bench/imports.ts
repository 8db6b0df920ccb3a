// What the plugin adds to a whole ESLint run on real TypeScript, with imports followed.
// To measure an application of your own, set BENCH_APP to its folder. Its tsconfig.json is used for the typed run.
import { join } from 'node:path';
import { writeProject } from '../corpus/compile.js';
import { corpusPackages } from '../corpus/packages.js';
import { compare, trial } from './figures.js';
import type { RunFigures } from './trials/whole-run.js';

const ROUNDS = 5;

function application(): [folder: string, tsconfig: string] {
  if (process.env.BENCH_APP) return [process.env.BENCH_APP, join(process.env.BENCH_APP, 'tsconfig.json')];
  const largest = corpusPackages().find(({ name }) => name === 'matrix-js-sdk')!;
  return [largest.folder, writeProject(largest, true)];
}

const run = (...args: string[]): RunFigures => trial('whole-run', args, ['--max-old-space-size=8192']);

const [folder, tsconfig] = application();
console.log('A whole ESLint run with `correctness`, against one with no rules\n');
const pairs = Array.from(
  { length: ROUNDS },
  () => [run(folder, '.', 'correctness'), run(folder, '.', 'none')] as const,
);
console.log(`${pairs[0]![0].files} files`);
compare('Time', 'ms', 1.25, ROUNDS, (round) => [pairs[round]![0].time, pairs[round]![1].time]);
compare('Peak memory', 'MB', 1.15, ROUNDS, (round) => [pairs[round]![0].peakMegabytes, pairs[round]![1].peakMegabytes]);
const typed = run(folder, '.', 'correctness', tsconfig);
console.log(`With type information: ${typed.time.toFixed(0)} ms and ${typed.peakMegabytes.toFixed(0)} MB`);
