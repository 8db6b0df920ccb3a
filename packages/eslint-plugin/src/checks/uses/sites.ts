import type { ResultValue } from '../../model/abstract-values.js';
import type { Node, TSESTree } from '../../syntax/ast.js';
import { isEmptyValue } from '../../syntax/empty.js';
import { entriesOf, withoutDefault } from '../../syntax/patterns.js';
import { isPattern } from '../../syntax/positions.js';

type Name = TSESTree.Identifier;

/** A place where a result, or a part of one, is put in variables. */
export interface Site {
  readonly result: ResultValue;
  /** The pattern or name that receives it. */
  readonly target: Node;
  /** The variable that holds the result undivided. */
  whole?: Name;
  error?: Name;
  flag?: Name;
  /** `hasEmptyFields`: the variable is an object even on failure, so its fields are the values. */
  readonly values: { name: Name; hasEmptyFields: boolean }[];
  /** The error, or another sign of the outcome, goes where we cannot follow it. */
  isPassedOn?: boolean;
  /** The author has said that the error does not matter. */
  isDeliberate?: boolean;
  /** A pattern that takes the value apart before anything could be checked. */
  unpacked?: Node;
}

export function emptySite(target: Node, result: ResultValue): Site {
  return { result, target, values: [] };
}

export function wholeSite(name: Name, result: ResultValue): Site {
  return { ...emptySite(name, result), whole: name, isDeliberate: name.name.startsWith('_') };
}

/** Records that `entry` receives the part of the site's result at `key`. */
export function addPart(site: Site, key: string | undefined, entry: Node): void {
  const { shape } = site.result;
  const role = key === undefined ? undefined : shape.roles.get(key);
  const target = withoutDefault(entry);

  if (role === 'value') addValue(site, entry, shape.failedValue === 'emptyFields');
  else if (role && target.type === 'Identifier') {
    site[role] = target;
    site.isDeliberate ||= role === 'error' && target.name.startsWith('_');
  } else if (role || key === undefined || shape.isObject) site.isPassedOn = true;
}

function addValue(site: Site, entry: Node, hasEmptyFields: boolean): void {
  const { failedValue } = site.result.shape;
  const target = withoutDefault(entry);
  if (entry.type === 'AssignmentPattern') {
    site.isDeliberate = true;
    if (failedValue === 'undefined' && !isEmptyValue(entry.right)) return;
  }
  if (failedValue === 'kept') return;

  if (target.type === 'Identifier') site.values.push({ name: target, hasEmptyFields });
  else if (!isPattern(target)) return;
  else if (!hasEmptyFields) site.unpacked = target;
  else for (const [key, field] of entriesOf(target)) if (key !== undefined) addValue(site, field, false);
}
