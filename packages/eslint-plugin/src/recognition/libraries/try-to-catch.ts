import { promise, totalResult, wrapper } from '../../model/abstract-values.js';
import { ERROR_FIRST, withEmptyError } from '../../model/shapes.js';
import type { Library } from './library.js';

const guard = wrapper('function', promise(totalResult(withEmptyError('null', ERROR_FIRST))));

export const tryToCatch: Library = { 'try-to-catch': { default: guard, tryToCatch: guard } };
