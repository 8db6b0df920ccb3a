import { readProperty } from '../thrown/read-property.js';
import { hasFailureBrand } from './brand.js';
import type { Failure } from './failure.js';

/**
 * Whether a value is a `Failure`, or one with the given code. Narrows both branches.
 *
 * @example
 * const seat = (row: number) => (row > 30 ? new Failure('No such row', 'NO_ROW') : row);
 * isFailure(seat(31), 'NO_ROW'); // => true
 * isFailure(seat(3)); // => false
 */
export function isFailure<Code extends string>(value: unknown, code: Code): value is Failure<Code>;
export function isFailure(value: unknown): value is Failure;
export function isFailure(value: unknown, code?: unknown): boolean {
  if (!hasFailureBrand(value)) return false;
  // `list.filter(isFailure)` passes an index as the code.
  return typeof code !== 'string' || readProperty(value, 'code') === code;
}
