// What following imports costs: on real code, as a project grows, and in projects that are broken or extreme.
// To measure an application of your own, set BENCH_APP to its folder. Its tsconfig.json is used for the typed run.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { BAD_PROJECTS, type Files } from '../../packages/eslint-plugin/test/project/bad-projects.js';
import { writeProject } from '../corpus/compile.js';
import { corpusPackages } from '../corpus/packages.js';
import { compare, trial } from './figures.js';
import { generatedProject } from './generated-project.js';
import type { RunFigures } from './trials/whole-run.js';

const ROUNDS = 5;
const GROWTH_ROUNDS = 3;
const MODULES = 200;
const BAD_SIZES = { barrel: 5_000, chain: 10_000, moduleBytes: 50_000_000 };
const MEGABYTES = 256;
const SECONDS = 10;

function inProject<T>(files: Files, use: (folder: string) => T): T {
  const folder = mkdtempSync(join(tmpdir(), 'errslot-bench-'));
  try {
    for (const [name, content] of Object.entries(files)) {
      const path = join(folder, name);
      mkdirSync(dirname(path), { recursive: true });
      if (typeof content === 'object' && 'linkTo' in content) symlinkSync(content.linkTo, path);
      else writeFileSync(path, content);
    }
    return use(folder);
  } finally {
    rmSync(folder, { recursive: true });
  }
}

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

console.log(`\nA generated project of ${MODULES * 10} modules against one of ${MODULES}\n`);
const [large, small] = [MODULES * 10, MODULES].map((modules) =>
  inProject(generatedProject(modules), (root) => {
    const rounds = Array.from({ length: GROWTH_ROUNDS }, () => run(root, '.', 'correctness'));
    assert.equal(rounds[0]!.reports, modules / 2);
    return rounds;
  }),
) as [RunFigures[], RunFigures[]];
compare('Time', 'ms', 12, GROWTH_ROUNDS, (round) => [large[round]!.time, small[round]!.time]);
compare('Peak memory', 'MB', 12, GROWTH_ROUNDS, (round) => [large[round]!.peakMegabytes, small[round]!.peakMegabytes]);

console.log(`\nBad projects, within ${MEGABYTES} MB of heap and ${SECONDS} s\n`);
for (const [name, make] of Object.entries(BAD_PROJECTS)) {
  const { reports, time } = inProject(make(BAD_SIZES), (root) =>
    trial<RunFigures>(
      'whole-run',
      [root, 'main.js', 'correctness'],
      [`--max-old-space-size=${MEGABYTES}`],
      SECONDS * 1000,
    ),
  );
  assert.equal(reports, 0);
  console.log(`${name}: no report, in ${time.toFixed(0)} ms`);
}
