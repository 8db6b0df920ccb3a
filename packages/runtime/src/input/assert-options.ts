import { assertObject } from './assert-object.js';
import { wrongArgument } from './wrong-argument.js';

/** What one option may be: in words, and as a test. */
export type OptionRule = readonly [expected: string, accepts: (value: unknown) => boolean];

export const BOOLEAN: OptionRule = ['true or false', (value) => typeof value === 'boolean'];

/**
 * Any option may be `undefined`. An unknown one is refused, since a misspelt limit would otherwise be no limit.
 * `ignored` names a key to let through.
 */
export function assertOptions(
  caller: string,
  options: unknown,
  rules: Record<string, OptionRule>,
  ignored?: string,
): void {
  assertObject(caller, 'options', options);
  const unknown = Object.keys(options).find((name) => name !== ignored && !Object.hasOwn(rules, name));
  if (unknown !== undefined) {
    throw new TypeError(`${caller}: \`${unknown}\` is no option. Choose from: ${Object.keys(rules).join(', ')}`);
  }
  for (const [name, [expected, accepts]] of Object.entries(rules)) {
    const value = (options as Record<string, unknown>)[name];
    if (value !== undefined && !accepts(value)) throw wrongOption(caller, name, expected, value);
  }
}

/** Shows a number itself, because "must be a whole number, but is a number" would not help. */
export function wrongOption(caller: string, name: string, expected: string, value: unknown): TypeError {
  if (typeof value !== 'number') return wrongArgument(caller, name, expected, value);
  return new TypeError(`${caller}: \`${name}\` must be ${expected}, but is ${value}`);
}
