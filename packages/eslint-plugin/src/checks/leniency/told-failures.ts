import type { ResultValue } from '../../model/abstract-values.js';
import type { Node, SourceCode } from '../../syntax/ast.js';
import { lastNameOf } from '../../syntax/calls.js';
import { isFunction } from '../../syntax/functions.js';
import { callsAround } from '../../syntax/loggers.js';
import { bindingOf, readsOf } from '../../syntax/references.js';
import { innermost } from '../../syntax/transparent.js';
import { showsFailure } from '../guesses/notices.js';

/** Whether somebody hears of a failure anyway: from the function itself, or from a callback that it is handed. */
export function isTold({ isAnnounced, origin }: ResultValue, sourceCode: SourceCode): boolean {
  return !!isAnnounced || (!!origin && isHandedDisplay(origin, sourceCode));
}

function isHandedDisplay(call: Node, sourceCode: SourceCode): boolean {
  if (call.type !== 'CallExpression') return false;
  const callee = innermost(call.callee);
  // A returned error never reaches a promise's own handlers.
  if (callee.type === 'MemberExpression' && /^(?:then|catch|finally)$/.test(lastNameOf(callee) ?? ''))
    return isHandedDisplay(innermost(callee.object), sourceCode);
  // A function that comes first is the work to do.
  return call.arguments.slice(1).some((argument) => showsItsArgument(argument, sourceCode));
}

/** `(message) => toast.error(message)`. */
function showsItsArgument(callback: Node, sourceCode: SourceCode): boolean {
  const name = isFunction(callback) ? callback.params[0] : undefined;
  const binding = name?.type === 'Identifier' ? bindingOf(name, sourceCode) : undefined;
  const reads = binding ? readsOf(binding) : [];
  return reads.length > 0 && reads.every((read) => callsAround(read).some(showsFailure));
}
