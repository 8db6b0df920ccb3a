import type { Yield } from '../model/abstract-values.js';
import type { Context, Node, SourceCode } from '../syntax/ast.js';

/** What each kind of inference may ask of the recognizer that called it. */
export interface Evaluator {
  readonly context: Context;
  readonly sourceCode: SourceCode;
  /** What `node` evaluates to, which may also be a function or an object that leads to results. */
  readonly evaluate: (node: Node) => Yield | undefined;
  /** The same, but only if it is a result, a promise of one, or a list of those. */
  yieldOf(node: Node): Yield | undefined;
  /** What `node[key]` evaluates to. */
  member(node: Node, key: string): Yield | undefined;
  /** What importing `name` gives. */
  module(name: string): Yield | undefined;
}
