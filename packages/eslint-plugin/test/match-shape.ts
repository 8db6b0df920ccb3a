import { expect } from 'vitest';

export const isThenable = (value) => typeof value?.then === 'function';

const EMPTY = { null: null, undefined };

/** Checks a real result against the shape that the plugin believes it has. */
export function expectShape(real, shape, failed) {
  const { isTuple, isObject, failedValue, emptyError, isValueAlwaysEmpty, otherKeys, predicates = [] } = shape;
  const partsWith = (role) =>
    [...shape.roles]
      .filter(([, each]) => each === role)
      .map(([key]) => (/^\d$/.test(key) ? [...real][key] : real[key]));

  // neverthrow's results are iterable for `yield*`, not for a pattern.
  if (!shape.predicates) expect(Symbol.iterator in real).toBe(isTuple);
  expect(!Array.isArray(real)).toBe(isObject);
  if (otherKeys) expect([...shape.roles.keys(), ...otherKeys]).toEqual(expect.arrayContaining(Object.keys(real)));
  for (const [name, outcome] of predicates) expect(real[name](), name).toBe(failed === (outcome === 'failure'));
  for (const flag of partsWith('flag')) expect(flag, 'the flag').toBe(!failed);

  const errors = partsWith('error');
  expect(errors.some(Boolean), 'an error').toBe(failed);
  if (!failed && emptyError) for (const error of errors) expect(error, 'the error').toBe(EMPTY[emptyError]);

  const values = partsWith('value');
  if (!failed) return values.length > 0 && expect(Boolean(values[0]), 'a value').toBe(!isValueAlwaysEmpty);
  for (const value of values) {
    if (failedValue === 'kept') expect(value, 'the value').toBeTruthy();
    else if (failedValue === 'emptyFields') expect(Object.values(value).filter(Boolean), 'the fields').toEqual([]);
    else expect(value, 'the value').toBe(EMPTY[failedValue]);
  }
}
