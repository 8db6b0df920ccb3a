import type { OptionRule } from '../input/assert-options.js';
import { readProperty } from '../thrown/read-property.js';

const COUNT: OptionRule = [
  'a whole number from 1 up, or Infinity',
  (value) => value === Infinity || (Number.isInteger(value) && (value as number) >= 1),
];

// Not `instanceof`, which fails for a signal from another realm or a polyfill.
const SIGNAL: OptionRule = [
  'an AbortSignal',
  (value) =>
    typeof readProperty(value, 'aborted') === 'boolean' &&
    typeof readProperty(value, 'addEventListener') === 'function',
];

export const isDelay = (value: unknown): value is number => Number.isFinite(value) && (value as number) >= 0;

export const COLLECT_RULES: Record<string, OptionRule> = { concurrency: COUNT, signal: SIGNAL };

export const RETRY_RULES: Record<string, OptionRule> = {
  attempts: COUNT,
  delay: ['milliseconds from 0 up, or a function', (value) => isDelay(value) || typeof value === 'function'],
  when: ['a function', (value) => typeof value === 'function'],
  timeout: ['milliseconds above 0', (value) => typeof value === 'number' && value > 0],
  signal: SIGNAL,
};
