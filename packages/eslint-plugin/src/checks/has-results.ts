import { recognizerOf } from '../recognition/recognizer.js';
import type { Context } from '../syntax/ast.js';
import { nodeIndexOf } from '../syntax/node-index.js';
import { requestsOf } from './responses/requests.js';

/** Whether any call in the file gives a result or a response, handled or not. */
export function hasResults(context: Context): boolean {
  const recognizer = recognizerOf(context);
  const { sourceCode } = context;
  if (requestsOf(sourceCode).length > 0) return true;
  return recognizer.mayFindResults && nodeIndexOf(sourceCode).producers.some((node) => recognizer.resultValueOf(node));
}
