// Usage: npm run mutate -- FOLDER... [--stride N] [--misses]
// Removes the handling of each handled call in three ways, and counts how often `correctness` notices.
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { measure, type Trial } from './measure.js';
import { type Mutation, MUTATIONS } from './mutants.js';

const TARGETS: Record<Mutation, number> = { 'check deleted': 0.9, 'slot left out': 0.9, 'bare call': 0.95 };

const { values, positionals: folders } = parseArgs({
  allowPositionals: true,
  options: { stride: { type: 'string', default: '1' }, misses: { type: 'boolean' } },
});
const stride = Number(values.stride);
if (folders.length === 0 || !Number.isInteger(stride) || stride < 1) {
  console.error('Usage: run.ts FOLDER... [--stride N] [--misses]');
  process.exit(2);
}

const trials = folders.flatMap((folder) => measure(resolve(folder), stride));
const reportedOf = (some: readonly Trial[]): number => some.filter(({ isReported }) => isReported).length;
const shareOf = (some: readonly Trial[]): string =>
  `${reportedOf(some)} of ${some.length}` +
  (some.length > 0 ? ` (${((100 * reportedOf(some)) / some.length).toFixed(1)}%)` : '');

for (const mutation of MUTATIONS) {
  const all = trials.filter((trial) => trial.mutation === mutation);
  const unchecked = all.filter(({ keepsCheck }) => !keepsCheck);
  const isMet = reportedOf(unchecked) >= TARGETS[mutation] * unchecked.length;
  console.log(
    `${mutation}: ${shareOf(unchecked)} where no check remains, ${shareOf(all)} in all${isMet ? '' : ', below target'}`,
  );
  if (values.misses) for (const { place, isReported } of unchecked) if (!isReported) console.log(`  ${place}`);
  if (!isMet || trials.length === 0) process.exitCode = 1;
}
