import type { Content } from '../../model/object-variants.js';
import { type Role, type Shape, shapeOf } from '../../model/shapes.js';
import { isErrorName } from '../../syntax/error-names.js';
import type { BoundProperty, BoundType } from './expand.js';
import type { WrittenType } from './written-type.js';

type Tuple = readonly BoundProperty[];

/** The members of a property's union. Names are not followed: that would read a file for each key of each object. */
function partsOf(start: BoundType): WrittenType[] {
  const parts: WrittenType[] = [];
  const pending = [start];
  for (const bound of pending) {
    const { type, given } = bound;
    if (type.kind === 'union') pending.push(...type.parts.map((part) => ({ ...bound, type: part })));
    else if (type.kind === 'parameter') pending.push(given[type.index] ?? { ...bound, type: type.fallback });
    else parts.push(type);
  }
  return parts;
}

const holdsSomething = ({ kind }: WrittenType): boolean => kind !== 'null' && kind !== 'undefined' && kind !== 'never';

export function contentOf({ type, isOptional }: BoundProperty): Content {
  const parts = partsOf(type);
  const held = parts.filter(holdsSomething);
  if (held.length === 0) return !isOptional && parts.every(({ kind }) => kind === 'null') ? 'null' : 'undefined';
  if (isOptional || held.length < parts.length) return 'optional';
  const kind = held.length === 1 ? held[0]!.kind : undefined;
  return kind === 'true' || kind === 'false' ? kind : kind === 'function' ? 'method' : 'filled';
}

/** The convention that a union of tuples follows, such as `[Error, null] | [null, T]` or `[err?: E, value?: T]`. */
export function shapeOfTuples(tuples: readonly Tuple[]): Shape | undefined {
  const width = Math.max(...tuples.map(({ length }) => length));
  const [first, second] = [errorScore(tuples, 0), width === 2 ? errorScore(tuples, 1) : 0];
  if (width < 2 || first === second || Math.max(first, second) < (tuples.length > 1 ? 1 : 2)) return undefined;

  const errorAt = first > second ? 0 : 1;
  const contentAt = (tuple: Tuple, index: number): Content => (tuple[index] ? contentOf(tuple[index]) : 'undefined');
  const isEmptyAt = (tuple: Tuple, index: number): boolean => /^(?:null|undefined)$/.test(contentAt(tuple, index));
  const failures = tuples.filter((tuple) => !isEmptyAt(tuple, errorAt));
  const valuesAt = Array.from({ length: width }, (_, index) => index).filter((index) => index !== errorAt);
  const isResult =
    tuples.length === 1
      ? contentAt(tuples[0]!, errorAt) === 'optional' && valuesAt.every((index) => mayBeEmpty(tuples[0]![index]!))
      : failures.length < tuples.length &&
        failures.every((tuple) => valuesAt.every((index) => isEmptyAt(tuple, index)));
  if (!isResult) return undefined;

  const roles: Record<string, Role> = { [errorAt]: 'error' };
  for (const index of valuesAt) roles[index] = 'value';
  const holdsNull = (tuple: Tuple): boolean =>
    !!tuple[valuesAt[0]!] && partsOf(tuple[valuesAt[0]!]!.type).some(({ kind }) => kind === 'null');
  return shapeOf(roles, failures.some(holdsNull) ? 'null' : 'undefined');
}

function mayBeEmpty(item: BoundProperty): boolean {
  return contentOf(item) !== 'filled' || partsOf(item.type).some(({ kind }) => kind === 'open');
}

/** How much a place looks like the error's: by its label, by its type's name, or by holding a code or anything. */
function errorScore(tuples: readonly Tuple[], index: number): number {
  const items = tuples.flatMap((tuple) => tuple[index] ?? []);
  const held = items.flatMap(({ type }) => partsOf(type)).filter(holdsSomething);
  if (held.length === 0) return 0;
  if (items.some(({ name }) => isErrorName(name))) return 3;
  if (held.every((type) => type.kind === 'named' && /(?:Error|Exception|Failure)$/.test(type.path.at(-1)!))) return 2;
  return index === 0 && held.every(({ kind }) => kind === 'string' || kind === 'open') ? 1 : 0;
}
