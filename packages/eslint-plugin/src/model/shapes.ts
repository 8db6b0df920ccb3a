/** A `flag` is truthy on success. */
export type Role = 'error' | 'value' | 'flag';

/** Where a convention keeps the parts of a result. */
export interface Shape {
  readonly roles: ReadonlyMap<string, Role>;
  /** Whether an array pattern reads it. */
  readonly isTuple: boolean;
  /** Whether it has named keys. A name that `roles` lacks, such as `status`, may then tell the outcome. */
  readonly isObject: boolean;
  /**
   * The value after a failure. A default in a pattern replaces only `undefined`. With `emptyFields`, the value is still an
   * object but its fields are empty; with `kept`, it is as usable as ever.
   */
  readonly failedValue: 'undefined' | 'null' | 'emptyFields' | 'kept';
  /** What the error is after a success, where that is known. */
  readonly emptyError?: 'null' | 'undefined';
  /** The value is empty after a success too, as for a write that asks for no rows back. */
  readonly isValueAlwaysEmpty?: boolean;
  /** Every key besides `roles` that the result can have. Left out where the list would not be complete. */
  readonly otherKeys?: readonly string[];
  /** Methods such as `isErr`, each with the outcome for which it returns true. */
  readonly predicates?: ReadonlyMap<string, 'success' | 'failure'>;
}

export function shapeOf(roles: Record<string, Role>, failedValue: Shape['failedValue'] = 'undefined'): Shape {
  const keys = Object.keys(roles);
  return {
    roles: new Map(Object.entries(roles)),
    isTuple: keys.some(isIndex),
    isObject: !keys.every(isIndex),
    failedValue,
  };
}

export function isIndex(key: string): boolean {
  return /^\d+$/.test(key);
}

export const ERROR_FIRST = shapeOf({ 0: 'error', 1: 'value' });
export const VALUE_FIRST = shapeOf({ 0: 'value', 1: 'error' });
export const DATA_AND_ERROR = shapeOf({ data: 'value', error: 'error' }, 'null');

/** `shape`, for a library whose error is `emptyError` after a success. */
export function withEmptyError(emptyError: Shape['emptyError'], shape: Shape): Shape {
  return { ...shape, emptyError };
}

/** The first key with `role`: an index where the shape has both kinds. */
export function keyFor(role: Role, { roles }: Shape): string {
  return [...roles].find(([, each]) => each === role)?.[0] ?? role;
}

/** `result[0]` or `result.error`, for a variable that holds a whole result. */
export function spellPart(variable: string, role: Role, shape: Shape): string {
  const key = keyFor(role, shape);
  return isIndex(key) ? `${variable}[${key}]` : `${variable}.${key}`;
}

export function readAlike(one: Shape, other: Shape): boolean {
  return one === other || (keyFor('error', one) === keyFor('error', other) && one.isObject === other.isObject);
}

/** What is true of a result that has one of two shapes, if they are read alike. */
export function commonShape(one: Shape, other: Shape): Shape | undefined {
  if (one === other) return one;
  if (!readAlike(one, other)) return undefined;
  const roles = new Map([...one.roles].filter(([key, role]) => role !== 'flag' || other.roles.has(key)));
  const allKeys = new Set([one, other].flatMap((shape) => [...shape.roles.keys(), ...(shape.otherKeys ?? [])]));
  return {
    ...one,
    roles,
    emptyError: one.emptyError === other.emptyError ? one.emptyError : undefined,
    isValueAlwaysEmpty: one.isValueAlwaysEmpty && other.isValueAlwaysEmpty,
    otherKeys: one.otherKeys && other.otherKeys && [...allKeys].filter((key) => !roles.has(key)),
  };
}

/** How a user would destructure it, for messages: `[error, value]` or `{ data, error }`. */
export function describeShape({ roles, isTuple }: Shape): string {
  if (!isTuple) return `{ ${[...roles.keys()].join(', ')} }`;
  const names = [...roles].filter(([key]) => isIndex(key)).map(([, role]) => (role === 'flag' ? 'ok' : role));
  return `[${names.join(', ')}]`;
}
