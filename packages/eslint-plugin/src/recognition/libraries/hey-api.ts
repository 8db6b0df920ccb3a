import {
  type AbstractValue,
  type Members,
  membersNamed,
  object,
  promise,
  result,
  type ResultValue,
  returning,
} from '../../model/abstract-values.js';
import { type Shape, shapeOf } from '../../model/shapes.js';
import { sameExports } from './library.js';

// The other keys depend on the HTTP client underneath.
const shape: Shape = { ...shapeOf({ data: 'value', error: 'error' }), emptyError: 'undefined' };

/** With `responseStyle: 'data'`, a call gives the bare value. */
const options = ['throwOnError', 'responseStyle'];

const request = (purpose?: ResultValue['purpose']): AbstractValue =>
  returning(promise({ ...result(shape), purpose, optOut: { options } }));

const client = object({
  ...membersNamed('get head options trace', request('read')),
  ...membersNamed('post put patch delete', request('write')),
  request: request(),
});

/** The generated functions call this client and pass their options on, so following the import explains them. */
export const HEY_API_CLIENT_MODULE: Members = {
  createClient: returning({ ...client, optOut: { options, setUpMethods: ['setConfig', 'interceptors.response.use'] } }),
};

/** Newer versions copy the client into the project. The one for Nuxt gives no results, and has no `throwOnError`. */
export function isHeyApiClient(text: string): boolean {
  return ['setAuthParams', 'export const createClient', 'mergeConfigs', 'throwOnError'].every((mark) =>
    text.includes(mark),
  );
}

export const heyApi = sameExports(
  '@hey-api/client-fetch @hey-api/client-axios @hey-api/client-next',
  HEY_API_CLIENT_MODULE,
);
