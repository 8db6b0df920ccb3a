import type { FunctionFacts } from '../../model/function-facts.js';
import { recognizerOf } from '../../recognition/recognizer.js';
import type { Context, Node } from '../../syntax/ast.js';

/** What an exact fix may rely on. A method can be overridden or replaced, so only a plain name counts. */
export function certainFactsOf(callee: Node, context: Context): FunctionFacts | undefined {
  return callee.type === 'Identifier' ? recognizerOf(context).factsOf(callee) : undefined;
}

/** Such a call can reject, but not throw. Its arguments are another question. */
export function isAsyncCall(node: Node, context: Context): boolean {
  return node.type === 'CallExpression' && !!certainFactsOf(node.callee, context)?.isAsync;
}
