import { readProperty } from '../thrown/read-property.js';

/** Marks a `Failure` in a way that every copy of the package agrees on. */
export const FAILURE_BRAND = /* @__PURE__ */ Symbol.for('errslot.Failure');

export function hasFailureBrand(value: unknown): boolean {
  return readProperty(value, FAILURE_BRAND) === FAILURE_BRAND;
}
