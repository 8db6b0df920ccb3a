import { type Role, type Shape, shapeOf } from './shapes.js';
import type { Content } from './variant.js';

/** One place in a tuple type. */
export interface TupleItem {
  readonly content: Content;
  readonly isLabelledAsError: boolean;
  readonly mayBeNull: boolean;
  /** What its type holds besides `null` and `undefined`. `open` could be anything. */
  readonly held: readonly ('error' | 'string' | 'open' | 'other')[];
}

type Tuple = readonly TupleItem[];

/** The convention that a union of tuples follows, such as `[Error, null] | [null, T]` or `[err?: E, value?: T]`. */
export function shapeOfTuples(tuples: readonly Tuple[]): Shape | undefined {
  // `[Error] | [null]` is a result with no value.
  const width = Math.max(tuples.length > 1 ? 2 : 0, ...tuples.map(({ length }) => length));
  const [first, second] = [errorScore(tuples, 0), width === 2 ? errorScore(tuples, 1) : 0];
  const score = Math.max(first, second);
  // One tuple shows no two outcomes, so its error must be plain to see.
  if (width < 2 || (tuples.length > 1 ? score === 0 : score < 2 || first === second)) return undefined;

  const errorAt = first >= second ? 0 : 1;
  const valuesAt = Array.from({ length: width }, (_, index) => index).filter((index) => index !== errorAt);
  const failures = tuples.filter((tuple) => !isEmpty(tuple[errorAt]));
  const isResult =
    tuples.length === 1
      ? tuples[0]![errorAt]!.content === 'optional' && valuesAt.every((index) => mayBeEmpty(tuples[0]![index]!))
      : failures.length < tuples.length && failures.every((tuple) => valuesAt.every((index) => isEmpty(tuple[index])));
  if (!isResult) return undefined;

  const roles: Record<string, Role> = { [errorAt]: 'error' };
  for (const index of valuesAt) roles[index] = 'value';
  return shapeOf(roles, failures.some((tuple) => tuple[valuesAt[0]!]?.mayBeNull) ? 'null' : 'undefined');
}

function isEmpty(item: TupleItem | undefined): boolean {
  return !item || item.held.length === 0;
}

function mayBeEmpty({ content, held }: TupleItem): boolean {
  return content === 'optional' || held.length === 0 || held.includes('open');
}

/** How much a place looks like the error's: by its label, by holding an Error, or by holding a code or anything. */
function errorScore(tuples: readonly Tuple[], index: number): number {
  const items = tuples.flatMap((tuple) => tuple[index] ?? []);
  const held = items.flatMap((item) => item.held);
  if (held.length === 0) return 0;
  if (items.some(({ isLabelledAsError }) => isLabelledAsError)) return 3;
  if (held.every((kind) => kind === 'error')) return 2;
  return index === 0 && held.every((kind) => kind === 'string' || kind === 'open') ? 1 : 0;
}
