import type { Node, Reference, Scope, Variable } from '../../syntax/ast.js';
import { memoize } from '../../syntax/memoize.js';
import { encloses } from '../../syntax/ordered.js';
import { innermost } from '../../syntax/transparent.js';
import { isSeenOutside } from '../../syntax/visibility.js';
import type { Split } from './plan.js';
import { outermostLoopAround } from './surroundings.js';
import type { TryFacts } from './try-facts.js';
import { isUsedOutOfTurn, mayChange } from './variable-facts.js';

/**
 * Other microtasks run between the guarded code and the statement after it. That is nothing new after its only `await`.
 * Anywhere else it may part a read from its write, as in `total = total + amount`.
 */
export function opensRace({ guarded, carrier, after }: Split, facts: TryFacts): boolean {
  const last = guarded.at(-1)!;
  const final = carrier?.value ?? (last.type === 'ExpressionStatement' ? last.expression : last);
  if (innermost(final).type === 'AwaitExpression' && facts.contents.pauses.length === 1) return false;

  const { statement, sourceCode } = facts;
  const scope = sourceCode.getScope(statement.block);
  const isMovedOut = (use: Node): boolean => after.some((moved) => encloses(moved, use));
  return scope.through.some(
    ({ resolved, identifier }) =>
      !!resolved &&
      isShared(resolved, facts) &&
      (isMovedOut(identifier) || writersOf(resolved).has(scope.variableScope)),
  );
}

/** Whether other code can change the variable, or see it change, while the function of the `try` is paused. */
export function isShared(variable: Variable, { statement, context, sourceCode }: TryFacts): boolean {
  if (!mayChange(variable)) return false;
  const isOwn = variable.scope.variableScope === sourceCode.getScope(statement).variableScope;
  if (!isOwn || isSeenOutside(variable, context)) return true;
  // A closure below the `try` does not exist yet, unless it is hoisted or a loop comes back.
  const end = isUsedOutOfTurn(variable) ? Infinity : (outermostLoopAround(statement) ?? statement).range[1];
  return firstCaptureOf(variable) < end;
}

const functionOf = ({ from }: Reference): Scope => from.variableScope;

const firstCaptureOf = memoize(({ references, scope }: Variable): number =>
  references.reduce(
    (first, use) => (functionOf(use) === scope.variableScope ? first : Math.min(first, use.identifier.range[0])),
    Infinity,
  ),
);

const writersOf = memoize(
  ({ references }: Variable) => new Set(references.filter((use) => use.isWrite() && !use.init).map(functionOf)),
);
