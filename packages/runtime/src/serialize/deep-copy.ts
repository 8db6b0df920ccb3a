/** Far more than an error needs, and far less than overflows the stack of `JSON.stringify` or `structuredClone`. */
const MAX_DEPTH = 100;

export type Copy = (value: unknown) => unknown;

/**
 * Copies a graph of values. `copyOne` makes the copy of one value, and calls `copy` for each value inside it. A cycle is
 * cut and so is deep nesting, each with a word in its place. An object that is met twice is copied once.
 */
export function deepCopy(root: unknown, copyOne: (value: unknown, copy: Copy) => unknown): unknown {
  const copies = new Map<object, unknown>();
  const copyAt = (depth: number, value: unknown): unknown => {
    const copy: Copy = (inner) => copyAt(depth + 1, inner);
    if (typeof value !== 'object' || value === null) return copyOne(value, copy);
    if (copies.has(value)) return copies.get(value);
    if (depth >= MAX_DEPTH) return '[Too deep]';

    copies.set(value, '[Circular]');
    const made = copyOne(value, copy);
    copies.set(value, made);
    return made;
  };
  return copyAt(0, root);
}

/** `Object.fromEntries` defines keys, so one named `__proto__` stays data. */
export function copyFields(fields: object, copy: Copy): Record<string, unknown> {
  return Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, copy(field)]));
}
