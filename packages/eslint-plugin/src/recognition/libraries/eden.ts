import {
  type AbstractValue,
  type FunctionValue,
  membersNamed,
  NO_RESULTS,
  promise,
  recursive,
  result,
  type ResultValue,
  returning,
} from '../../model/abstract-values.js';
import { DATA_AND_ERROR, type Shape } from '../../model/shapes.js';
import type { Library } from './library.js';

const shape: Shape = { ...DATA_AND_ERROR, emptyError: 'null', otherKeys: ['status', 'headers', 'response', 'retry'] };
const optOut = { options: ['throwHttpError'] };

const request = (purpose?: ResultValue['purpose']): FunctionValue =>
  returning(promise({ ...result(shape), purpose, optOut }));

/** A proxy for the start of a URL, as in `api.shelves({ id }).books`. The HTTP method ends it. */
const route = recursive<FunctionValue>((self) => ({
  ...returning(self),
  members: {
    ...membersNamed('get head options', request('read')),
    ...membersNamed('post put patch delete', request('write')),
    subscribe: returning(NO_RESULTS),
  },
  memberPatterns: [[/^(?!then$)/, self]],
}));

const making = (client: AbstractValue, instead: AbstractValue): FunctionValue =>
  returning({ ...client, optOut: { ...optOut, instead } });

export const eden: Library = {
  '@elysiajs/eden': { treaty: making(route, NO_RESULTS), edenFetch: making(request(), returning(NO_RESULTS)) },
};
