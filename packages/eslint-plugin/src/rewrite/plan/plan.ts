import type { Node, TSESTree, Variable } from '../../syntax/ast.js';

export type TryCatch = TSESTree.TryStatement & { handler: TSESTree.CatchClause };

/** Why no exact rewrite is known. */
export type Refusal =
  | 'yields'
  | 'jumpsOut'
  | 'sometimesReturns'
  | 'maySkipAwait'
  | 'hoistedName'
  | 'dynamicScope'
  | 'componentSetup'
  | 'alreadyResult'
  | 'directiveComment'
  | 'losesNarrowing'
  | 'losesAssignment'
  | 'losesInference'
  | 'tooDeep';

/** The last guarded statement, where only its value is guarded: `x = await f()` becomes `f()`, then `x = value`. */
export interface Carrier {
  role: 'discard' | 'return' | 'assign' | 'declare';
  statement: Node;
  value: TSESTree.Expression;
  /** What is assigned or declared, if that is a plain variable. */
  variable?: Variable;
}

/** The statements of a `try` block, by where they go. */
export interface Split {
  /** Ahead of `safeAwait`, and no longer caught: empty unless `guardsAwaitOnly`. */
  before: Node[];
  guarded: Node[];
  carrier?: Carrier;
  /** Run on success. */
  after: Node[];
  /** Whether statements that can throw are left unguarded. */
  guardsAwaitOnly?: boolean;
}

/** What `safeAwait` is handed: `promise`, `() => promise`, `async () => value` or `async () => { … }`. */
export type Argument = { form: 'promise' | 'thunk' | 'expression'; node: Node } | { form: 'block' };

/** A type as the file spells it, or as text. */
export type TypeText = Node | string;

/** How the guarded code is told the type that its old place expected of it. */
export interface Expectation {
  by: 'returnType' | 'satisfies';
  type: TypeText;
}

/** What becomes of the catch parameter: nothing, the error slot itself, or a declaration in the error's branch. */
export type CatchParameter =
  | { form: 'unused' }
  | { form: 'slot'; variable: Variable }
  | { form: 'declared'; keyword: 'const' | 'let'; unwraps: boolean; addedType?: 'any' | 'unknown' };

/** Everything that is decided about a rewrite, short of its new names and its text. */
export interface Plan extends Split {
  statement: TryCatch;
  argument: Argument;
  /** The guarded `return` statements, but for a carrier. The function returns whatever they give. */
  returns: TSESTree.ReturnStatement[];
  /** What the function then returns: their value, nothing, or there is no need to. */
  passesOn?: 'value' | 'nothing';
  /** Whether the guarded code can also end without one of those. */
  fallsThrough: boolean;
  /** Whether the value leaves as `{ value }`, because it may be a promise that must not be awaited. */
  boxed: boolean;
  expectation?: Expectation;
  catchParameter: CatchParameter;
  /** Whether anything happens on failure, and on success. With neither, the result is discarded. */
  handlesError: boolean;
  usesSuccess: boolean;
  handlerExits: boolean;
  /** The `let x;` that the value slot replaces. */
  mergedDeclaration?: TSESTree.VariableDeclaration;
}

export type Verdict = { kind: 'exact'; form: 'single' | 'block'; plan: Plan } | { kind: 'refused'; reason: Refusal };
