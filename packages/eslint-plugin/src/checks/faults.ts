import type { Guarded } from '../model/abstract-values.js';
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
  readonly shape: Shape;
  /** Whether the value is tested, or used null-safely. */
  readonly isValueChecked: boolean;
  readonly site?: Site;
  /** The expression whose value is thrown away, where that is the result itself. */
  readonly dropped?: Node | undefined;
  readonly overwrittenAt?: Node | undefined;
}

interface Details {
  floating: { how: 'statement' | 'list' | 'callback' | 'variable'; isLazy: boolean; expression?: Node };
  notAwaited: { how: 'destructured' | 'indexed' | 'tested'; uses: Node[]; couldWork: boolean };
  needlessCatch: object;
  awaitedInside: { wrapper: TSESTree.CallExpression; pause: TSESTree.AwaitExpression };
  alreadyRan: { wrapper: TSESTree.CallExpression; guards: Guarded };
  wrappedTwice: { wrapper: TSESTree.CallExpression };
  swallowedRedirect: { wrapper: TSESTree.CallExpression };
  swapped: { shape: Shape; pattern: TSESTree.ArrayPattern; holds: 'error' | 'value' };
  wrongForm: { shape: Shape };
  wholeTested: { shape: Shape };
  emptyError: { failed: string };
  emptyThrow: object;
  lostError: LostError;
  uncheckedValue: { how: 'dereferenced' | 'passedOn'; hasFailed: boolean; error: string | undefined };
  lostCause: { error: string; created: TSESTree.NewExpression };
  tooComplex: object;
}

export type FaultKind = keyof Details;
export type Fault<Kind extends FaultKind = FaultKind> = Kind extends FaultKind
  ? { readonly kind: Kind } & Located & Readonly<Details[Kind]>
  : never;

/** Of the faults with one origin, the one nearest the cause comes first. */
export const PRECEDENCE: readonly FaultKind[] = [
  'needlessCatch',
  'floating',
  'notAwaited',
  'swapped',
  'wrongForm',
  'wholeTested',
  'lostError',
  'uncheckedValue',
];
