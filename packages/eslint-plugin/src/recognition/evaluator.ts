import type { AbstractValue, ObjectValue } from '../model/abstract-values.js';
import type { FunctionFacts } from '../model/function-facts.js';
import type { Node, ParsedModule, SourceCode } from '../syntax/ast.js';
import type { Imported } from './modules.js';
import type { BoundType } from './written-types/expand.js';

/** What each kind of inference may ask of the evaluator that called it. */
export interface Evaluator {
  readonly parsed: ParsedModule;
  readonly sourceCode: SourceCode;
  /** What `node` evaluates to, which may also be a function or an object that leads to results. */
  readonly evaluate: (node: Node) => AbstractValue | undefined;
  /** The same, but only if it is a result, a promise of one, or a list of those. */
  resultValueOf(node: Node): AbstractValue | undefined;
  /** What `node[key]` evaluates to. */
  member(node: Node, key: string): AbstractValue | undefined;
  /** What is known about calling `callee`, if its source can be seen. */
  factsOf(callee: Node): FunctionFacts | undefined;
  /** What an import gives. */
  imported(imported: Imported): AbstractValue | undefined;
  /** The type that an annotation stands for. */
  typeOf(annotation: Node): BoundType;
  /** What an expression of that type evaluates to. */
  evaluateType(annotation: Node | null | undefined): AbstractValue | undefined;
  /** An object whose members are each worked out once, when asked for. */
  objectWith(find: (key: string) => AbstractValue | undefined): ObjectValue;
  /** `compute`, unless `answers` has an answer under `key`. If it depends on itself, it finds "unknown". */
  once<T>(key: unknown, compute: () => T, answers?: Map<unknown, unknown>): T | undefined;
  /** `compute`, run once when first asked for. If it depends on itself, it finds "unknown". */
  lazily<T>(compute: () => T): () => T | undefined;
}
