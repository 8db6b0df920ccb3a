import { promise, result, wrapper } from '../../model/abstract-values.js';
import { ERROR_FIRST } from '../../model/shapes.js';
import type { Library } from './library.js';

// It throws native errors, such as a TypeError, so its results are not total.
export const safeAwait: Library = { 'safe-await': { default: wrapper('promise', promise(result(ERROR_FIRST))) } };
