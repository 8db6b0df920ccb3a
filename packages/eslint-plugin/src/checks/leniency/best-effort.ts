import { recognizerOf } from '../../recognition/recognizer.js';
import type { Context, Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { callTaking, lastNameOf } from '../../syntax/calls.js';
import { isErrorName } from '../../syntax/error-names.js';
import { isFunction } from '../../syntax/functions.js';
import { callsAround, isLoggerCall } from '../../syntax/loggers.js';
import { encloses } from '../../syntax/ordered.js';
import { plainlyExits } from '../../syntax/returns.js';
import { flowRootOf, isFlowRoot, statementAfter } from '../../syntax/roots.js';
import { innermost } from '../../syntax/transparent.js';
import { handlerAround, isEmptyFunction, isUnderEmptyCatch } from '../empty-handlers.js';
import type { Fault } from '../faults.js';
import { isHousekeeping, isTelemetry, leavesPage, onlyMarksUse } from '../guesses/actions.js';
import { isNamedAsUnmountHook } from '../guesses/names.js';
import { isSeedScript, isTestFile } from '../guesses/tests.js';
import { announcementsIn } from '../paths/announcements.js';
import { isLetGoByComment } from './excusing-comments.js';
import { statementsAfter } from './later-steps.js';
import { endsWith, isRefusal } from './refusals.js';
import { isOnlyRendered } from './rendering.js';
import { isShownByNextStep } from './sessions.js';
import { isTold } from './told-failures.js';

/** Whether the error is one that nothing could usefully be done about, or that its author has chosen to let go. */
export function isBestEffort(fault: Fault<'lostError'>, context: Context): boolean {
  const { result, node, exposedReads } = fault;
  if (result.purpose === 'session' || isSeedScript(context)) return true;
  if (exposedReads.length > 0) return isInFinally(node) || isValueOrNothing(fault) || isOnlyRendered(fault);
  if (isTelemetry(result) || isHousekeeping(result) || onlyMarksUse(result)) return true;
  if (isLetGoByComment(result.origin ?? node, context.sourceCode)) return true;
  const isLetGo =
    isTold(result, context.sourceCode) ||
    callsAround(callbackOrSelf(node)).some(isAllSettled) ||
    (leavesPage(result) && !handlerAround(node)) ||
    isShownByNextStep(result.origin, context.sourceCode);
  return (isLetGo || isCleanUp(node, context)) && !isFollowedBySuccess(node, context.sourceCode);
}

/**
 * Nobody means to wait for a log line, for the page to be left, for a function that shows its own errors, or for a call
 * with an empty `.catch`. A query, though, is not even sent.
 */
export function mayFloat({ result, node, isLazy }: Fault<'floating'>, sourceCode: SourceCode): boolean {
  if (isLazy) return false;
  if (isTelemetry(result) || leavesPage(result) || isLetGoByComment(result.origin ?? node, sourceCode)) return true;
  const handler = handlerAround(result.origin ?? node);
  const isLetGo =
    isTold(result, sourceCode) ||
    isShownByNextStep(result.origin, sourceCode) ||
    (handler?.type === 'CallExpression' && isEmptyFunction(handler.arguments[0]));
  return isLetGo && !isFollowedBySuccess(node, sourceCode);
}

/** `Schema.safeParse(input).data` asks for the value, or for nothing if the input does not fit. */
function isValueOrNothing({ site, result, exposedReads: [read] }: Fault<'lostError'>): boolean {
  const isImmediate = !site && read?.type === 'MemberExpression' && innermost(read.object).type === 'CallExpression';
  return isImmediate && !result.shape.isTuple && result.shape.failedValue !== 'kept';
}

function callbackOrSelf(node: Node): Node {
  const root = flowRootOf(node);
  return isCallbackOf('map', root) ? root : node;
}

function isAllSettled({ callee }: TSESTree.CallExpression): boolean {
  return lastNameOf(callee) === 'allSettled';
}

/** Whether any failure at `node` is accepted: it is in a test, or under a `catch` that does nothing. */
export function isFailureAccepted(node: Node, context: Context): boolean {
  return isTestFile(context) || isUnderEmptyCatch(node);
}

/** In a `finally`, as a component goes away, or on a path that is already failing. */
export function isCleanUp(node: Node, context: Context): boolean {
  if (isInFinally(node) || isFollowedByThrow(node)) return true;
  for (let inner = node; inner.parent; inner = inner.parent) {
    const { parent } = inner;
    if (parent.type === 'CatchClause' || isCallbackOf('catch', inner) || runsAtUnmount(inner)) return true;
    if (isFlowRoot(inner) && !isCallbackOf('map', inner)) return false;
    if (parent.type !== 'IfStatement' || parent.test === inner) continue;
    if (endsWith(inner, (last) => isRefusal(last, context.sourceCode) && !returnsLiteral(last))) return true;
    if (logsErrorAndLeaves(inner, node)) return true;
    if (parent.consequent === inner && isTestForFailure(parent.test, context)) return true;
  }
  return false;
}

/** A branch that has logged an error by the time of `node`, and goes on to leave. */
function logsErrorAndLeaves(branch: Node, node: Node): boolean {
  const logsError = (step: Node): boolean =>
    step.type === 'ExpressionStatement' &&
    step.expression.type === 'CallExpression' &&
    isLoggerCall(step.expression) &&
    lastNameOf(step.expression.callee) === 'error';
  const steps = branch.type === 'BlockStatement' && plainlyExits(branch) ? branch.body : [];
  return steps.some((step) => step.range[1] <= node.range[0] && logsError(step));
}

function runsAtUnmount(node: Node): boolean {
  const taker = isFunction(node) ? callTaking(node) : undefined;
  return !!taker && isNamedAsUnmountHook(lastNameOf(taker.callee) ?? '');
}

/** `return false` is also how a toggle says "now off". */
function returnsLiteral(statement: Node): boolean {
  return statement.type === 'ReturnStatement' && statement.argument?.type === 'Literal';
}

function isFollowedByThrow(node: Node): boolean {
  const next = statementAfter(node);
  // `throw redirect(…)` is how a success ends.
  return next?.type === 'ThrowStatement' && next.argument.type !== 'CallExpression';
}

export function isInFinally(node: Node): boolean {
  for (let inner = node; inner.parent; inner = inner.parent) {
    const { parent } = inner;
    if ((parent.type === 'TryStatement' && parent.finalizer === inner) || isCallbackOf('finally', inner)) return true;
    if (isFlowRoot(inner) && !isCallbackOf('map', inner)) break;
  }
  return false;
}

function isCallbackOf(method: string, node: Node): boolean {
  const callee = isFunction(node) ? callTaking(node)?.callee : undefined;
  return callee?.type === 'MemberExpression' && lastNameOf(callee) === method;
}

/** `err`, Vue's `error.value`, `result.isErr()`, `!result.ok` or `result.type === 'error'`. */
function isTestForFailure(condition: Node, context: Context): boolean {
  const test = innermost(condition);
  if (test.type === 'LogicalExpression')
    return isTestForFailure(test.left, context) || isTestForFailure(test.right, context);
  if (test.type === 'BinaryExpression')
    return /^===?$/.test(test.operator) && test.right.type === 'Literal' && test.right.value === 'error';
  if (test.type === 'UnaryExpression')
    return test.operator === '!' && /^(?:ok|success)$/.test(lastNameOf(test.argument) ?? '');
  if (test.type === 'MemberExpression' && lastNameOf(test) === 'value') return isErrorName(lastNameOf(test.object));
  if (test.type !== 'CallExpression') return isErrorName(lastNameOf(test));
  const { callee } = test;
  const owner = callee.type === 'MemberExpression' ? recognizerOf(context).resultValueOf(callee.object) : undefined;
  const name = lastNameOf(callee) ?? '';
  return name === 'isErr' || (owner?.kind === 'result' && owner.shape.predicates?.get(name) === 'failure');
}

export function isFollowedBySuccess(node: Node, sourceCode: SourceCode): boolean {
  const announcements = announcementsIn(flowRootOf(callbackOrSelf(node)), sourceCode);
  if (announcements.length === 0) return false;
  const isSameBranch = (announcement: Node): boolean => {
    let block = announcement;
    while (block.parent && block.type !== 'BlockStatement') block = block.parent;
    return encloses(block, node);
  };
  // What stands after a branch that returns is not reached from it.
  const last = statementsAfter(node).at(-1);
  const end = last && plainlyExits(last) ? last.range[1] : Infinity;
  return announcements.some((each) => each.range[0] > node.range[1] && each.range[0] < end && isSameBranch(each));
}
