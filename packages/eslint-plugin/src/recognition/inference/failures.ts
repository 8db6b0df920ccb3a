import { resultsIn } from '../../model/abstract-values.js';
import type { Variant } from '../../model/object-variants.js';
import { keyFor, type Shape } from '../../model/shapes.js';
import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { dottedNameOf } from '../../syntax/calls.js';
import { someDescendant } from '../../syntax/descendants.js';
import { isEmptyValue } from '../../syntax/empty.js';
import { isFunction } from '../../syntax/functions.js';
import { keyOf } from '../../syntax/keys.js';
import { isLoggerCall, pathOf } from '../../syntax/loggers.js';
import { isDiscarded } from '../../syntax/positions.js';
import { bindingOf } from '../../syntax/references.js';
import { plainlyExits } from '../../syntax/returns.js';
import { statementOf } from '../../syntax/roots.js';
import { innermost } from '../../syntax/transparent.js';
import type { Evaluator } from '../evaluator.js';
import type { Outcome } from './returned.js';
import { variantsOf } from './variants.js';

const MAX_STATEMENTS_BACK = 10;

/** A guess by name at the calls that tell someone of an error: toasts, alerts, error trackers and error state. */
const TELLS_OF_ERROR =
  /(?:^|\.)(?:toast|(?:show|add)Toast|alert|capture(?:Exception|Message)|onError|(?:set|show|log|report|notify|handle)\w*(?:Error|Failure)\w*|report\w*)$|\.(?:error|warn|warning)$/;
const ERROR_STATE = /^(?:this|state)\.error$|[eE]rror\.value$/;

/** Whether a function that has a result's type gives a success on every path: one written out, or one that it checked. */
export function neverFails(outcomes: readonly Outcome[], shape: Shape, evaluator: Evaluator): boolean {
  const hasFlag = [...shape.roles.values()].includes('flag');
  const succeeds = (node: Node): boolean =>
    writesFailure(node, shape, evaluator) === false ||
    (node.type === 'Identifier' && followsThrowingCheck(node, node.name, evaluator.sourceCode)) ||
    // A body with a flag may say "failed" under a good status. One with only an `error` has it under a bad status.
    (!hasFlag && isBodyOfCheckedResponse(node, evaluator.sourceCode));
  return outcomes.length > 0 && outcomes.every(({ node }) => node && succeeds(node));
}

/** `if (!response.ok) throw …; return response.json();`, also with the body in a variable. */
function isBodyOfCheckedResponse(returned: Node, sourceCode: SourceCode): boolean {
  const declared = returned.type === 'Identifier' ? bindingOf(returned, sourceCode)?.defs[0]?.node : undefined;
  const source = innermost((declared?.type === 'VariableDeclarator' && declared.init) || returned);
  const call = source.type === 'AwaitExpression' ? innermost(source.argument) : source;
  const [response, method] = call.type === 'CallExpression' ? pathOf(call.callee).split('.') : [];
  return method === 'json' && followsThrowingCheck(returned, response!, sourceCode);
}

/** Whether a guard such as `if (reply.error) throw reply.error;`, about the variable `name`, stands beside `node`. */
function followsThrowingCheck(node: Node, name: string, sourceCode: SourceCode): boolean {
  const block = statementOf(node).parent;
  if (block?.type !== 'BlockStatement') return false;
  const isSameName = (inner: Node): boolean => inner.type === 'Identifier' && inner.name === name;
  return block.body.some((guard) => {
    if (guard.type !== 'IfStatement' || !someDescendant(guard.test, sourceCode, isSameName)) return false;
    const { consequent } = guard;
    return (consequent.type === 'BlockStatement' ? consequent.body.at(-1) : consequent)?.type === 'ThrowStatement';
  });
}

/** Whether a function logs or shows each error that it is seen to return, before it does so. */
export function announcesFailures(outcomes: readonly Outcome[], shape: Shape, evaluator: Evaluator): boolean {
  const nodes = outcomes.flatMap(({ node }) => node ?? []);
  const announced = new Set(nodes.filter((node) => followsAnnouncement(node, evaluator.sourceCode)));
  if (![...announced].some((node) => writesFailure(node, shape, evaluator) !== false)) return false;
  const isUntold = (node: Node): boolean =>
    writesFailure(node, shape, evaluator) ??
    resultsIn(evaluator.evaluate(node)).some(({ isAnnounced }) => !isAnnounced);
  return nodes.every((node) => announced.has(node) || !isUntold(node));
}

/** Looks back from `node`, as far as the last work that was waited for. */
function followsAnnouncement(node: Node, sourceCode: SourceCode): boolean {
  const leaves = (inner: Node): boolean =>
    isFunction(inner) || (inner.type === 'BlockStatement' && plainlyExits(inner));
  const waits = (inner: Node): boolean => inner.type === 'AwaitExpression';
  if (someDescendant(node, sourceCode, waits, isFunction)) return false;
  const error = errorNamedBy(node);
  const isError = (inner: Node): boolean => dottedNameOf(inner) === error;
  // `onProgress({ status: 'failed', error })` tells of it too, whatever it is called.
  const isGivenError = (call: TSESTree.CallExpression): boolean =>
    !!error &&
    isDiscarded(call) &&
    call.arguments.some((each) => someDescendant(each, sourceCode, isError, isFunction));
  for (let inner = node; !isFunction(inner); inner = inner.parent!) {
    const block = inner.parent!;
    const statements: Node[] =
      block.type === 'BlockStatement' ? block.body : block.type === 'SwitchCase' ? block.consequent : [];
    const isBranch = !isFunction(block.parent) && block.parent?.type !== 'TryStatement';
    // Off a branch for the failure, a plain `console.log` is about something else.
    const announces = (each: Node): boolean =>
      setsErrorState(each) ||
      (each.type === 'CallExpression' &&
        (TELLS_OF_ERROR.test(pathOf(each.callee)) || (isBranch && isLoggerCall(each)) || isGivenError(each)));
    const at = statements.indexOf(inner);
    if (inner.type === 'ReturnStatement' && tellsListeners(statements[at - 1])) return true;
    for (const statement of statements.slice(Math.max(0, at - MAX_STATEMENTS_BACK), at).reverse()) {
      // What a loop or a `try` logs along the way is seldom the whole failure.
      const isPlain = statement.type === 'ExpressionStatement' || statement.type === 'IfStatement';
      if (isPlain && someDescendant(statement, sourceCode, announces, leaves)) return true;
      if (someDescendant(statement, sourceCode, waits, leaves)) return false;
    }
    if (block.type === 'CatchClause') return false;
  }
  return false;
}

/** `this.emit('changed', status)` just before a `return`: the outcome goes to whoever listens. */
function tellsListeners(statement: Node | undefined): boolean {
  const call = statement?.type === 'ExpressionStatement' ? statement.expression : undefined;
  return call?.type === 'CallExpression' && /^this\._?(?:emit|notify\w*)$/.test(pathOf(call.callee));
}

/** `error.value = message`, `this.error = message` or `set({ error: message })`, from where a page shows it. */
function setsErrorState(node: Node): boolean {
  const isSet = (value: Node): boolean => !isEmptyValue(value) && (value.type !== 'Literal' || !!value.value);
  if (node.type === 'AssignmentExpression') return ERROR_STATE.test(pathOf(node.left)) && isSet(node.right);
  const [state] = node.type === 'CallExpression' && pathOf(node.callee) === 'set' ? node.arguments : [];
  const entries = state?.type === 'ObjectExpression' ? state.properties : [];
  return entries.some((each) => each.type === 'Property' && /[eE]rror$/.test(keyOf(each) ?? '') && isSet(each.value));
}

/** `reply.error` of `{ error: reply.error }`. */
function errorNamedBy(node: Node): string | undefined {
  const entries = node.type === 'ObjectExpression' ? node.properties : [];
  const entry = entries.find((each) => each.type === 'Property' && keyOf(each) === 'error');
  return entry?.type === 'Property' && !isEmptyValue(entry.value) ? dottedNameOf(entry.value) : undefined;
}

/** Whether a result that is written out may be a failure. Unknown for one that is not written out. */
function writesFailure(node: Node, shape: Shape, evaluator: Evaluator): boolean | undefined {
  if (node.type !== 'ArrayExpression')
    return variantsOf(node, evaluator)?.some((variant) => holdsFailure(variant, shape));
  const error = node.elements[Number(keyFor('error', shape))];
  return !!error && !isEmptyValue(error);
}

function holdsFailure({ keys, isOpen }: Variant, { roles }: Shape): boolean {
  const isFlagged = [...keys].some(([key, content]) => roles.get(key) === 'flag' && content === 'true');
  if (isOpen) return !isFlagged;
  return [...keys].some(([key, content]) =>
    roles.get(key) === 'error'
      ? content === 'filled' || content === 'optional'
      : roles.get(key) === 'flag' && content !== 'true',
  );
}
