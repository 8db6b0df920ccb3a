import { resultsIn } from '../../model/abstract-values.js';
import type { Variant } from '../../model/object-variants.js';
import { keyFor, type Shape } from '../../model/shapes.js';
import type { Node } from '../../syntax/ast.js';
import { dottedNameOf } from '../../syntax/calls.js';
import { descendantsOf } from '../../syntax/descendants.js';
import { isEmptyValue } from '../../syntax/empty.js';
import { type FunctionNode, isFunction } from '../../syntax/functions.js';
import { isLoggerCall } from '../../syntax/loggers.js';
import { contains } from '../../syntax/roots.js';
import type { Evaluator } from '../evaluator.js';
import type { Outcome } from './returned.js';
import { variantsOf } from './variants.js';

/** A guess by name at the calls that tell someone of an error: toasts, alerts, error trackers and error state. */
const TELLS_OF_ERROR =
  /(?:^|\.)(?:toast|alert|capture(?:Exception|Message)|onError|(?:set|show|log|report|notify|handle)\w*(?:Error|Failure)\w*|report\w*)$|\.(?:error|warn|warning)$/;

/** Whether a function that has a result's type writes out a success on every path. */
export function neverFails(outcomes: readonly Outcome[], shape: Shape, evaluator: Evaluator): boolean {
  return outcomes.length > 0 && outcomes.every(({ node }) => node && writesFailure(node, shape, evaluator) === false);
}

/** Whether `fn` logs or shows each error that comes from its work before it returns that error. */
export function announcesFailures(
  fn: FunctionNode,
  outcomes: readonly Outcome[],
  shape: Shape,
  evaluator: Evaluator,
): boolean {
  const branches = descendantsOf(fn.body, evaluator.sourceCode).flatMap((node) => {
    const branch = announces(node) ? branchAround(node, fn) : undefined;
    return branch ? [{ branch, call: node }] : [];
  });
  if (branches.length === 0) return false;
  const isAnnounced = (node: Node): boolean =>
    branches.some(({ branch, call }) => contains(branch, node) && call.range[0] < node.range[0]);
  const failures = outcomes.flatMap(({ node }) => (node && isUntoldFailure(node, shape, evaluator) ? [node] : []));
  return failures.length > 0 && failures.every(isAnnounced);
}

function announces(node: Node): boolean {
  if (node.type !== 'CallExpression') return false;
  const name = dottedNameOf(node.callee) ?? '';
  return TELLS_OF_ERROR.test(name) || (isLoggerCall(node) && !/\.(?:debug|trace|verbose)$/.test(name));
}

/** The block that holds a call, unless every path through `fn` runs it. */
function branchAround(call: Node, fn: FunctionNode): Node | undefined {
  let block = call;
  while (block.type !== 'BlockStatement' && block.type !== 'SwitchCase' && !isFunction(block)) block = block.parent!;
  const isTried = block.parent?.type === 'TryStatement';
  return block === fn || block === fn.body || isTried ? undefined : block;
}

function isUntoldFailure(node: Node, shape: Shape, evaluator: Evaluator): boolean {
  return (
    writesFailure(node, shape, evaluator) ?? resultsIn(evaluator.evaluate(node)).some(({ isAnnounced }) => !isAnnounced)
  );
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
