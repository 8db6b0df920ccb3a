import type { Node, SourceCode } from '../../syntax/ast.js';
import { commentsBefore, commentsBeside, commentsBetween } from '../../syntax/comments.js';
import { statementOf } from '../../syntax/roots.js';
import { handlerAround, isEmptyFunction } from '../empty-handlers.js';
import { letsFailureGo } from '../guesses/notices.js';

/** A longer comment tells of other steps as well. */
const MAX_LINES_ABOVE = 3;

/** Whether a comment says that a failure of `call` does not matter: at its statement, or in a `catch` that takes no error. */
export function isLetGoByComment(call: Node, sourceCode: SourceCode): boolean {
  const around = handlerAround(call);
  const handler = around?.type === 'TryStatement' ? around.handler : around?.arguments[0];
  const isBlind = handler?.type === 'CatchClause' ? !handler.param : isEmptyFunction(handler ?? undefined);
  // Whoever writes `.catch(log)` wants to hear of the failure, however little it matters.
  if (around?.type === 'CallExpression' && !isBlind) return false;

  const { range, loc } = statementOf(call);
  // One at the end of an earlier line is about that line.
  const above = commentsBefore(range[0], sourceCode).filter((each) => each.loc.start.column <= loc.start.column);
  const comments = [
    ...above.filter((each) => loc.start.line - each.loc.start.line <= MAX_LINES_ABOVE),
    ...commentsBeside(range[1], sourceCode),
    ...(isBlind ? commentsBetween(...handler!.range, sourceCode) : []),
  ];
  return letsFailureGo(comments.map(({ value }) => value.trim()).join(' '));
}
