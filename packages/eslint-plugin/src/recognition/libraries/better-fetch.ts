import {
  type FunctionValue,
  NO_RESULTS,
  promise,
  result,
  type ResultValue,
  returning,
} from '../../model/abstract-values.js';
import { DATA_AND_ERROR, type Shape } from '../../model/shapes.js';
import type { Library } from './library.js';

const shape: Shape = { ...DATA_AND_ERROR, emptyError: 'null', otherKeys: [] };

/** better-auth takes the same options under `fetchOptions`. */
export const BETTER_FETCH_OPTIONS = ['throw', 'onError', 'fetchOptions.throw', 'fetchOptions.onError'];

export function betterFetchRequest(purpose?: ResultValue['purpose']): FunctionValue {
  return returning(promise({ ...result(shape), purpose, optOut: { options: BETTER_FETCH_OPTIONS } }));
}

export const betterFetch: Library = {
  '@better-fetch/fetch': {
    betterFetch: betterFetchRequest(),
    createFetch: returning({
      ...betterFetchRequest(),
      optOut: { options: BETTER_FETCH_OPTIONS, countsUnseenOptions: true, instead: returning(NO_RESULTS) },
    }),
  },
};
