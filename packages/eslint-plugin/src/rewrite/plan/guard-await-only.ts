import type { Node, TSESTree } from '../../syntax/ast.js';
import { commentsBetween } from '../../syntax/comments.js';
import { encloses } from '../../syntax/ordered.js';
import { isAsyncCall } from './callee-facts.js';
import { carrierAround, carrierOf } from './carrier.js';
import { planFor } from './complete-split.js';
import { isPinned } from './directives.js';
import { isFreeAt } from './free-names.js';
import { obstacleToAnyRewrite } from './judge.js';
import { needsNoClosure, type Plan, type Split } from './plan.js';
import { namesLetOut } from './scoping.js';
import { disposes } from './surroundings.js';
import type { TryFacts } from './try-facts.js';
import { localsOf } from './variable-facts.js';
import { isVouched } from './vouched.js';

/** A rewrite that guards the block's one `await` and nothing else. It is not exact: the rest is no longer caught. */
export function planForAwaitOnly(facts: TryFacts): Plan | undefined {
  const split = splitAtAwait(facts);
  return split && flatPlanFor(split, facts);
}

/** The same, where `guardAwaits` vouches that the rest does not throw. */
export function planForVouchedBlock(facts: TryFacts): Plan | undefined {
  const { statement, contents, context } = facts;
  const split = splitAtAwait(facts);
  if (!split || !isVouched(statement.block, context, contents.pauses[0])) return undefined;
  const vouched = { ...split, dropsFinally: isFinallyNeedless(facts) };
  const plan = flatPlanFor(vouched, facts);
  // TypeScript forgets a narrowing in `() => save(user.id)`, and not in `save(user.id)`.
  const { argument } = contents.pauses[0] as TSESTree.AwaitExpression;
  if (plan || !isAsyncCall(argument, context) || !isVouched(argument, context)) return plan;
  return flatPlanFor({ ...vouched, isPromiseReady: true }, facts);
}

function flatPlanFor(split: Split, facts: TryFacts): Plan | undefined {
  const plan = planFor(split, facts);
  if (typeof plan === 'string' || !needsNoClosure(plan)) return undefined;
  const { statement, sourceCode } = facts;
  return namesLetOut(plan, sourceCode).every((name) => isFreeAt(name, statement, sourceCode)) ? plan : undefined;
}

function splitAtAwait(facts: TryFacts): Split | undefined {
  const { statement, contents, directives, sourceCode } = facts;
  const [pause, another] = contents.pauses;
  if (another || pause?.type !== 'AwaitExpression' || disposes(statement.block)) return undefined;
  if (obstacleToAnyRewrite(facts) || directives.some(({ line }) => line === undefined)) return undefined;

  const { body } = statement.block;
  const index = body.findIndex((each) => encloses(each, pause));
  const whole = carrierOf(body[index]!, sourceCode);
  const isPlain = whole?.value === pause && (whole.role !== 'assign' || whole.variable);
  const carrier = isPlain ? whole : carrierAround(pause, body[index]!, sourceCode);
  if (!carrier || !canOpenUp(carrier.statement, facts)) return undefined;
  if (carrier.role !== 'discard' && isPinned(carrier.statement, facts)) return undefined;

  const [before, after] = [body.slice(0, index), body.slice(index + 1)];
  return { before, guarded: [carrier.statement], carrier, after, guardsAwaitOnly: true };
}

/** The handler comes within sight of the block's names, and those below the `await` may land in an `else`. */
function canOpenUp(awaited: Node, { statement, sourceCode }: TryFacts): boolean {
  const usedByHandler = new Set(
    sourceCode.getScope(statement.handler).through.map(({ identifier }) => identifier.name),
  );
  return localsOf(statement.block, sourceCode).every(({ name, identifiers: [declared], references }) => {
    if (usedByHandler.has(name)) return false;
    const isUsedEarly = references.some(({ identifier, init }) => !init && identifier.range[0] < awaited.range[1]);
    return !isUsedEarly || declared!.range[0] < awaited.range[0];
  });
}

/** Where nothing can throw or jump, what the `finally` does may simply come next. */
function isFinallyNeedless({ statement, contents, handlerContents, context, sourceCode }: TryFacts): boolean {
  const { handler, finalizer } = statement;
  if (!finalizer || localsOf(finalizer, sourceCode).length > 0) return false;
  if (commentsBetween(handler.range[1], finalizer.range[0], sourceCode).length > 0) return false;
  if ([contents, handlerContents].some(({ returns, jumpsOut }) => returns.length + jumpsOut.length > 0)) return false;
  return (!handler.param || handler.param.type === 'Identifier') && isVouched(handler.body, context);
}
