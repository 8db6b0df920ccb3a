import {
  membersNamed,
  NO_RESULTS,
  object,
  type ObjectValue,
  partial,
  promise,
  recursive,
  result,
  returning,
} from '../../model/abstract-values.js';
import { type Shape, shapeOf } from '../../model/shapes.js';
import { type Library, sameExports } from './library.js';

const shape: Shape = {
  ...shapeOf({ data: 'value', serverError: 'error', validationErrors: 'error' }),
  emptyError: 'undefined',
  // Version 7 has it.
  otherKeys: ['bindArgsValidationErrors'],
};

// Partial, because the caller of an action that redirects gets nothing.
const run = returning(promise(partial(result(shape))));
const action = {
  ...run,
  members: { bind: returning(run) },
  optOut: { options: ['throwServerError'], instead: returning(NO_RESULTS) },
};

const client = recursive<ObjectValue>((self) =>
  object({
    ...membersNamed('use useValidated metadata schema inputSchema bindArgsSchemas outputSchema', returning(self)),
    ...membersNamed('action stateAction', returning(action)),
  }),
);

export const nextSafeAction: Library = {
  'next-safe-action': {
    createSafeActionClient: returning({ ...client, optOut: { rethrowers: ['handleServerError'] } }),
  },
  // The hooks keep the outcome as state, and call `onError`.
  ...sameExports(
    'next-safe-action/hooks next-safe-action/stateful-hooks',
    membersNamed('useAction useOptimisticAction useStateAction', returning(NO_RESULTS)),
  ),
};
