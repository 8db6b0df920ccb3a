import fc from 'fast-check';
import { expect, test } from 'vitest';
import { onFakeTime, REASON } from '../../test/fake-time.js';
import { anyPlan, errorOf, perform, type Plan } from '../../test/planned-work.js';
import { isFailure, retry } from '../index.js';

interface Scenario {
  /** One for each attempt that is allowed. */
  plans: Plan[];
  delay: number;
  timeout: number;
  retriesThrows: boolean;
  abortAt: number | null;
}

const scenario: fc.Arbitrary<Scenario> = fc.record({
  plans: fc.array(anyPlan(1), { minLength: 1, maxLength: 5 }),
  delay: fc.constantFrom(5, 10, 25),
  timeout: fc.constantFrom(10, 25, 30, Infinity),
  retriesThrows: fc.boolean(),
  abortAt: fc.option(
    fc.integer({ min: -1, max: 30 }).map((n) => n * 5),
    { freq: 2 },
  ),
});

/** What should happen, by arithmetic. Of timers due together the oldest runs first: the abort, then the timeout. */
function predict({ plans, delay, timeout, retriesThrows, abortAt }: Scenario) {
  const attempts: { startedAt: number; isAborted: boolean }[] = [];
  const abortsBy = (time: number): boolean => abortAt !== null && abortAt <= time;
  const aborted = {
    attempts,
    outcome: [{ code: 'ABORTED', cause: REASON }, undefined],
    endedAt: Math.max(abortAt!, 0),
  };
  if (abortsBy(-1)) return aborted;

  for (let attempt = 1, now = 0; ; attempt++) {
    const plan = plans[attempt - 1]!;
    const timesOut = (plan.duration ?? 0) >= timeout;
    const endedAt = now + Math.min(plan.duration ?? 0, timeout);
    const isCut = plan.duration !== null && abortsBy(endedAt);
    attempts.push({ startedAt: now, isAborted: isCut || timesOut });
    if (isCut) return aborted;
    if (!timesOut && plan.ends === 'ok') return { attempts, outcome: [null, attempt], endedAt };

    const isLast = attempt === plans.length || (!timesOut && plan.ends === 'throw' && !retriesThrows);
    if (isLast)
      return { attempts, outcome: [timesOut ? { code: 'TIMEOUT' } : errorOf(plan, attempt), undefined], endedAt };
    now = endedAt + delay;
    if (abortsBy(now)) return aborted;
  }
}

test('retry keeps its promises in whatever order its attempts end, time out and are aborted', async () => {
  const seen = new Set<string>();
  const property = fc.asyncProperty(scenario, async (given) => {
    const { plans, delay, timeout, retriesThrows, abortAt } = given;
    const started: { startedAt: number; signal: AbortSignal }[] = [];
    const ended = await onFakeTime(
      (world) =>
        retry(
          ({ attempt, signal }) => {
            started.push({ startedAt: Date.now(), signal });
            return perform(plans[attempt - 1]!, attempt, signal, world);
          },
          {
            attempts: plans.length,
            delay,
            timeout,
            signal: world.signal,
            when: (error) => retriesThrows || !isFailure(error, 'UNHANDLED'),
          },
        ),
      abortAt,
    );

    const attempts = started.map(({ startedAt, signal }) => ({ startedAt, isAborted: signal.aborted }));
    expect({ ...ended, attempts }).toMatchObject(predict(given));
    const [error] = ended.outcome;
    seen.add(isFailure(error) ? error.code : error ? 'own error' : 'success');
  });
  await fc.assert(property, { seed: 20261220, numRuns: 600 });
  expect([...seen].sort()).toEqual(['ABORTED', 'TIMEOUT', 'UNHANDLED', 'own error', 'success']);
});
