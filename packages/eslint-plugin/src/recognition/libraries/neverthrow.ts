import {
  membersNamed,
  NO_RESULTS,
  object,
  promise,
  type PromiseValue,
  recursive,
  result,
  type ResultValue,
  returning,
  syncOrPromise,
  wrapper,
} from '../../model/abstract-values.js';
import { type Shape, shapeOf } from '../../model/shapes.js';
import type { Library } from './library.js';

/** These work on the value, and carry the error along. */
const PASSING = 'map andThen andTee andThrough';
const PASSING_LATER = 'asyncMap asyncAndThen asyncAndThrough';
/** These give the error to the caller's code, or settle what to do without it. */
const HANDLING = 'match mapErr orTee orElse unwrapOr safeUnwrap';

const shape: Shape = {
  ...shapeOf({ value: 'value', error: 'error' }),
  emptyError: 'undefined',
  otherKeys: `isOk isErr ${PASSING} ${PASSING_LATER} ${HANDLING} _unsafeUnwrap _unsafeUnwrapErr`.split(' '),
  predicates: new Map([
    ['isOk', 'success'],
    ['isErr', 'failure'],
  ]),
};

const handling = membersNamed(HANDLING, returning(NO_RESULTS));

const later = recursive<PromiseValue>((self) => ({
  ...promise(
    recursive<ResultValue>((settled) => ({
      ...result(shape),
      members: {
        ...membersNamed(PASSING, returning(settled)),
        ...membersNamed(PASSING_LATER, returning(self)),
        ...handling,
      },
    })),
  ),
  members: { ...membersNamed(PASSING, returning(self)), ...handling },
}));
const now = later.of;

const fromThrowable = wrapper('function', returning(now));
const fromAsyncThrowable = wrapper('function', returning(later));
const fromPromise = wrapper('promise', later);

// Not `fromSafePromise`, whose result has no error to lose.
export const neverthrow: Library = {
  neverthrow: {
    ...membersNamed('ok err', returning(now)),
    ...membersNamed('okAsync errAsync', returning(later)),
    'type Result': now,
    'type ResultAsync': later,
    fromThrowable,
    fromAsyncThrowable,
    fromPromise,
    safeTry: returning(syncOrPromise(now)),
    Result: object({ fromThrowable, ...membersNamed('combine combineWithAllErrors', returning(now)) }),
    ResultAsync: object({
      fromPromise,
      fromThrowable: fromAsyncThrowable,
      ...membersNamed('combine combineWithAllErrors', returning(later)),
    }),
  },
};
