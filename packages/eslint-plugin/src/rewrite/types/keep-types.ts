import { enclosingFunction } from '../../syntax/functions.js';
import { globalNameOf } from '../../syntax/globals.js';
import { endingsOf } from '../plan/endings.js';
import type { Plan, Refusal } from '../plan/plan.js';
import { endsFunction } from '../plan/surroundings.js';
import type { TryFacts } from '../plan/try-facts.js';
import { typesOf } from './checker.js';
import { lossInClosure } from './closure.js';
import { annotationOf } from './declared.js';
import { expectationFor } from './expectation.js';
import { mayAffectFlow } from './type-guards.js';

/** The plan, amended so that the file gains no type error; or why that cannot be done. */
export function withTypesKept(plan: Plan, facts: TryFacts): Plan | Refusal {
  if (plan.boxed && plan.fallsThrough) return 'sometimesReturns';
  if (plan.returns.length === 0 && plan.carrier?.role !== 'return' && neverEnds(plan, facts)) {
    return 'losesNarrowing';
  }
  const expectation = expectationFor(plan, facts);
  if (expectation === 'lost') return 'losesInference';

  let { argument, mergedDeclaration } = plan;
  if (expectation && argument.form !== 'block') {
    const isAwaitKept = expectation.by === 'satisfies' || argument.form === 'expression';
    argument = { form: 'expression', node: isAwaitKept ? plan.carrier!.value : argument.node };
  }
  const variable = plan.carrier?.variable;
  if (mergedDeclaration && annotationOf(variable!) && expectation?.by !== 'returnType') mergedDeclaration = undefined;

  const amended = { ...plan, argument, mergedDeclaration, expectation };
  return (argument.form !== 'promise' && lossInClosure(amended, facts)) || amended;
}

/** TypeScript knows that the code below such a block is reached only through the handler, but not below a closure. */
function neverEnds({ guarded, after }: Plan, { statement, handlerContents, sourceCode }: TryFacts): boolean {
  if (!endingsOf(guarded).has('normal')) return true;
  const types = typesOf(sourceCode);
  const last = guarded.at(-1)!;
  const call = last.type === 'ExpressionStatement' && last.expression.type === 'CallExpression' && last.expression;
  if (call && (globalNameOf(call.callee, sourceCode) === 'process.exit' || types?.keywordOf(call) === 'never'))
    return true;

  // If only the handler returns a value, and the file compiles, the block may well end in a call that never returns.
  if (after.length > 0 || !endsFunction(statement) || !handlerContents.returns.some(({ argument }) => argument))
    return false;
  const returnType = enclosingFunction(statement)?.returnType;
  if (returnType) return !/\b(?:void|undefined|any|unknown)\b/.test(sourceCode.getText(returnType));
  return !types && !!call && mayAffectFlow(call, sourceCode);
}
