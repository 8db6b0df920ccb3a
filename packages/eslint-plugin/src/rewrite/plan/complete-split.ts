import type { Node } from '../../syntax/ast.js';
import { enclosingFunction } from '../../syntax/functions.js';
import { withTypesKept } from '../types/keep-types.js';
import { argumentFor } from './argument.js';
import { catchParameterFor, mayNeedUnknown } from './catch-parameter.js';
import { endingsOf } from './endings.js';
import { wouldHideResult } from './hidden-result.js';
import { canMerge, mergesAmong } from './merged-declaration.js';
import type { Plan, Refusal, Split } from './plan.js';
import { endsFunction } from './surroundings.js';
import { isNeverThenable } from './thenable.js';
import type { TryFacts } from './try-facts.js';

/** Fills in a split whose guarded statements may move into a function. */
export function planFor(split: Split, facts: TryFacts): Plan | Refusal {
  const { statement, handlerExits } = facts;
  const { carrier, guarded } = split;
  const isGuarded = (node: Node): boolean =>
    guarded[0]!.range[0] <= node.range[0] && node.range[1] <= guarded.at(-1)!.range[1];
  const returns = facts.contents.returns.filter((each) => each !== carrier?.statement && isGuarded(each));
  const leaving = carrier ? [carrier.value] : returns.flatMap(({ argument }) => argument ?? []);
  if (leaving.some((value) => wouldHideResult(value, carrier?.role === 'discard', facts.context)))
    return 'alreadyResult';

  const boxed = leaving.some((value) => !isNeverThenable(value, facts.context));
  const passesOn = passedOn(returns, statement);
  const catchParameter = catchParameterFor(facts);
  const merges = mergesAmong(carrier ? [carrier.statement, ...split.after] : split.after, facts);
  const canMergeAll = merges.every((merge) => canMerge(merge, facts));
  const plan: Plan = {
    before: split.before,
    guarded,
    carrier,
    after: split.after,
    guardsAwaitOnly: split.guardsAwaitOnly,
    dropsFinally: split.dropsFinally,
    statement,
    argument: argumentFor(split, facts),
    returns,
    passesOn,
    fallsThrough: returns.length > 0 && endingsOf(guarded).has('normal'),
    boxed,
    catchParameter,
    handlesError: statement.handler.body.body.length > 0 || catchParameter.form === 'declared',
    usesSuccess: split.after.length > 0 || !!passesOn || (!!carrier && carrier.role !== 'discard'),
    // In an `else`, a variable that has to stay a `let` does not look as if it need not.
    needsElse: !handlerExits || !canMergeAll,
    merges: canMergeAll ? merges : [],
  };

  // Vue restores the current component only after the awaits that it can see.
  const hidesAwait = plan.argument.form === 'block' || plan.argument.form === 'expression';
  if (hidesAwait && !enclosingFunction(statement) && facts.context.filename.endsWith('.vue')) return 'componentSetup';
  if (mayNeedUnknown(plan.catchParameter, facts)) return 'losesInference';
  return facts.dialect === 'untyped' ? plan : withTypesKept(plan, facts);
}

function passedOn(returns: Plan['returns'], statement: Node): Plan['passesOn'] {
  if (returns.some(({ argument }) => argument)) return 'value';
  return returns.length > 0 && !endsFunction(statement) ? 'nothing' : undefined;
}
