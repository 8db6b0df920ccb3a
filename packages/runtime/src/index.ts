export { failMe } from './assertions/fail-me.js';
export { shouldNeverHappen } from './assertions/should-never-happen.js';
export { switchOn } from './assertions/switch-on.js';

export { Err } from './result/err.js';
export { isErr } from './result/is-err.js';
export { isOk } from './result/is-ok.js';
export { Ok } from './result/ok.js';
export type { ErrorOf, Result, SafePromise, ValueOf } from './result/types.js';
export { unwrap } from './result/unwrap.js';
export { unwrapOr } from './result/unwrap-or.js';
export { unwrapOrElse } from './result/unwrap-or-else.js';

export { catchMe } from './thrown/catch-me.js';
export { catchMeAsync } from './thrown/catch-me-async.js';
export { errorLike, type ErrorLike } from './thrown/error-like.js';
export { NonError } from './thrown/non-error.js';
export type { CatchOutcome } from './thrown/postmortem.js';
export { thrownValue } from './thrown/thrown-value.js';
export { toError } from './thrown/to-error.js';

export { ignoreErrors } from './wrappers/ignore-errors.js';
export { isPromiseLike } from './wrappers/is-promise-like.js';
export { safeAwait } from './wrappers/safe-await.js';
export { safeCall } from './wrappers/safe-call.js';
export { safeFn } from './wrappers/safe-fn.js';
export { safeSync } from './wrappers/safe-sync.js';

export { combine, type CombinedError } from './groups/combine.js';
export { partition } from './groups/partition.js';
export { safeAll } from './groups/safe-all.js';
export { safeRace } from './groups/safe-race.js';
export { safeSeries, type SeriesResult } from './groups/safe-series.js';
export { safeSettled } from './groups/safe-settled.js';

export { defineError, type ErrorFactory } from './failure/define-error.js';
export { expectErrors } from './failure/expect-errors.js';
export { Failure, type FailureOptions } from './failure/failure.js';
export { isFailure } from './failure/is-failure.js';
export { safeResultFn } from './failure/safe-result-fn.js';

export { collect } from './tasks/collect.js';
export { retry } from './tasks/retry.js';

export type { SerializedResult } from './serialize/format.js';
export { reviveResult } from './serialize/revive-result.js';
export { serializeResult } from './serialize/serialize-result.js';

export { createSafe } from './hooks/create-safe.js';
export type { CallInfo, CallOptions, LogEntry, Safe, SafeOptions } from './hooks/types.js';
