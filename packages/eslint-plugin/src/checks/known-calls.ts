import { exportKeyOf } from '../recognition/modules.js';
import { recognizerOf } from '../recognition/recognizer.js';
import { intrinsicNameOf, typesOf } from '../recognition/types/type-info.js';
import type { Context, Node } from '../syntax/ast.js';
import { globalNameOf } from '../syntax/globals.js';
import { callsAround, isLoggerCall, isReturningByName } from '../syntax/loggers.js';

/** These build a response, which does nothing unless it is returned. */
const RETURNING_EXPORTS = new Set([
  '@sveltejs/kit fail',
  '@sveltejs/kit json',
  'react-router data',
  'react-router redirect',
]);

/** Whether the code after this call runs: by its type, by its function's source, or else by its name. */
export function isKnownToReturn(node: Node, context: Context): boolean {
  if (node.type === 'NewExpression') return /^\w*Error$/.test(globalNameOf(node.callee, context.sourceCode));
  if (node.type !== 'CallExpression') return false;
  const type = typesOf(context.sourceCode)?.typeOf(node);
  if (type && intrinsicNameOf(type) === 'never') return false;
  if (RETURNING_EXPORTS.has(exportKeyOf(node.callee, context.sourceCode))) return true;
  const facts = recognizerOf(context).factsOf(node.callee);
  if (facts?.alwaysReturns) return true;
  // A logger's own source is full of calls that we cannot follow.
  return isLoggerCall(node) ? !facts?.neverReturns : !facts && isReturningByName(node);
}

/** Whether `node` is only handed to a logger, or to a like call that does nothing about it. */
export function isOnlyShown(node: Node, context: Context): boolean {
  return callsAround(node).some((call) => isReturningByName(call) && isKnownToReturn(call, context));
}
