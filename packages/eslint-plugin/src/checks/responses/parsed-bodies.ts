import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { callOf, callTaking, lastNameOf, memberAccessOn, methodCallOn } from '../../syntax/calls.js';
import { guardOf, isInCondition, presenceTestOf } from '../../syntax/conditions.js';
import { enclosingFunction, isFunction } from '../../syntax/functions.js';
import { keyOf } from '../../syntax/keys.js';
import { entriesOf, withoutDefault } from '../../syntax/patterns.js';
import { isPattern, targetOf } from '../../syntax/positions.js';
import { bindingOf, readsOf } from '../../syntax/references.js';
import { plainlyExits } from '../../syntax/returns.js';
import { outermost } from '../../syntax/transparent.js';
import { isOutcomeKey, isValidator } from '../guesses/names.js';
import { isAsserted } from '../guesses/tests.js';
import { armsTakenBy } from '../paths/guards.js';

/** Whether what `response.json` gives is asked about a failure: by a key such as `error`, a schema, or a guard that leaves. */
export function isTestedForError(method: Node, sourceCode: SourceCode): boolean {
  const call = callOf(method);
  return call !== undefined && isTested(call, sourceCode, 0);
}

const MAX_COPIES = 3;

function isTested(start: Node, sourceCode: SourceCode, copies: number): boolean {
  const node = outermost(start);
  const parent = node.parent!;
  const step = methodCallOn(node);
  if (parent.type === 'AwaitExpression') return isTested(parent, sourceCode, copies);
  if (step?.name === 'catch') return isTested(step.call, sourceCode, copies);
  if (step?.name === 'then') {
    const [callback] = step.call.arguments;
    return isFunction(callback) && isTestedIn(callback.params[0], sourceCode, copies);
  }
  if (parent.type === 'ReturnStatement' || isFunction(parent)) {
    const chain = callTaking(enclosingFunction(node) ?? node);
    return !!chain && lastNameOf(chain.callee) === 'then' && isTested(chain, sourceCode, copies);
  }
  const taker = callTaking(node);
  if (
    taker &&
    lastNameOf(taker.callee) === 'parse' &&
    taker.callee.type === 'MemberExpression' &&
    lastNameOf(taker.callee.object) === 'JSON'
  )
    return isTested(taker, sourceCode, copies);
  if ((taker && isValidator(lastNameOf(taker.callee) ?? '')) || isAsserted(node) || isRequired(node)) return true;
  if (parent.type === 'BinaryExpression' && parent.operator === 'in') return isInCondition(node);

  const member = memberAccessOn(node);
  if (member) return isOutcomeKey(keyOf(member) ?? '') ? isAsked(member) : isTested(member, sourceCode, copies);
  return isTestedIn(targetOf(node), sourceCode, copies);
}

function isTestedIn(target: Node | undefined, sourceCode: SourceCode, copies: number): boolean {
  if (isPattern(target)) {
    return entriesOf(target).some(
      ([key, entry]) =>
        /^(?:errors?|ok|success)$/.test(key ?? '') || isTestedIn(withoutDefault(entry), sourceCode, copies),
    );
  }
  const binding = target?.type === 'Identifier' && copies < MAX_COPIES ? bindingOf(target, sourceCode) : undefined;
  return !!binding && readsOf(binding).some((read) => isTested(read, sourceCode, copies + 1));
}

/** `body.message` may be what a success gives, so such a key counts only in a condition. `body.error` always does. */
function isAsked(member: Node): boolean {
  return isInCondition(member) || /err/i.test(lastNameOf(member) ?? '');
}

/** `if (!body.token) throw …`, or an `else` for when it is missing. */
function isRequired(node: Node): boolean {
  const { condition, presentWhen } = presenceTestOf(node);
  const guard = guardOf(condition);
  if (guard?.node.type !== 'IfStatement') return false;
  const [missing, present] = armsTakenBy(guard, !presentWhen)!;
  return !!missing || plainlyExits(present);
}

/**
 * Whether a failure of this plain GET only leaves something out of a page: it fetches a blob, such as a picture, or its
 * chain takes nothing from the body but `body.rows ?? []`.
 */
export function onlyFillsDisplay(request: TSESTree.CallExpression, method: Node, sourceCode: SourceCode): boolean {
  if (request.arguments.length > 1) return false;
  if (lastNameOf(method) === 'blob') return true;
  const parsing = callTaking(enclosingFunction(method) ?? method);
  const [next] = (parsing && methodCallOn(parsing)?.call.arguments) ?? [];
  const name = isFunction(next) ? next.params[0] : undefined;
  const binding = name?.type === 'Identifier' ? bindingOf(name, sourceCode) : undefined;
  const reads = binding ? readsOf(binding) : [];
  return reads.length > 0 && reads.every(hasEmptyFallback);
}

function hasEmptyFallback(body: Node): boolean {
  const parent = outermost(memberAccessOn(body) ?? body).parent;
  return parent?.type === 'LogicalExpression' && parent.right.type === 'ArrayExpression';
}
