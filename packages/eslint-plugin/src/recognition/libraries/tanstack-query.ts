import { type FunctionValue, membersNamed, object, returning } from '../../model/abstract-values.js';
import { sameExports } from './library.js';

/** A mutation knows nothing of results. To it, one with an error is a success, which goes to `onSuccess` and `data`. */
const mutation: FunctionValue = {
  ...returning({ ...object({}), optOut: { observers: ['onSuccess', 'onSettled'], state: ['data'] } }),
  runsCallback: { option: 'mutationFn', method: 'mutateAsync' },
};

export const tanstackQuery = sameExports(
  '@tanstack/react-query @tanstack/vue-query @tanstack/solid-query @tanstack/svelte-query',
  membersNamed('useMutation createMutation', mutation),
);
