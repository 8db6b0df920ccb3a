import { acceptsError, caughtTypeOf, typesCallback, typeToAdd } from '../types/caught.js';
import type { CatchParameter } from './plan.js';
import type { TryFacts } from './try-facts.js';
import { mayChange } from './variable-facts.js';

export function catchParameterFor(facts: TryFacts): CatchParameter {
  const { statement, sourceCode, assumeErrors } = facts;
  const { param } = statement.handler;
  if (!param) return { form: 'unused' };

  const variables = sourceCode.getDeclaredVariables(statement.handler);
  const keyword = variables.some(mayChange) ? 'let' : 'const';
  // A pattern stays even if unused, since destructuring can throw.
  // So does a name in a JSX tag, which scope analysis may miss.
  const isPlain = param.type === 'Identifier' && !sourceCode.getText(statement.handler).includes(`<${param.name}`);
  const variable = isPlain ? variables[0] : undefined;
  if (variable?.references.length === 0) return { form: 'unused' };

  const isTyped = facts.dialect !== 'untyped';
  if (assumeErrors && variable && keyword === 'const' && (!isTyped || acceptsError(variable, param, sourceCode))) {
    return { form: 'slot', variable };
  }
  const addedType = isTyped ? typeToAdd(variable, param, facts) : undefined;
  return { form: 'declared', keyword, unwraps: !assumeErrors, addedType };
}

/** Whether the handler may rely on the parameter being `unknown`, where the rewrite has had to guess `any`. */
export function mayNeedUnknown(
  catchParameter: CatchParameter,
  { statement: { handler }, directives, sourceCode }: TryFacts,
): boolean {
  const { param, range } = handler;
  if (catchParameter.form !== 'declared' || catchParameter.addedType !== 'any' || caughtTypeOf(param!, sourceCode))
    return false;
  if (directives.some(({ comment }) => comment.range[0] > range[0] && comment.value.includes('@ts-expect-error')))
    return true;
  return sourceCode
    .getDeclaredVariables(handler)
    .some(({ references }) => references.some(({ identifier }) => typesCallback(identifier)));
}
