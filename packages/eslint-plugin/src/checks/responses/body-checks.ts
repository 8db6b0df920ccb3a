// The ways in which code asks a parsed body whether its request failed.
import type { Node } from '../../syntax/ast.js';
import { callTaking, lastNameOf } from '../../syntax/calls.js';
import { guardOf, isInCondition, presenceTestOf } from '../../syntax/conditions.js';
import { pathOf } from '../../syntax/loggers.js';
import { plainlyExits } from '../../syntax/returns.js';
import { isNamedAsSchema, isOutcomeKey, isOutcomeWord, isValidator } from '../guesses/names.js';
import { isAsserted } from '../guesses/tests.js';
import { armsTakenBy } from '../paths/guards.js';
import type { Stop } from './body-trail.js';

/** By a key such as `error`, a word such as `'success'`, a schema, or a guard that leaves. */
export function asksAboutFailure({ node, key }: Stop): boolean {
  const parent = node.parent!;
  if (parent.parent?.type === 'ObjectPattern') return /^(?:errors?|ok|success)$/.test(key ?? '');
  // `body.message` may be what a success gives, so such a key counts only in a test. `body.error` always does.
  if (key && isOutcomeKey(key))
    return /err|^(?:ok|success)$/i.test(key) || isInCondition(node) || parent.type === 'BinaryExpression';
  if (parent.type === 'BinaryExpression' && parent.operator === 'in') return isInCondition(node);
  if (comparandsOf(node).some((each) => each?.type === 'Literal' && isOutcomeWord(each.value))) return true;
  return isValidated(node) || isAsserted(node) || isRequired(node);
}

/** It goes to a validator, or to any call that has a schema too: `check(rowSchema, body)` or `rowSchema.assert(body)`. */
function isValidated(node: Node): boolean {
  const call = callTaking(node);
  if (!call || pathOf(call.callee) === 'JSON.parse') return false;
  const others = [call.callee, ...call.arguments.filter((each) => each !== node)];
  return (
    isValidator(lastNameOf(call.callee) ?? '') || others.some((each) => pathOf(each).split('.').some(isNamedAsSchema))
  );
}

function comparandsOf({ parent }: Node): (Node | null)[] {
  if (parent?.type === 'SwitchStatement') return parent.cases.map(({ test }) => test);
  return parent?.type === 'BinaryExpression' ? [parent.left, parent.right] : [];
}

/** `if (!body.token) throw …`, or an `else` for when it is missing. */
function isRequired(node: Node): boolean {
  const { condition, presentWhen } = presenceTestOf(node);
  const guard = guardOf(condition);
  const [missing, present] = (guard && armsTakenBy(guard, !presentWhen)) ?? [];
  return !!missing || plainlyExits(present);
}
