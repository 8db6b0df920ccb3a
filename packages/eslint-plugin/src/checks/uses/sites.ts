import type { ResultValue } from '../../model/abstract-values.js';
import { keyFor, type Shape } from '../../model/shapes.js';
import type { Node, TSESTree } from '../../syntax/ast.js';
import { isEmptyValue } from '../../syntax/empty.js';
import { entriesOf, withoutDefault } from '../../syntax/patterns.js';
import { isPattern } from '../../syntax/positions.js';
import { isLiteralResult } from '../guesses/names.js';

type Name = TSESTree.Identifier;

/** When a value is empty. With `fields`, it is an object even on failure, so its fields are the values. */
export type Emptiness = 'onFailure' | 'fields' | 'never' | 'always';

/** A place where a result, or a part of one, is put in variables. */
export interface Site {
  readonly result: ResultValue;
  /** The pattern or name that receives it. */
  readonly target: Node;
  /** The variable that holds the result undivided. */
  whole?: Name;
  error?: Name;
  /** The shape may have several error keys, such as `serverError` and `validationErrors`. */
  readonly otherErrors: Name[];
  flag?: Name;
  readonly values: { name: Name; emptiness: Emptiness }[];
  /** The error, or another sign of the outcome, goes where we cannot follow it. */
  isPassedOn?: boolean;
  /** The author has said that the error does not matter. */
  isDeliberate?: boolean;
  /** A pattern that takes the value apart before anything could be checked. */
  unpacked?: Node;
}

export function emptySite(target: Node, result: ResultValue): Site {
  return { result, target, otherErrors: [], values: [], isPassedOn: isLiteralResult(result) };
}

export function wholeSite(name: Name, result: ResultValue): Site {
  return { ...emptySite(name, result), whole: name, isDeliberate: name.name.startsWith('_') };
}

/** Records that `entry` receives the part of the site's result at `key`. */
export function addPart(site: Site, key: string | undefined, entry: Node): void {
  const { shape } = site.result;
  const role = key === undefined ? undefined : shape.roles.get(key);
  const target = withoutDefault(entry);

  if (role === 'value') addValue(site, entry, emptinessAt(key, shape));
  else if (role === 'error' && site.error && target.type === 'Identifier') site.otherErrors.push(target);
  else if (role && target.type === 'Identifier') {
    site[role] = target;
    site.isDeliberate ||= role === 'error' && target.name.startsWith('_');
  } else if (role || key === undefined || shape.isObject) site.isPassedOn = true;
}

/** When the value at `key` is empty. A write that asks for no rows back may still give a `count`. */
export function emptinessAt(key: string | undefined, shape: Shape): Emptiness {
  if (shape.isValueAlwaysEmpty && key === keyFor('value', shape)) return 'always';
  if (shape.failedValue === 'kept') return 'never';
  return shape.failedValue === 'emptyFields' ? 'fields' : 'onFailure';
}

function addValue(site: Site, entry: Node, emptiness: Emptiness): void {
  const { failedValue } = site.result.shape;
  const target = withoutDefault(entry);
  if (entry.type === 'AssignmentPattern') {
    site.isDeliberate = true;
    if (failedValue === 'undefined' && !isEmptyValue(entry.right)) return;
  }

  if (target.type === 'Identifier') site.values.push({ name: target, emptiness });
  else if (!isPattern(target) || emptiness === 'never') return;
  else if (emptiness !== 'fields') site.unpacked = target;
  else for (const [key, field] of entriesOf(target)) if (key !== undefined) addValue(site, field, 'onFailure');
}
