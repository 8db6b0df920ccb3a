import { promise, totalResult, wrapper } from '../../model/abstract-values.js';
import { VALUE_FIRST } from '../../model/shapes.js';
import type { Library } from './library.js';

const resolve = wrapper('promise', promise(totalResult(VALUE_FIRST)));

export const resolvjs: Library = { resolvjs: { default: resolve, resolve } };
