import type { Router } from '../../recognition/redirects.js';
import type { Context, Node } from '../../syntax/ast.js';
import { callTaking, lastNameOf, memberAccessOn } from '../../syntax/calls.js';
import { keyOf } from '../../syntax/keys.js';
import { isDiscarded } from '../../syntax/positions.js';
import { isFlowRoot } from '../../syntax/roots.js';
import { innermost, outermost } from '../../syntax/transparent.js';
import { isKnownToReturn } from '../known-calls.js';
import { isRedirectHandler } from '../guesses/names.js';

export function throwsAsItIs(error: Node): boolean {
  return outermost(error).parent?.type === 'ThrowStatement';
}

/** Whether this use of a caught error may send a redirect on its way, or shows that its author looks out for one. */
export function passesRedirectOn(error: Node, router: Router, context: Context): boolean {
  const { parent } = outermost(error);
  if (throwsAsItIs(error)) return !isOnlyForOtherErrors(error, router);
  if (parent?.type === 'ReturnStatement') return !router.throwsErrors;

  if (parent?.type === 'BinaryExpression') return lastNameOf(parent.right) === 'Response';

  const member = memberAccessOn(error);
  if (member)
    return keyOf(member) === 'digest' || (keyOf(member) === 'cause' && passesRedirectOn(member, router, context));
  const call = callTaking(error);
  if (call?.type !== 'CallExpression') return false;
  const name = lastNameOf(call.callee) ?? '';
  if (name === 'thrownValue') return passesRedirectOn(call, router, context);
  return isRedirectHandler(name) || (isLeftToCall(call) && !isKnownToReturn(call, context));
}

/** A handler that is called for its effect, or to give the answer, may throw the error again. */
function isLeftToCall(call: Node): boolean {
  const { parent } = outermost(call);
  const end = parent?.type === 'AwaitExpression' ? parent : call;
  return isDiscarded(end) || /^(?:Return|Throw)Statement$/.test(outermost(end).parent!.type);
}

/** `if (err instanceof RangeError) throw err`. */
function isOnlyForOtherErrors(error: Node, { throwsErrors }: Router): boolean {
  for (let node = error; node.parent && !isFlowRoot(node.parent) && node.type !== 'CatchClause'; node = node.parent) {
    const { parent } = node;
    const test = parent.type === 'IfStatement' && parent.consequent === node ? innermost(parent.test) : undefined;
    if (test?.type !== 'BinaryExpression' || test.operator !== 'instanceof') continue;
    const kind = lastNameOf(test.right) ?? '';
    if (/.Error$/.test(kind) && (throwsErrors || kind !== 'HttpError')) return true;
  }
  return false;
}
