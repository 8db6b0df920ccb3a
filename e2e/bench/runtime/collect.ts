// Times collect beside p-map at the same concurrency. The work is a settled promise, so only their own cost shows.
import { collect, Ok, unwrap } from 'errslot';
import pMap from 'p-map';
import { judge, median } from '../figures.js';
import { ratio, timeRounds } from './rounds.js';

const ITEMS = Array.from({ length: 2_000 }, (_, index) => index);
const DOUBLED = ITEMS.map((n) => n * 2);

type Run = (concurrency: number) => Promise<number[]>;

const plain: Record<'collect' | 'pMap', Run> = {
  collect: async (concurrency) => unwrap(await collect(ITEMS, async (n) => Ok(n * 2), { concurrency })),
  pMap: (concurrency) => pMap(ITEMS, async (n) => n * 2, { concurrency }),
};

/** p-map gives its function no signal, so here that function makes its own. */
const double = (n: number, signal: AbortSignal): number => (signal.aborted ? 0 : n * 2);
const withSignal: typeof plain = {
  collect: async (concurrency) =>
    unwrap(await collect(ITEMS, async (n, { signal }) => Ok(double(n, signal)), { concurrency })),
  pMap: (concurrency) => pMap(ITEMS, async (n) => double(n, new AbortController().signal), { concurrency }),
};

const CASES = [
  ['1 at a time', plain, 1],
  ['8 at a time', plain, 8],
  ['100 at a time', plain, 100],
  ['No limit', plain, Infinity],
  ['8 at a time, each with a signal', withSignal, 8],
] as const;

export async function benchmarkCollect(): Promise<void> {
  console.log('| Items | collect, ns | p-map, ns | × p-map |\n| --- | --- | --- | --- |');
  const ratios: number[] = [];
  for (const [label, runs, concurrency] of CASES) {
    const timings = await timeRounds(
      [
        ['collect', () => runs.collect(concurrency)],
        ['pMap', () => runs.pMap(concurrency)],
      ],
      ITEMS.length,
      DOUBLED,
    );
    const times = ratio(timings, 'collect', 'pMap');
    ratios.push(times);
    const cells = [label, median(timings.collect).toFixed(0), median(timings.pMap).toFixed(0), times.toFixed(2)];
    console.log(`| ${cells.join(' | ')} |`);
  }
  console.log();
  judge('collect, times p-map, in its worst case', Math.max(...ratios), 1);
}
