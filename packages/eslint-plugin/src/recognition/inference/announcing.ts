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
  const failures = outcomes.flatMap(({ node }) => (node && mayFail(node, shape, evaluator) ? [node] : []));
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

function mayFail(node: Node, shape: Shape, evaluator: Evaluator): boolean {
  if (node.type === 'ArrayExpression') {
    const error = node.elements[Number(keyFor('error', shape))];
    return !!error && !isEmptyValue(error);
  }
  const variants = variantsOf(node, evaluator);
  if (variants) return variants.some((variant) => holdsFailure(variant, shape));
  return resultsIn(evaluator.evaluate(node)).some(({ isAnnounced }) => !isAnnounced);
}

function holdsFailure({ keys }: Variant, { roles }: Shape): boolean {
  return [...keys].some(([key, content]) =>
    roles.get(key) === 'error'
      ? content === 'filled' || content === 'optional'
      : roles.get(key) === 'flag' && content === 'false',
  );
}
