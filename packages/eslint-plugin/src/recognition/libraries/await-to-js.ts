import { promise, totalResult, wrapper } from '../../model/abstract-values.js';
import { ERROR_FIRST, withEmptyError } from '../../model/shapes.js';
import type { Library } from './library.js';

const to = wrapper('promise', promise(totalResult(withEmptyError('null', ERROR_FIRST))));

export const awaitToJs: Library = { 'await-to-js': { default: to, to } };
