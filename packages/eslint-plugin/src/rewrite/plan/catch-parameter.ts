import type { Node, Variable } from '../../syntax/ast.js';
import { memberAccessOn } from '../../syntax/calls.js';
import { commentsBefore } from '../../syntax/comments.js';
import { encloses } from '../../syntax/ordered.js';
import { isRunTimeRead } from '../../syntax/references.js';
import { outermost } from '../../syntax/transparent.js';
import { lookUp } from '../../syntax/variables.js';
import { acceptsError, testPassedByEveryError } from '../types/caught-as-error.js';
import { caughtTypeOf, narrowsOnlyUnknown, takesAnything, typeToAdd } from '../types/caught.js';
import { isPinned } from './directives.js';
import { showsNonError } from './non-errors.js';
import type { CatchParameter } from './plan.js';
import type { TryFacts } from './try-facts.js';
import { isUsedOutOfTurn, mayChange } from './variable-facts.js';

export function catchParameterFor(facts: TryFacts): CatchParameter {
  const { statement, sourceCode } = facts;
  const { param } = statement.handler;
  if (!param) return { form: 'unused' };

  const variables = sourceCode.getDeclaredVariables(statement.handler);
  const keyword = variables.some(mayChange) ? 'let' : 'const';
  // A pattern stays even if unused, since destructuring can throw.
  // So does a name in a JSX tag, which scope analysis may miss.
  const isPlain = param.type === 'Identifier' && !sourceCode.getText(statement.handler).includes(`<${param.name}`);
  const variable = isPlain ? variables[0] : undefined;
  if (variable?.references.length === 0) return { form: 'unused' };

  const assumeErrors = facts.assumeErrors && !showsNonError(facts);
  const isTyped = facts.dialect !== 'untyped';
  if (variable && keyword === 'const' && !isCommentedOn(facts)) {
    if (!assumeErrors && isInlinable(variable, facts)) return { form: 'slot', variable, unwraps: true };
    if (assumeErrors && (!isTyped || (!isUsedOutOfTurn(variable) && acceptsError(variable, facts)))) {
      return { form: 'slot', variable, unwraps: false, castCopy: castCopyOf(variable, facts) };
    }
  }
  const addedType = isTyped ? typeToAdd(variable, !assumeErrors, facts) : undefined;
  return { form: 'declared', keyword, unwraps: !assumeErrors, addedType };
}

/** A constant that opens the handler only to call the parameter an `Error`, if its uses may as well name the slot. */
function castCopyOf(parameter: Variable, facts: TryFacts): Variable | undefined {
  const { statement, sourceCode } = facts;
  const first = statement.handler.body.body[0]!;
  const [, name, value] = /^const (\w+) = (\w+) as Error;?$/.exec(sourceCode.getText(first)) ?? [];
  if (value !== parameter.name || isPinned(first, facts) || sourceCode.getText(statement.handler).includes(`<${name}`))
    return undefined;

  const copy = sourceCode.getDeclaredVariables(first)[0]!;
  const uses = copy.references.filter(({ init }) => !init).map(({ identifier }) => identifier);
  const isInSight = uses.every((use) => lookUp(value, use, sourceCode) === parameter);
  // Under one name, what a test shows of either would hold for both.
  const isTested = [...uses, ...parameter.references.map(({ identifier }) => identifier)].some(testPassedByEveryError);
  return uses.length > 0 && isInSight && !isTested && !mayChange(copy) && !isUsedOutOfTurn(copy) ? copy : undefined;
}

/** A directive about the `catch` line, or a JSDoc type, needs a declaration to stay with. */
function isCommentedOn({ statement: { handler }, directives, sourceCode }: TryFacts): boolean {
  if (directives.some(({ line }) => line === handler.loc.start.line)) return true;
  return commentsBefore(handler.param!.range[0], sourceCode).length > 0;
}

/** Whether the parameter has one use, which may as well read `thrownValue(err)`. */
function isInlinable({ references: [use, another] }: Variable, facts: TryFacts): boolean {
  if (another || !isRunTimeRead(use!)) return false;
  let callee: Node = use!.identifier;
  for (let member = memberAccessOn(callee); member; member = memberAccessOn(callee)) callee = member;
  const { parent } = outermost(callee);
  // `new thrownValue(err).Retry()` would construct `thrownValue`.
  if (parent?.type === 'NewExpression' && parent.callee === outermost(callee)) return false;
  return (
    facts.dialect === 'untyped' || caughtTypeOf(facts) === 'unknown' || takesAnything(use!.identifier, facts.sourceCode)
  );
}

/** Whether the handler may rely on the parameter being `unknown`, where the rewrite has had to guess `any`. */
export function mayNeedUnknown(catchParameter: CatchParameter, facts: TryFacts): boolean {
  const { statement, directives, sourceCode } = facts;
  const { handler } = statement;
  if (catchParameter.form !== 'declared' || catchParameter.addedType !== 'any' || caughtTypeOf(facts)) return false;
  if (directives.some(({ comment }) => encloses(handler, comment) && comment.value.includes('@ts-expect-error')))
    return true;
  return sourceCode
    .getDeclaredVariables(handler)
    .some(({ references }) => references.some(({ identifier }) => narrowsOnlyUnknown(identifier)));
}
