import fc from 'fast-check';

/** Takes each decision from a list of numbers. Zeros, and a list that runs out, give the simplest program. */
export class Decisions {
  readonly #numbers: Iterator<number>;

  constructor(numbers: number[]) {
    this.#numbers = numbers.values();
  }

  below(limit: number): number {
    return (this.#numbers.next().value ?? 0) % limit;
  }

  pick<T>(options: readonly T[]): T {
    return options[this.below(options.length)]!;
  }
}

export function decisionLists(minLength: number, maxLength: number): fc.Arbitrary<number[]> {
  return fc.array(fc.noBias(fc.nat(55_439)), { minLength, maxLength, size: 'max' });
}
