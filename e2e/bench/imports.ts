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
const rounds = Array.from({ length: ROUNDS }, () => ({
  correctness: run(folder, '.', 'correctness'),
  none: run(folder, '.', 'none'),
}));
console.log(`${rounds[0]!.none.files} files`);

const pairsOf =
  (figure: keyof RunFigures) =>
  (round: number): [number, number] => [rounds[round]!.correctness[figure], rounds[round]!.none[figure]];

compare('Time', 'ms', 1.25, ROUNDS, pairsOf('time'));
compare('Peak memory', 'MB', 1.15, ROUNDS, pairsOf('peakMegabytes'));
const typed = run(folder, '.', 'correctness', tsconfig);
console.log(`With type information: ${typed.time.toFixed(0)} ms and ${typed.peakMegabytes.toFixed(0)} MB`);
