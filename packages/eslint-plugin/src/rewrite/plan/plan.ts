import type { Node, TSESTree, Variable } from '../../syntax/ast.js';

export type TryCatch = TSESTree.TryStatement & { handler: TSESTree.CatchClause };

/** Why no exact rewrite is known. */
export type Refusal =
  | 'generatorReturn'
  | 'jumpsOut'
  | 'sometimesReturns'
  | 'maySkipAwait'
  | 'sharedVariable'
  | 'hoistedName'
  | 'dynamicScope'
  | 'componentSetup'
  | 'alreadyResult'
  | 'directiveComment'
  | 'neverEnds'
  | 'losesNarrowing'
  | 'losesAssignment'
  | 'losesInference'
  | 'repeatsLooseType'
  | 'tooDeep';

/** The last guarded statement, where only its value is guarded: `x = await f()` becomes `f()`, then `x = value`. */
export interface Carrier {
  /** `operand` is a value that is only part of its statement, as in `show(await f())`. */
  role: 'discard' | 'return' | 'assign' | 'declare' | 'operand';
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
  /** Whether the awaited expression is vouched not to throw before it gives its promise. */
  isPromiseReady?: boolean;
  /** Whether the statements of the `finally` follow the rewrite, with no `try` around it. */
  dropsFinally?: boolean;
}

/** What `safeAwait` is handed: `promise`, `() => promise`, `async () => value` or `async () => { … }`. */
export type Argument = { form: 'promise' | 'thunk' | 'expression'; node: Node } | { form: 'block' };

/** A type as the file spells it, or as text. */
export type TypeText = Node | string;

/** How the guarded code is told the type that its old place expected of it. */
export interface Expectation {
  /** `cast` is one that the code already has. */
  by: 'returnType' | 'satisfies' | 'typeArgument' | 'cast';
  type: TypeText;
}

/**
 * What becomes of the catch parameter: nothing, the error slot itself, or a declaration in the error's branch.
 * `unwraps` reads it through `thrownValue`. `castCopy` is the `e` of `const e = error as Error`, which the slot replaces.
 */
export type CatchParameter =
  | { form: 'unused' }
  | { form: 'slot'; variable: Variable; unwraps: boolean; castCopy?: Variable }
  | { form: 'declared'; keyword: 'const' | 'let'; unwraps: boolean; addedType?: 'any' | 'unknown' };

/** A `let x;` that goes, because `x` becomes the value slot, or a `const` where it is assigned. */
export interface Merge {
  declaration: TSESTree.VariableDeclaration;
  variable: Variable;
  assignment: TSESTree.AssignmentExpression;
}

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
  /** Whether the code for success stands in an `else`, and not after a handler that always leaves. */
  needsElse: boolean;
  merges: Merge[];
}

/** Whether the rewrite needs no async function. */
export function needsNoClosure(plan: Plan): plan is Plan & { argument: { node: Node } } {
  return plan.argument.form === 'promise' || plan.argument.form === 'thunk';
}

/** Whether the new statements stand in a `try` of their own, for the sake of its `finally`. */
export function keepsFinally({ statement, dropsFinally }: Plan): boolean {
  return !!statement.finalizer && !dropsFinally;
}

/** Whether the carrier declares its variable, or takes over its declaration. */
export function declaresVariable({ carrier, merges }: Plan): boolean {
  return carrier?.role === 'declare' || merges.some(({ variable }) => variable === carrier?.variable);
}
