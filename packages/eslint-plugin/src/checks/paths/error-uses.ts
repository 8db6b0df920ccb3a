import type { ResultValue } from '../../model/abstract-values.js';
import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { callTaking, lastNameOf, memberAccessOn } from '../../syntax/calls.js';
import { commentsBeside, commentsBefore, commentsBetween } from '../../syntax/comments.js';
import { guardOf, isInCondition, type PresenceTest, presenceTestOf } from '../../syntax/conditions.js';
import { someDescendant } from '../../syntax/descendants.js';
import { isEmptyValue } from '../../syntax/empty.js';
import { isFunction } from '../../syntax/functions.js';
import { isLoggerCall } from '../../syntax/loggers.js';
import { isFlowRoot, statementOf } from '../../syntax/roots.js';
import { innermost, outermost } from '../../syntax/transparent.js';
import { isNamedAsFailing, mayTestForNothing } from '../guesses/names.js';
import { showsFailure } from '../guesses/notices.js';
import { isAsserted } from '../guesses/tests.js';
import type { Call } from './slots.js';

/** Whether an error ends up thrown, returned or given to a call, as opposed to tested or merged with another. */
export function isReported(error: Node): boolean {
  if (isInCondition(error)) return false;
  for (let node = error; node.parent; node = node.parent) {
    if (node.parent.type === 'ThrowStatement' || node.parent.type === 'ReturnStatement' || callTaking(node))
      return true;
    if (/Statement$|Function|Declarator$/.test(node.parent.type)) break;
  }
  return false;
}

/**
 * `err?.code === 'ENOENT'` or `err instanceof RangeError`, which other errors get past. A function that makes its own
 * errors may have just the one kind, so this is asked only of calls that return whatever was thrown.
 */
export function testsOneKind({ condition }: PresenceTest, { isTotal, shape }: ResultValue): boolean {
  const test = innermost(condition);
  if (test.type !== 'BinaryExpression') return false;
  if (test.operator === 'instanceof') return !!isTotal && shape.isTuple && lastNameOf(test.right) !== 'Error';
  const namesKind = /^[!=]==?$/.test(test.operator) && ![test.left, test.right].some(isEmptyValue);
  return namesKind && (!!isTotal || shape.isTuple);
}

/** `switch (err?.code)` with a case neither for other errors nor for none. */
export function switchesOnSomeKinds({ condition, isTwoWay }: PresenceTest): boolean {
  const { parent } = condition;
  if (isTwoWay || parent?.type !== 'SwitchStatement') return false;
  return parent.cases.every(({ test }) => test && !isEmptyValue(test));
}

/** `err.code !== 'ENOENT'` or `!(err instanceof RangeError)`. */
export function testsAllButOneKind(error: Node): boolean {
  const test = outermost(memberAccessOn(error) ?? error).parent;
  if (test?.type !== 'BinaryExpression') return false;
  if (test.operator === 'instanceof') return test.parent.type === 'UnaryExpression';
  return test.operator.startsWith('!') && ![test.left, test.right].some(isEmptyValue);
}

/** `if (err) {}`, with no `else` and no comment to say why. */
export function isIdleGuard(error: Node, sourceCode: SourceCode): boolean {
  const guard = guardOf(presenceTestOf(error).condition)?.node;
  if (guard?.type !== 'IfStatement' || guard.alternate) return false;
  const { consequent, range } = guard;
  const isEmpty =
    consequent.type === 'BlockStatement' ? consequent.body.length === 0 : consequent.type === 'EmptyStatement';
  if (!isEmpty) return false;
  const comments = [
    commentsBefore(range[0], sourceCode),
    commentsBetween(...range, sourceCode),
    commentsBeside(range[1], sourceCode),
  ];
  return comments.flat().length === 0;
}

/** `if (!err) console.error(err)`. Not `setError(err)`, which after a success clears the last one. */
export function isShownAsFailure(error: Node, sourceCode: SourceCode): boolean {
  const call = callTaking(error);
  const name = call && lastNameOf(call.callee);
  if (
    !call ||
    name?.startsWith('set') ||
    !(isLoggerCall(call) ? name === 'error' : showsFailure(call) || isNamedAsFailing(name ?? ''))
  )
    return false;
  const guard = guardOpeningWith(error);
  return guard !== undefined && sourceCode.getText(guard.test) === `!${sourceCode.getText(error)}`;
}

/** The `err` of `if (err || !row) throw new Error(err.message)`. */
export function isInArmThatOtherCausesEnter(error: Node, sourceCode: SourceCode): boolean {
  const guard = guardOpeningWith(error);
  const causes: Node[] = [];
  let test = guard && innermost(guard.test);
  for (; test?.type === 'LogicalExpression' && test.operator === '||'; test = innermost(test.left))
    causes.push(test.right);
  if (!test || causes.length === 0) return false;
  const text = sourceCode.getText(innermost(error));
  return [test, ...causes].some((cause) => sourceCode.getText(innermost(cause)) === text);
}

/** The `if` whose first arm reaches `node` with no other choice on the way. */
function guardOpeningWith(node: Node): TSESTree.IfStatement | undefined {
  for (let inner = node; inner.parent && !isFlowRoot(inner.parent); inner = inner.parent) {
    const { parent } = inner;
    if (parent.type === 'IfStatement') return parent.consequent === inner ? parent : undefined;
    if (/^(?:Conditional|Logical|Switch|Try)/.test(parent.type)) return undefined;
    const earlier = parent.type === 'BlockStatement' ? parent.body.slice(0, parent.body.indexOf(inner as never)) : [];
    if (earlier.some(({ type }) => type === 'IfStatement')) return undefined;
  }
  return undefined;
}

/** Whether a success comes to this `throw err` too: only guards for some kind of error stand between it and its call. */
export function isThrownUntested(error: Node, { site, slots }: Call, sourceCode: SourceCode): boolean {
  const [made, thrown] = [statementOf(site.target), statementOf(error)];
  const block = thrown.parent;
  if (block !== made.parent || block?.type !== 'BlockStatement' || slots.some(({ isTested }) => isTested)) return false;
  const between = block.body.filter(({ range }) => made.range[1] <= range[0] && range[1] <= thrown.range[0]);
  const leaves = (node: Node): boolean =>
    /^(?:Return|Break|Continue|Throw)Statement$/.test(node.type) || isAsserted(node);
  return between.every((statement) =>
    statement.type === 'IfStatement' && !statement.alternate && statement.test.type === 'CallExpression'
      ? !mayTestForNothing(lastNameOf(statement.test.callee) ?? 'none')
      : !someDescendant(statement, sourceCode, leaves, isFunction),
  );
}
