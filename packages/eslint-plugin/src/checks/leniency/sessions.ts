import type { Node, SourceCode } from '../../syntax/ast.js';
import { lastNameOf } from '../../syntax/calls.js';
import { someDescendant } from '../../syntax/descendants.js';
import { isFunction } from '../../syntax/functions.js';
import { pathOf } from '../../syntax/loggers.js';
import { statementAfter } from '../../syntax/roots.js';
import { isNamedAsNavigation, isNamedAsSessionLookUp, isNamedAsSignIn, isNamedAsSignOut } from '../guesses/actions.js';
import { handlerAround } from '../empty-handlers.js';

/**
 * Whether the next statement shows what became of the session: it looks the session up after a sign-in, or leaves the page
 * after a sign-out. An author who wrote a `catch` wanted the error itself.
 */
export function isShownByNextStep(call: Node | undefined, sourceCode: SourceCode): boolean {
  if (call?.type !== 'CallExpression') return false;
  const name = lastNameOf(call.callee) ?? '';
  const shows = isNamedAsSignIn(name) ? isNamedAsSessionLookUp : isNamedAsSignOut(name) && isNamedAsNavigation;
  const next = statementAfter(call);
  if (!shows || !next || handlerAround(call)) return false;
  const isShowing = (node: Node): boolean => node.type === 'CallExpression' && shows(pathOf(node.callee));
  return someDescendant(next, sourceCode, isShowing, isFunction);
}
