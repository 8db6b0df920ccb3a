import type { AbstractValue } from '../model/abstract-values.js';
import type { FunctionFacts } from '../model/function-facts.js';
import type { Context, Node, SourceCode } from '../syntax/ast.js';

/** What each kind of inference may ask of the recognizer that called it. */
export interface Evaluator {
  readonly context: Context;
  readonly sourceCode: SourceCode;
  /** What `node` evaluates to, which may also be a function or an object that leads to results. */
  readonly evaluate: (node: Node) => AbstractValue | undefined;
  /** The same, but only if it is a result, a promise of one, or a list of those. */
  resultValueOf(node: Node): AbstractValue | undefined;
  /** What `node[key]` evaluates to. */
  member(node: Node, key: string): AbstractValue | undefined;
  /** What is known about calling `callee`, if its source can be seen. */
  factsOf(callee: Node): FunctionFacts | undefined;
  /** What importing `name` gives. */
  module(name: string): AbstractValue | undefined;
}
