/**
 * What a function's source shows about calling it. Each fact is true only when it is known.
 * For an async function, the facts about returning describe a call that is awaited.
 */
export interface FunctionFacts {
  readonly isAsync: boolean;
  /** It has no type parameters, no overloads, and no annotation on its variable that could have either. */
  readonly isNotGeneric: boolean;
  /** What it returns is plainly something other than a result, whatever its callers' use suggests. */
  readonly givesNoResult: boolean;
  /** It gives whatever one of its callbacks gives. */
  readonly passesOn: PassedOnCallback | undefined;
  /** Every path throws, or ends the process. */
  readonly neverReturns: boolean;
  /** Nothing in it is there to throw or to end the process, so the code after a call runs. */
  readonly alwaysReturns: boolean;
  /** It gives neither a promise nor a function, so its work is done when it returns. */
  readonly returnsPlainValue: boolean;
  /** The framework whose redirect it throws on some path. */
  readonly throwsRedirect: string | undefined;
}

export interface PassedOnCallback {
  /** Which argument it is. */
  readonly index: number;
  /** It is not run by the call, but by the function that the call gives. */
  readonly isWrapper: boolean;
  readonly isAsync: boolean;
  /** On some path nothing is returned. */
  readonly isPartial: boolean;
}
