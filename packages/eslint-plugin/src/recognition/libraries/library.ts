import { type Members, object, type ObjectValue } from '../../model/abstract-values.js';

/**
 * For each module of a package, the exports that lead to results. `*` stands for every value that is not named, and
 * `type Name` for whatever is declared to have that type.
 */
export type Library = Readonly<Record<string, Members>>;

/** A library whose `modules`, which are separated by white space, all have the same exports. */
export function sameExports(modules: string, exports: Members): Library {
  return Object.fromEntries(modules.match(/\S+/g)!.map((module) => [module, exports]));
}

export function exportsObject({ '*': anyOther, ...named }: Members): ObjectValue {
  return anyOther ? { ...object(named), memberPatterns: [[/^(?!type )/, anyOther]] } : object(named);
}
