import type { Guarded, ResultValue } from '../model/abstract-values.js';
import type { Shape } from '../model/shapes.js';
import type { Node, TSESTree } from '../syntax/ast.js';
import type { Site } from './uses/sites.js';

interface Located {
  /** Where to point. */
  readonly node: Node;
  /** The call at the root of it. Faults with one origin are one mistake, seen in several ways. */
  readonly origin?: Node | undefined;
}

/** Where an error went unread, for a rule to word and to mend. */
export interface LostError {
  readonly how: 'dropped' | 'elided' | 'neverRead' | 'overwritten' | 'somePath';
  readonly result: ResultValue;
  /** Whether the value is tested, or used null-safely. */
  readonly isValueChecked: boolean;
  /** The reads of the value that a failure reaches unnoticed. */
  readonly exposedReads: readonly Node[];
  readonly site?: Site;
  /** The expression whose value is thrown away, where that is the result itself. */
  readonly dropped?: Node | undefined;
  readonly overwrittenAt?: Node | undefined;
}

interface Details {
  floating: {
    how: 'statement' | 'list' | 'callback' | 'handler' | 'variable';
    result: ResultValue;
    isLazy: boolean;
    expression?: Node;
  };
  notAwaited: { how: 'destructured' | 'indexed' | 'tested' | 'spread'; uses: Node[]; couldWork: boolean };
  needlessCatch: object;
  awaitedInside: { wrapper: TSESTree.CallExpression; pause: TSESTree.AwaitExpression };
  alreadyRan: { wrapper: TSESTree.CallExpression; guards: Guarded };
  wrappedTwice: { wrapper: TSESTree.CallExpression };
  wrongWork: { wrapper: TSESTree.CallExpression; given: 'function' | 'promise' | 'asyncFunction' | 'promises' };
  resultsInGroup: { wrapper: TSESTree.CallExpression };
  noSuchMethod: { method: string };
  swallowedRedirect: { wrapper: TSESTree.CallExpression };
  /** The error is thrown again, but a redirect is inside it. */
  boxedRedirect: { redirect: Node; router: string };
  swapped: { shape: Shape; pattern: TSESTree.ArrayPattern; holds: 'error' | 'value' };
  wrongForm: { shape: Shape };
  wholeTested: { shape: Shape };
  unknownKey: { key: string; shape: Shape };
  wholeAsValue: { shape: Shape };
  wrongEmpty: { empty: 'null' | 'undefined' };
  invertedCheck: object;
  maybeEmptyError: { isThrown: boolean };
  emptyError: { failed: string };
  emptyThrow: object;
  /** `taker` takes any promise that resolves for a success. */
  takenForSuccess: { taker: string };
  lostError: LostError;
  idleGuard: object;
  falseSuccess: object;
  alwaysEmpty: object;
  uncheckedValue: { how: 'dereferenced' | 'passedOn' | 'returned'; hasFailed: boolean; error: string | undefined };
  lostCause: { error: string; created: TSESTree.NewExpression };
  tooComplex: object;
}

export type FaultKind = keyof Details;
export type Fault<Kind extends FaultKind = FaultKind> = Kind extends FaultKind
  ? { readonly kind: Kind } & Located & Readonly<Details[Kind]>
  : never;

/** Of the faults with one origin, the one nearest the cause comes first. */
export const PRECEDENCE: readonly FaultKind[] = [
  'noSuchMethod',
  'needlessCatch',
  'wrongWork',
  'resultsInGroup',
  'floating',
  'notAwaited',
  'swapped',
  'wrongForm',
  'unknownKey',
  'wholeAsValue',
  'wholeTested',
  'wrongEmpty',
  'takenForSuccess',
  'lostError',
  'idleGuard',
  'alwaysEmpty',
  'uncheckedValue',
  'falseSuccess',
];
