import type { SourceCode } from '../../syntax/ast.js';
import { someDescendant } from '../../syntax/descendants.js';
import { enclosingFunction, isFunction } from '../../syntax/functions.js';
import { targetOf } from '../../syntax/positions.js';
import type { Fault } from '../faults.js';
import { isWrite } from '../guesses/actions.js';
import { isNamedAsHook } from '../guesses/names.js';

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
