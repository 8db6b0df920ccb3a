import type { Node, SourceCode } from '../../syntax/ast.js';
import { someDescendant } from '../../syntax/descendants.js';
import { isFunction } from '../../syntax/functions.js';
import { pathOf } from '../../syntax/loggers.js';
import { statementOf } from '../../syntax/roots.js';
import { handlerAround } from '../empty-handlers.js';
import { isNamedAsSessionLookUp, isNamedAsSignIn, isNamedAsSignOut, isNavigation } from '../guesses/actions.js';
import { statementsAfter } from './later-steps.js';

/**
 * Whether what comes next shows what became of the session: it is looked up after a sign-in, or the page is left after
 * a sign-out. An author who wrote a `catch` for the call wanted the error itself.
 */
export function isShownByNextStep(call: Node | undefined, sourceCode: SourceCode): boolean {
  if (call?.type !== 'CallExpression') return false;
  const path = pathOf(call.callee).replace(/\.finally$/, '');
  if (isNamedAsSignOut(path)) return !hasOwnHandler(call, sourceCode) && leavesPageAfter(call, sourceCode);
  if (!isNamedAsSignIn(path) || handlerAround(call)) return false;
  const looksUp = (node: Node): boolean =>
    node.type === 'CallExpression' && isNamedAsSessionLookUp(pathOf(node.callee));
  return statementsAfter(call).some((statement) => someDescendant(statement, sourceCode, looksUp, isFunction));
}

/** A `catch` around earlier work too was written for that work. */
function hasOwnHandler(call: Node, sourceCode: SourceCode): boolean {
  const handler = handlerAround(call);
  const isEarlierWork = (node: Node): boolean => node.type === 'AwaitExpression' && node.range[1] <= call.range[0];
  if (handler?.type !== 'TryStatement') return handler !== undefined;
  return !someDescendant(handler.block, sourceCode, isEarlierWork, isFunction);
}

/** In a callback of the call, or in a later statement. */
export function leavesPageAfter(call: Node, sourceCode: SourceCode): boolean {
  return (
    someDescendant(statementOf(call), sourceCode, isNavigation) ||
    statementsAfter(call).some((statement) => someDescendant(statement, sourceCode, isNavigation, isFunction))
  );
}
