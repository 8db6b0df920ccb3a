import type { Node, SourceCode } from '../../syntax/ast.js';
import { isRefusalText } from '../guesses/notices.js';

/** A statement that turns a request down: a `throw`, or the `return` of an error, a failing status or `false`. */
export function isRefusal(node: Node, sourceCode: SourceCode): boolean {
  // `throw redirect(…)` is as often how a success ends.
  if (node.type === 'ThrowStatement') return !/^redirect\(/.test(sourceCode.getText(node.argument));
  const answer = node.type === 'ReturnStatement' ? node.argument : undefined;
  return !!answer && isRefusalText(sourceCode.getText(answer));
}

/** Whether the last statement of `arm` passes `test`. */
export function endsWith(arm: Node | null | undefined, test: (last: Node) => boolean): boolean {
  const last = arm?.type === 'BlockStatement' ? arm.body.at(-1) : arm;
  return !!last && test(last);
}
