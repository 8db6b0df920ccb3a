import { startTimer } from './start-timer.js';

export type Ending<T> = { by: 'work'; value: T } | { by: 'timer' } | { by: 'abort' };

/**
 * Starts `work`, and waits until it ends, the time is up or the signal aborts. Says which came first, and leaves no
 * timer or listener. Work that loses has its own signal aborted. If `signal` has already aborted, nothing is started.
 */
export async function waitFor<T>(
  work: (signal: AbortSignal) => T | PromiseLike<T>,
  milliseconds: number,
  signal: AbortSignal | undefined,
): Promise<Ending<T>> {
  if (signal?.aborted) return { by: 'abort' };

  const controller = new AbortController();
  let interrupt: (by: 'timer' | 'abort', reason: unknown) => void;
  const interrupted = new Promise<Ending<T>>((resolve) => {
    interrupt = (by, reason) => {
      resolve({ by });
      controller.abort(reason);
    };
  });
  const onAbort = (): void => interrupt('abort', signal?.reason);
  const cancelTimer = startTimer(milliseconds, () => interrupt('timer', timeoutError()));
  signal?.addEventListener('abort', onAbort);

  const finish = async (): Promise<Ending<T>> => ({ by: 'work', value: await work(controller.signal) });
  try {
    return await Promise.race([interrupted, finish()]);
  } finally {
    cancelTimer();
    signal?.removeEventListener('abort', onAbort);
  }
}

/** Named as the reason of `AbortSignal.timeout` is, which is what libraries look for. */
function timeoutError(): Error {
  return Object.assign(new Error('The time is up'), { name: 'TimeoutError' });
}
