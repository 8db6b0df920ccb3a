import type { ResultValue } from '../../model/abstract-values.js';
import { isIndex, type Shape } from '../../model/shapes.js';
import type { SourceCode, TSESTree } from '../../syntax/ast.js';
import { memberAccessOn } from '../../syntax/calls.js';
import { couldNameError, isErrorName } from '../../syntax/error-names.js';
import { keyOf } from '../../syntax/keys.js';
import { entriesOf } from '../../syntax/patterns.js';
import { isDereferenced } from '../../syntax/positions.js';
import { bindingOf, readsOf } from '../../syntax/references.js';
import type { Fault } from '../faults.js';
import type { Site } from './sites.js';

/** Whether `result[key]` can only be a confusion of tuple and object. */
export function isForeignKey(key: string, { isTuple, isObject }: Shape): boolean {
  if (isIndex(key)) return !isTuple;
  // `then` and its like are for a wrapper that turns out to be asynchronous.
  return !isObject && !(key in Array.prototype) && !(key in Promise.prototype);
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
  return !member || !/^(?:message|stack|cause|code)$/.test(keyOf(member) ?? '');
}
