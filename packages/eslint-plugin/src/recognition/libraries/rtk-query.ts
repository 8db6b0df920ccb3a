import {
  ANY_KEY,
  membersNamed,
  NO_RESULTS,
  object,
  type ObjectValue,
  promise,
  recursive,
  result,
  returning,
} from '../../model/abstract-values.js';
import { type Shape, shapeOf } from '../../model/shapes.js';
import type { Library } from './library.js';

const shape: Shape = { ...shapeOf({ data: 'value', error: 'error' }), emptyError: 'undefined', otherKeys: [] };

const trigger = returning({
  ...promise({ ...result(shape), purpose: 'write', throwingMethod: 'unwrap' }),
  members: { unwrap: returning(NO_RESULTS) },
});

/** It gives `[trigger, state]`. With a `fixedCacheKey`, other components see the same state. */
const useMutation = returning({
  ...object({ 0: trigger }),
  optOut: { state: ['1.error', '1.isError', '1.isSuccess', '1.status'], options: ['fixedCacheKey'] },
});

const api = recursive<ObjectValue>((self) => ({
  ...object({
    ...membersNamed('injectEndpoints enhanceEndpoints', returning(self)),
    endpoints: { ...object({}), memberPatterns: [[ANY_KEY, object({ useMutation })]] },
  }),
  memberPatterns: [[/^use\w+Mutation$/, useMutation]],
}));

export const rtkQuery: Library = { '@reduxjs/toolkit/query/react': { createApi: returning(api) } };
