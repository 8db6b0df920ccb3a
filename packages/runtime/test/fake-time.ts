import { getEventListeners } from 'node:events';
import { expect, vi } from 'vitest';

const realSetImmediate = setImmediate;

/**
 * Runs a scenario on fake timers until none is left. `start` gets a signal, which aborts at `abortAt` milliseconds, or
 * beforehand if that is negative. Checks that the scenario leaves no timer or listener at the moment that it ends, and
 * no unhandled rejection later. Gives its outcome, and when it came.
 */
export async function onFakeTime<T>(start: (world: World) => Promise<T>, abortAt?: number | null) {
  const unhandled = vi.fn();
  process.on('unhandledRejection', unhandled);
  vi.useFakeTimers({ now: 0, toFake: ['setTimeout', 'clearTimeout', 'Date'] });
  try {
    let ownTimers = 0;
    const after = (milliseconds: number, action: () => void): void => {
      ownTimers++;
      setTimeout(() => (ownTimers--, action()), milliseconds);
    };
    const controller = new AbortController();
    const abort = (): void => controller.abort(REASON);
    if (typeof abortAt === 'number' && abortAt < 0) abort();
    else if (typeof abortAt === 'number') after(abortAt, abort);

    const ending = start({ signal: controller.signal, after }).then((outcome) => ({
      outcome,
      endedAt: Date.now(),
      left: { timers: vi.getTimerCount() - ownTimers, listeners: getEventListeners(controller.signal, 'abort').length },
    }));
    await vi.runAllTimersAsync();
    const { left, ...ended } = await ending;
    await new Promise(realSetImmediate);
    expect({ ...left, unhandled: unhandled.mock.calls.length }).toEqual({ timers: 0, listeners: 0, unhandled: 0 });
    return ended;
  } finally {
    vi.useRealTimers();
    process.off('unhandledRejection', unhandled);
  }
}

export interface World {
  signal: AbortSignal;
  /** `setTimeout` for the scenario's own use, which is not counted as a timer left behind. */
  after(milliseconds: number, action: () => void): void;
}

export const REASON = new Error('the caller left');
