import { expect } from 'vitest';

export const isThenable = (value) => typeof value?.then === 'function';

/** Checks a real result against the shape that the plugin believes it has. */
export function expectShape(real, { roles, isTuple, isObject, failedValue }, failed) {
  expect(Symbol.iterator in real).toBe(isTuple);
  expect(!Array.isArray(real)).toBe(isObject);
  for (const [key, role] of roles) {
    const part = /^\d$/.test(key) ? [...real][key] : real[key];
    if (role === 'error') expect(Boolean(part), key).toBe(failed);
    else if (role === 'flag') expect(part, key).toBe(!failed);
    else if (!failed || failedValue === 'kept') expect(part, key).toBeTruthy();
    else if (failedValue === 'emptyFields') expect(Object.values(part).flat().filter(Boolean), key).toEqual([]);
    else expect(part, key).toBe(failedValue === 'null' ? null : undefined);
  }
}
