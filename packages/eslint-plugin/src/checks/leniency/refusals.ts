import type { Node, SourceCode } from '../../syntax/ast.js';
import { pathOf } from '../../syntax/loggers.js';
import { isRefusalText } from '../guesses/notices.js';

/** A statement that turns a request down: a `throw`, a failing exit, or the `return` of an error, a failing status or `false`. */
export function isRefusal(node: Node, sourceCode: SourceCode): boolean {
  // `throw redirect(…)` is as often how a success ends.
  if (node.type === 'ThrowStatement') return !/^redirect\(/.test(sourceCode.getText(node.argument));
  if (isFailingExit(node)) return true;
  const answer = node.type === 'ReturnStatement' ? node.argument : undefined;
  return !!answer && isRefusalText(sourceCode.getText(answer));
}

/** `process.exit(1)`. */
export function isFailingExit(statement: Node): boolean {
  const call = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
  if (call?.type !== 'CallExpression' || !/^(?:(?:process|Deno)\.)?exit$/.test(pathOf(call.callee))) return false;
  const [code] = call.arguments;
  return code?.type === 'Literal' && !!code.value;
}

/** Whether the last statement of `arm` passes `test`. */
export function endsWith(arm: Node | null | undefined, test: (last: Node) => boolean): boolean {
  const last = arm?.type === 'BlockStatement' ? arm.body.at(-1) : arm;
  return !!last && test(last);
}
