import fc from 'fast-check';
import { expect, test } from 'vitest';
import { onFakeTime, REASON } from '../../test/fake-time.js';
import { anyPlan, errorOf, perform } from '../../test/planned-work.js';
import { collect } from '../index.js';

const scenario = fc.record({
  plans: fc.array(anyPlan(12), { maxLength: 9 }),
  concurrency: fc.constantFrom(1, 2, 3, 5, Infinity),
  abortAt: fc.option(
    fc.integer({ min: -1, max: 30 }).map((n) => n * 5),
    { freq: 2 },
  ),
});

test('collect keeps its promises in whatever order its items end and its signal aborts', async () => {
  const seen = new Set<string>();
  const property = fc.asyncProperty(scenario, async ({ plans, concurrency, abortAt }) => {
    const signals: AbortSignal[] = [];
    const running = new Set<number>();
    const faults: string[] = [];
    let stop: { at: number; error: object; running: number[] } | undefined;
    let lastEndAt = 0;

    const { outcome, endedAt } = await onFakeTime((world) => {
      const noteStop = (error: object): void => void (stop ??= { at: Date.now(), error, running: [...running] });
      const noteAbort = (): void => {
        const isOver = signals.length === plans.length && running.size === 0;
        if (!isOver || abortAt! < 0) noteStop({ code: 'ABORTED', cause: REASON });
      };
      // Set after the timer that aborts, so it runs next.
      if (abortAt !== null && abortAt >= 0) world.after(abortAt, noteAbort);
      else if (abortAt !== null) noteAbort();

      return collect(
        plans,
        (plan, { index, signal }) => {
          if (stop || world.signal.aborted) faults.push(`${index} started after the end`);
          if (index !== signals.length) faults.push(`${index} started out of turn`);
          if (running.add(index).size > concurrency) faults.push(`${index} is one too many`);
          if (Date.now() > 0 && running.size < concurrency) faults.push(`${index} waited though there was room`);
          signals.push(signal);
          return perform(plan, index, signal, world, () => {
            running.delete(index);
            lastEndAt = Date.now();
            if (plan.ends !== 'ok') noteStop(errorOf(plan, index));
          });
        },
        { concurrency, signal: world.signal },
      );
    }, abortAt);

    expect(faults).toEqual([]);
    expect(outcome).toMatchObject(stop ? [stop.error, undefined] : [null, [...plans.keys()]]);
    expect(endedAt).toBe(stop?.at ?? lastEndAt);
    expect(signals.flatMap((signal, index) => (signal.aborted ? index : []))).toEqual(stop?.running ?? []);
    seen.add(outcome[0] ? ('code' in outcome[0] ? outcome[0].code : 'own error') : 'success');
  });
  await fc.assert(property, { seed: 20261220, numRuns: 600 });
  expect([...seen].sort()).toEqual(['ABORTED', 'UNHANDLED', 'own error', 'success']);
});
