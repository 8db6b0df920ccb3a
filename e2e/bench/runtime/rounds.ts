// Each round runs every contender once, in rotating order. A ratio is the median of the ratios within rounds, so a
// change in the machine's load affects both of its sides.
import assert from 'node:assert/strict';
import { median } from '../figures.js';

const WARM_UP_ROUNDS = 20;
const ROUNDS = 201;

/** Nanoseconds per call, in each round. */
export type Timings<Name extends string> = Record<Name, number[]>;

/** Times contenders that each make `calls` calls, and checks that each gives what is `expected`. */
export async function timeRounds<Name extends string>(
  contenders: [Name, () => Promise<unknown>][],
  calls: number,
  expected: unknown,
): Promise<Timings<Name>> {
  const runs = contenders.map(([name, run]) => ({ name, run, times: [] as number[] }));
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    for (let turn = 0; turn < runs.length; turn++) {
      const { run, times } = runs[(round + turn) % runs.length]!;
      const start = performance.now();
      const given = await run();
      if (round >= WARM_UP_ROUNDS) times.push(((performance.now() - start) * 1e6) / calls);
      assert.deepEqual(given, expected);
      // Node lets go of rejected promises only between turns of the event loop.
      await new Promise(setImmediate);
    }
  }
  return Object.fromEntries(runs.map(({ name, times }) => [name, times])) as Timings<Name>;
}

export const ratio = <Name extends string>(timings: Timings<Name>, name: NoInfer<Name>, base: NoInfer<Name>): number =>
  median(timings[name].map((time, round) => time / timings[base][round]!));
