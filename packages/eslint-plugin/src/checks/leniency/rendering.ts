import type { Node, SourceCode } from '../../syntax/ast.js';
import { callTaking } from '../../syntax/calls.js';
import { someDescendant } from '../../syntax/descendants.js';
import { enclosingFunction, isFunction } from '../../syntax/functions.js';
import { pathOf } from '../../syntax/loggers.js';
import { entriesOf } from '../../syntax/patterns.js';
import { isPattern, targetOf } from '../../syntax/positions.js';
import { outermost } from '../../syntax/transparent.js';
import type { Fault } from '../faults.js';
import { isWrite } from '../guesses/actions.js';
import { isNamedAsDataHook, isNamedAsHook } from '../guesses/names.js';

/**
 * Whether a component or hook makes the call while it renders, to show the error where that is of use. Rendering changes
 * nothing, so a path that wants neither the error nor the value has lost nothing.
 */
export function isAskedWhileRendering(fault: Fault<'lostError'>, sourceCode: SourceCode): boolean {
  const { how, node, result, exposedReads } = fault;
  const fn = how === 'somePath' && exposedReads.length === 0 && !isWrite(result) ? enclosingFunction(node) : undefined;
  if (!fn || fn.async) return false;
  const name = fn.id ?? targetOf(fn);
  if (name?.type === 'Identifier' && isNamedAsHook(name.name)) return true;
  return someDescendant(fn.body, sourceCode, ({ type }) => type === 'JSXElement' || type === 'JSXFragment', isFunction);
}

/** Whether the value, which is empty after a failure, only goes whole to a page. That then has a gap, and no more. */
export function isOnlyRendered({ result, exposedReads }: Fault<'lostError'>): boolean {
  if (result.shape.isTuple || result.shape.failedValue === 'kept' || isWrite(result)) return false;
  return exposedReads.every((read) => isInJsx(read) || isLoadedForPage(read));
}

function isInJsx(value: Node): boolean {
  const taker = callTaking(value);
  const shown = taker && pathOf(taker.callee) === 'JSON.stringify' ? taker : value;
  return /^JSX(?:ExpressionContainer|SpreadAttribute)$/.test(outermost(shown).parent!.type);
}

/** A loader returns it to a hook whose own `error` nobody takes, so a throw would change nothing. */
function isLoadedForPage(value: Node): boolean {
  const loader = outermost(value).parent?.type === 'ReturnStatement' ? enclosingFunction(value) : undefined;
  const hook = loader && callTaking(loader);
  if (!hook || !isNamedAsDataHook(pathOf(hook.callee))) return false;
  const { parent } = outermost(hook);
  const pattern = targetOf(parent?.type === 'AwaitExpression' ? parent : hook);
  return isPattern(pattern) && entriesOf(pattern).every(([key]) => key && key !== 'error' && key !== 'status');
}
