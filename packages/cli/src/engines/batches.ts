import { availableParallelism, totalmem } from 'node:os';

/** With less work than this, a process takes longer to warm up than it saves. It is some 15,000 lines. */
const MIN_WEIGHT = 5_000;
/** The imports that two batches share are read by both, so more of them gain little. */
const MAX_BATCHES = 8;
const MEMORY_PER_BATCH = 2 * 2 ** 30;

export interface Job {
  readonly path: string;
  readonly weight: number;
}

/** The time that a file takes goes by its calls and functions, and not by its comments or data. */
export function weightOf(text: string): number {
  let count = 1;
  for (let at = text.indexOf('('); at >= 0; at = text.indexOf('(', at + 1)) count++;
  return count;
}

/** The paths in runs of about equal weight. Neighbours stay together, as they import the same files. */
export function batchesOf(jobs: readonly Job[], limit = processLimit()): string[][] {
  const total = jobs.reduce((sum, { weight }) => sum + weight, 0);
  const count = Math.max(1, Math.min(limit, Math.floor(total / MIN_WEIGHT)));
  const batches = Array.from({ length: count }, (): string[] => []);
  let passed = 0;
  for (const { path, weight } of jobs) {
    batches[Math.floor(((passed + weight / 2) * count) / total)]!.push(path);
    passed += weight;
  }
  return batches.filter((batch) => batch.length > 0);
}

function processLimit(): number {
  // A container may have less memory than its host.
  const memory = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return Math.min(availableParallelism(), Math.floor(memory / MEMORY_PER_BATCH), MAX_BATCHES);
}
