import { type Argument, declaresVariable, type Expectation, type Plan, type Refusal } from '../plan/plan.js';
import type { TryFacts } from '../plan/try-facts.js';
import { isPromise } from './callees.js';
import { lossOfFlow } from './closure.js';
import { expectationFor, isAny } from './expectation.js';
import { mayNeverEnd } from './never-ends.js';

/** The plan, amended so that the file gains no type error; or why that cannot be done. */
export function withTypesKept(plan: Plan, facts: TryFacts): Plan | Refusal {
  if (plan.boxed && plan.fallsThrough) return 'sometimesReturns';
  if (mayNeverEnd(plan, facts)) return 'neverEnds';
  const expectation = expectationFor(plan, facts);
  if (expectation === 'lost') return 'losesInference';
  // The type `this` has no meaning inside the type of a box.
  const restated =
    typeof expectation?.type === 'object' ? facts.sourceCode.getText(expectation.type) : expectation?.type;
  if (plan.boxed && /\bthis\b/.test(restated ?? '')) return 'losesInference';
  // Linters report these two wherever they are written, and a copy would add a report.
  const isCopied = expectation?.by === 'satisfies' || !declaresVariable(plan);
  if (isCopied && /\bany\b|\{\s*\}/.test(restated ?? '')) return 'repeatsLooseType';
  const boxesAny = plan.boxed && plan.returns.some(({ argument }) => argument && isAny(argument, facts.sourceCode));
  if (boxesAny && expectation) return 'repeatsLooseType';

  const amended = {
    ...plan,
    expectation,
    argument: expectation ? argumentWith(expectation, plan, facts) : plan.argument,
  };
  return lossOfFlow(amended, facts) ?? amended;
}

/** A function that can state the type. One that is not `async` may do so only of a real promise. */
function argumentWith({ by }: Expectation, { argument, carrier }: Plan, facts: TryFacts): Argument {
  if (argument.form === 'block' || by === 'typeArgument' || by === 'cast') return argument;
  if (by === 'satisfies' || argument.form === 'expression') return { form: 'expression', node: carrier!.value };
  return { form: isPromise(argument.node, facts.context) ? 'thunk' : 'expression', node: argument.node };
}
