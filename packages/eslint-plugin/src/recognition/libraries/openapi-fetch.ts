import {
  type AbstractValue,
  membersNamed,
  object,
  promise,
  result,
  type ResultValue,
  returning,
} from '../../model/abstract-values.js';
import { type Shape, shapeOf } from '../../model/shapes.js';
import type { Library } from './library.js';

// A failure with an empty body leaves `error` undefined too, so reading `response` is as good a check as any.
const shape: Shape = {
  ...shapeOf({ data: 'value', error: 'error' }),
  emptyError: 'undefined',
  otherKeys: ['response'],
};

const request = (purpose?: ResultValue['purpose']): AbstractValue =>
  returning(promise({ ...result(shape), purpose, optOut: { options: ['middleware'] } }));

const client = object({
  ...membersNamed('GET HEAD OPTIONS TRACE', request('read')),
  ...membersNamed('POST PUT PATCH DELETE', request('write')),
  request: request(),
});

export const openapiFetch: Library = {
  'openapi-fetch': {
    // Its way of throwing is a middleware that does.
    default: returning({ ...client, optOut: { setUpMethods: ['use'] } }),
    'type Client': client,
    createPathBasedClient: returning({ ...object({}), memberPatterns: [[/^\//, client]] }),
  },
};
