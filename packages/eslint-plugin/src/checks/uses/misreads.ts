import { memberOf, type ResultValue } from '../../model/abstract-values.js';
import { isIndex, type Shape } from '../../model/shapes.js';
import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { callOf, memberAccessOn } from '../../syntax/calls.js';
import { couldNameError, isErrorName } from '../../syntax/error-names.js';
import { keyOf } from '../../syntax/keys.js';
import { entriesOf } from '../../syntax/patterns.js';
import { isDereferenced } from '../../syntax/positions.js';
import { bindingOf, readsOf } from '../../syntax/references.js';
import type { Fault } from '../faults.js';
import { isKeyOfErrors } from '../guesses/names.js';
import { isAsserted } from '../guesses/tests.js';
import type { Site } from './sites.js';

/** Whether `result[key]` can only be a confusion of tuple and object. */
export function isForeignKey(key: string, { isTuple, isObject }: Shape): boolean {
  if (isIndex(key)) return !isTuple;
  // `then` and its like are for a wrapper that turns out to be asynchronous.
  return !isObject && !(key in Array.prototype) && !(key in Promise.prototype);
}

/** Whether the result's description proves that it has no such key. */
function isUnknownKey(key: string, result: ResultValue): boolean {
  const { roles, otherKeys, predicates } = result.shape;
  if (!otherKeys || predicates || result.isPartial || memberOf(result, key)) return false;
  return !roles.has(key) && !otherKeys.includes(key) && !(key in Object.prototype) && !(key in Promise.prototype);
}

/** Methods that make sense on a list of rows, and none on a pair of an error and a value. */
const LIST_METHOD = /^(?:map|flatMap|filter|forEach|find|findIndex|reduce|sort|toSorted)$/;

/** Whether this read of a variable that holds a whole result takes it for its value, or for another kind of result. */
export function isMisreadWhole(name: Node, result: ResultValue): boolean {
  const { shape } = result;
  const member = memberAccessOn(name);
  // With only `{ error }` known, it may well be the value itself after a success.
  if (!shape.otherKeys && shape.roles.size === 1 && !shape.predicates) return false;
  // A pair can be spread on purpose, but nobody loops over an error and a value.
  if (!member) return name.parent?.type === 'ForOfStatement' || (!shape.isTuple && isSpreadAsList(name));
  const key = keyOf(member);
  if (key === undefined || memberOf(result, key)) return false;
  const isListCall = LIST_METHOD.test(key)
    ? !!callOf(member)
    : key === 'length' && shape.isTuple && !isAsserted(member);
  return (
    isForeignKey(key, shape) ||
    isUnknownKey(key, result) ||
    (isListCall && !shape.predicates && !shape.otherKeys?.includes(key))
  );
}

function isSpreadAsList({ parent }: Node): boolean {
  return parent?.type === 'SpreadElement' && parent.parent.type !== 'ObjectExpression';
}

/** The fault in such a read. */
export function misreadWholeOf(node: Node, result: ResultValue): Fault {
  const { origin, shape } = result;
  const member = memberAccessOn(node);
  const key = member && keyOf(member);
  if (!member || key === undefined) return { kind: 'wholeAsValue', node, origin, shape };
  if (isForeignKey(key, shape)) return { kind: 'wrongForm', node: member.property, origin, shape };
  return !callOf(member) && isUnknownKey(key, result)
    ? { kind: 'unknownKey', node: member.property, key, origin, shape }
    : { kind: 'wholeAsValue', node, origin, shape };
}

/** A key in a pattern that the result never has, as in `{ data, err }`. */
export function unknownKeyOf(
  pattern: TSESTree.ArrayPattern | TSESTree.ObjectPattern,
  result: ResultValue,
): Fault | undefined {
  const { shape, origin } = result;
  for (const entry of pattern.type === 'ObjectPattern' ? pattern.properties : []) {
    const key = entry.type === 'Property' && entry.value.type !== 'AssignmentPattern' ? keyOf(entry) : undefined;
    if (key !== undefined && isUnknownKey(key, result)) return { kind: 'unknownKey', node: entry, key, origin, shape };
  }
  return undefined;
}

/** An array pattern on an object, or the reverse. */
export function wrongFormOf(
  pattern: TSESTree.ArrayPattern | TSESTree.ObjectPattern,
  { shape, origin }: ResultValue,
): Fault | undefined {
  const isWrong =
    pattern.type === 'ArrayPattern'
      ? !shape.isTuple
      : entriesOf(pattern).some(([key]) => key !== undefined && isForeignKey(key, shape));
  return isWrong ? { kind: 'wrongForm', node: pattern, origin, shape } : undefined;
}

/** Names that show the author to have the slots the wrong way round. */
export function swapOf({ target: pattern, error, values, result }: Site, sourceCode: SourceCode): Fault | undefined {
  if (pattern.type !== 'ArrayPattern' || (error && couldNameError(error.name))) return undefined;
  const swap = { kind: 'swapped', pattern, shape: result.shape, origin: result.origin } as const;

  const value = values[0]?.name;
  const isNamed = error !== undefined && !error.name.startsWith('_');
  // `[, lastError]` may well be fetching an error; `[, err]` is not.
  if (value && (isNamed ? isErrorName(value.name) && value.name !== 'e' : /^err(?:or)?$/.test(value.name))) {
    return { ...swap, node: value, holds: 'value' };
  }
  return isNamed && !value && isUsedAsValue(error, sourceCode) ? { ...swap, node: error, holds: 'error' } : undefined;
}

/** `const [user] = await safeAwait(…); user.id` throws whenever the call succeeds. */
function isUsedAsValue(name: TSESTree.Identifier, sourceCode: SourceCode): boolean {
  const binding = bindingOf(name, sourceCode);
  const [first] = binding?.references.filter((reference) => reference.isWrite()).length === 1 ? readsOf(binding) : [];
  if (!first || !isDereferenced(first)) return false;
  const member = memberAccessOn(first);
  let end = first;
  for (let next = member; next; next = memberAccessOn(end)) end = next;
  // Whoever expects a call to fail looks at its error with no guard.
  return !member || (!isAsserted(end) && !isKeyOfErrors(keyOf(member) ?? ''));
}
