import type { Node, SourceCode } from '../../syntax/ast.js';
import { lastNameOf } from '../../syntax/calls.js';
import { someDescendant } from '../../syntax/descendants.js';
import { isFunction } from '../../syntax/functions.js';
import { pathOf } from '../../syntax/loggers.js';
import { statementOf } from '../../syntax/roots.js';
import { handlerAround } from '../empty-handlers.js';
import { isNamedAsSessionLookUp, isNamedAsSignIn, isNamedAsSignOut, isNavigation } from '../guesses/actions.js';
import { statementsAfter } from './later-steps.js';

/**
 * Whether what comes next shows what became of the session: it is looked up after a sign-in, or the page is left after
 * a sign-out. An author who wrote a `catch` wanted the error itself.
 */
export function isShownByNextStep(call: Node | undefined, sourceCode: SourceCode): boolean {
  if (call?.type !== 'CallExpression' || handlerAround(call)) return false;
  if (isNamedAsSignOut(lastNameOf(call.callee) ?? '')) return leavesPageAfter(call, sourceCode);
  if (!isNamedAsSignIn(pathOf(call.callee))) return false;
  const looksUp = (node: Node): boolean =>
    node.type === 'CallExpression' && isNamedAsSessionLookUp(pathOf(node.callee));
  return statementsAfter(call).some((statement) => someDescendant(statement, sourceCode, looksUp, isFunction));
}

/** In a callback of the call, or in a later statement. */
export function leavesPageAfter(call: Node, sourceCode: SourceCode): boolean {
  return (
    someDescendant(statementOf(call), sourceCode, isNavigation) ||
    statementsAfter(call).some((statement) => someDescendant(statement, sourceCode, isNavigation, isFunction))
  );
}
