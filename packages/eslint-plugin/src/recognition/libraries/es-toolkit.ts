import { type Members, promise, totalResult, wrapper } from '../../model/abstract-values.js';
import { shapeOf, withEmptyError } from '../../model/shapes.js';
import type { Library } from './library.js';

const pair = totalResult(withEmptyError('null', shapeOf({ 0: 'error', 1: 'value' }, 'null')));
const util: Members = { attempt: wrapper('function', pair), attemptAsync: wrapper('function', promise(pair)) };

export const esToolkit: Library = { 'es-toolkit': util, 'es-toolkit/util': util };
