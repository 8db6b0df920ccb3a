import { awaited } from '../../model/abstract-values.js';
import { recognizerOf } from '../../recognition/recognizer.js';
import type { Context, Node } from '../../syntax/ast.js';

/** Whether `safeAwait` around the value would hide its error. A source that can also throw may be wrapped, if kept. */
export function wouldHideResult(value: Node, isDiscarded: boolean, context: Context): boolean {
  const evaluated = recognizerOf(context).resultValueOf(value);
  const result = evaluated && awaited(evaluated);
  return result?.kind === 'result' && !result.isPartial && (isDiscarded || !!result.isTotal);
}
