import type { Node, TSESTree } from '../../syntax/ast.js';
import { addToGroup } from '../../syntax/grouping.js';
import type { Call, Slot, Tracked } from './slots.js';

/** Something that happens to a slot when a node has been evaluated. */
export type Event =
  | { type: 'call'; call: Call }
  | { type: 'write'; variable: Tracked; node: Node }
  | { type: 'scopeEnd'; variable: Tracked }
  | { type: 'return' }
  /** `mayHandle`: the error goes to code that may act on it, so the value is no longer our concern. */
  | { type: 'errorRead'; slot: Slot; mayHandle: boolean }
  /** The error is thrown, returned, logged or passed to a call. */
  | { type: 'errorReported'; slot: Slot; node: Node }
  | { type: 'wholeTested'; slot: Slot; node: Node }
  | { type: 'valueUsed'; slot: Slot; node: Node; how: 'dereferenced' | 'passedOn' }
  /** `opaque`: a test whose branches we cannot tell apart. */
  | { type: 'valueChecked'; slot: Slot; how: 'plain' | 'opaque' | 'asserted' }
  | { type: 'newErrorThrown'; node: TSESTree.NewExpression };

/** What one outcome of a condition shows. A missing value may or may not be a failure; an unset result is neither. */
export type Showing = 'success' | 'failure' | 'noValue' | 'noResult' | undefined;

export interface Test {
  readonly slot: Slot;
  readonly whenTrue: Showing;
  readonly whenFalse: Showing;
  readonly isSeenThrough: boolean;
}

/** The events and tests of one function, by the node at which they happen. */
export class Timeline {
  readonly events = new Map<Node, Event[]>();
  readonly tests = new Map<Node, Test[]>();

  add(node: Node, event: Event): void {
    addToGroup(this.events, node, event);
  }

  addTest(condition: Node, test: Test): void {
    addToGroup(this.tests, condition, test);
  }
}
