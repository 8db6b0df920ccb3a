import { expect, it } from 'vitest';
import { batchesOf, weightOf } from './batches.js';

const split = (weights, limit) =>
  batchesOf(
    weights.map((weight, index) => ({ path: 'abcdef'[index], weight })),
    limit,
  ).map((batch) => batch.join(''));

it('keeps a small project in one batch', () => expect(split([10, 200, 3000], 8)).toEqual(['abc']));

it('cuts a large one into runs of equal weight, in order', () => {
  expect(split([9000, 3000, 3000, 3000], 2)).toEqual(['a', 'bcd']);
  expect(split(Array(6).fill(9000), 3)).toEqual(['ab', 'cd', 'ef']);
});

it('makes no empty batch', () => {
  expect(split([1, 1e6], 8)).toEqual(['a', 'b']);
  expect(split([], 8)).toEqual([]);
});

it('makes one batch on a machine that has room for none', () => expect(split([9000, 9000], 0)).toEqual(['ab']));

it('weighs calls, and not comments', () => {
  expect(weightOf(`// ${'word '.repeat(100)}`)).toBeLessThan(weightOf('go();'));
  expect(weightOf('')).toBeGreaterThan(0);
});
