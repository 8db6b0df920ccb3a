import { commentsBetween } from '../../syntax/comments.js';
import { fitsSlot } from './merged-declaration.js';
import { declaresVariable, keepsFinally, needsNoClosure, type Plan } from './plan.js';
import type { TryFacts } from './try-facts.js';

/** Counts the parts that are clumsier than the `try`: the call and its error, the success, and the clean-up. */
export function clutterIn(plan: Plan, { handlerExits, sourceCode }: TryFacts): number {
  const { statement, catchParameter, carrier, handlesError, usesSuccess } = plan;
  const { handler } = statement;
  const isAliased =
    catchParameter.form === 'declared' && (catchParameter.unwraps || handler.param!.type === 'Identifier');
  // `user = newUser`
  const isCopied = !!carrier?.variable && !(declaresVariable(plan) && fitsSlot(carrier.variable, plan));
  const hasIdleElse = plan.needsElse && handlerExits;
  const hasEmptyBranch = !handlesError && usesSuccess && commentsBetween(...handler.range, sourceCode).length > 0;
  const hasClosure = !needsNoClosure(plan);
  return [isAliased || hasClosure, isCopied || hasIdleElse || hasEmptyBranch, keepsFinally(plan)].filter(Boolean)
    .length;
}
