import fc from 'fast-check';
import { Err, Ok, type Result } from '../src/index.js';
import type { World } from './fake-time.js';

/** What one call will do. A `duration` of `null` is a synchronous call. */
export interface Plan {
  ends: 'ok' | 'err' | 'throw';
  duration: number | null;
  /** It rejects as soon as its signal aborts, as `fetch` does. Otherwise it runs on. */
  heedsSignal: boolean;
}

/** Durations are few and short, so that ties are common. */
export const anyPlan = (okWeight: number): fc.Arbitrary<Plan> =>
  fc.record({
    ends: fc.oneof(
      { arbitrary: fc.constant('ok'), weight: okWeight },
      { arbitrary: fc.constantFrom('err', 'throw'), weight: 2 },
    ),
    duration: fc.option(fc.integer({ min: 1, max: 6 }).map((n) => n * 10)),
    heedsSignal: fc.boolean(),
  });

/** Carries out a plan. A success gives `id`, a failure `{ id }`, and a throw throws `id`. */
export function perform(plan: Plan, id: number, signal: AbortSignal, { after }: World, onEnd = (): void => {}) {
  const end = (): Result<number, { id: number }> => {
    onEnd();
    if (plan.ends === 'throw') throw id;
    return plan.ends === 'ok' ? Ok(id) : Err({ id });
  };
  if (plan.duration === null) return end();
  return new Promise<void>((resolve, reject) => {
    after(plan.duration!, resolve);
    if (plan.heedsSignal) signal.addEventListener('abort', () => reject(signal.reason));
  }).then(end);
}

/** The error that a failing plan should come to. */
export const errorOf = (plan: Plan, id: number): object =>
  plan.ends === 'err' ? { id } : { code: 'UNHANDLED', cause: id };
