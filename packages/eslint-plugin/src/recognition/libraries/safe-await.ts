import { promise, result, wrapper } from '../../model/abstract-values.js';
import { ERROR_FIRST, withEmptyError } from '../../model/shapes.js';
import type { Library } from './library.js';

// It throws native errors, such as a TypeError, so its results are not total.
export const safeAwait: Library = {
  'safe-await': { default: wrapper('promise', promise(result(withEmptyError('undefined', ERROR_FIRST)))) },
};
