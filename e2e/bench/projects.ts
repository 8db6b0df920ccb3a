// Following imports as a project grows, and in projects that are broken or extreme.
import assert from 'node:assert/strict';
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { BAD_PROJECTS, type Files } from '../../packages/eslint-plugin/test/project/bad-projects.js';
import { compare, trial } from './figures.js';
import { generatedProject } from './generated-project.js';
import type { RunFigures } from './trials/whole-run.js';

const GROWTH_ROUNDS = 3;
const MODULES = 200;
const BAD_SIZES = { barrel: 5_000, chain: 10_000, moduleBytes: 50_000_000 };
const MEGABYTES = 256;
const SECONDS = 20;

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

console.log(`A generated project of ${MODULES * 10} modules against one of ${MODULES}\n`);
const [large, small] = [MODULES * 10, MODULES].map((modules) =>
  inProject(generatedProject(modules), (root) => {
    const rounds = Array.from({ length: GROWTH_ROUNDS }, () =>
      trial<RunFigures>('whole-run', [root, '.', 'correctness']),
    );
    assert.equal(rounds[0]!.reports, modules / 2);
    return rounds;
  }),
) as [RunFigures[], RunFigures[]];
compare('Processor time', 'ms', 12, GROWTH_ROUNDS, (round) => [large[round]!.cpuTime, small[round]!.cpuTime]);
compare('Peak memory', 'MB', 12, GROWTH_ROUNDS, (round) => [large[round]!.peakMegabytes, small[round]!.peakMegabytes]);

console.log(`\nBad projects, within ${MEGABYTES} MB of heap and ${SECONDS} s\n`);
for (const [name, make] of Object.entries(BAD_PROJECTS)) {
  const { reports, cpuTime } = inProject(make(BAD_SIZES), (root) =>
    trial<RunFigures>(
      'whole-run',
      [root, 'main.js', 'correctness'],
      [`--max-old-space-size=${MEGABYTES}`],
      SECONDS * 1000,
    ),
  );
  assert.equal(reports, 0);
  console.log(`${name}: no report, in ${cpuTime.toFixed(0)} ms of processor time`);
}
