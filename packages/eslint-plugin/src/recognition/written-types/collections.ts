// Lists, maps and records whose written type says what they hold, such as `Map<string, Client>` or `Tool[]`.
import { type AbstractValue, returning } from '../../model/abstract-values.js';
import { isIndex } from '../../model/shapes.js';
import { sourceObject, withoutResults } from '../inference/source-values.js';

/** The member that stands for what `for…of` takes from a list. No code can spell it as a name. */
export const EACH_ITEM = 'each item';

/** And the one for `all[key]`, where the key is known only at run time. */
export const ANY_ITEM = 'any item';

const LOOK_UP = /^(?:find|findLast|at|pop|shift)$/;

export function isMapName(name: string): boolean {
  return /^(?:Readonly|Weak)?Map$/.test(name);
}

/** A result that is kept in a map may have been read already, so only what leads to one counts. */
export function mapHolding(valueOf: () => AbstractValue | undefined): AbstractValue {
  return sourceObject((key) => {
    const value = key === 'get' || key === 'values' ? withoutResults(valueOf()) : undefined;
    return value && returning(key === 'get' ? value : arrayHolding(value));
  });
}

export function recordHolding(valueOf: () => AbstractValue | undefined): AbstractValue {
  return sourceObject((key) => (key === EACH_ITEM || key in Object.prototype ? undefined : valueOf()));
}

export function arrayHolding(item: AbstractValue): AbstractValue {
  return sourceObject((key) =>
    key === EACH_ITEM || key === ANY_ITEM || isIndex(key) ? item : LOOK_UP.test(key) ? returning(item) : undefined,
  );
}
