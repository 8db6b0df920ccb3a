import { recognizerOf } from '../../recognition/recognizer.js';
import type { Node, TSESTree } from '../../syntax/ast.js';
import { enclosingFunction } from '../../syntax/functions.js';
import { globalNameOf } from '../../syntax/globals.js';
import { lookUp } from '../../syntax/variables.js';
import { endingsOf } from '../plan/endings.js';
import type { Plan } from '../plan/plan.js';
import { endsFunction } from '../plan/surroundings.js';
import type { TryFacts } from '../plan/try-facts.js';
import { typesOf } from './checker.js';
import { declaredSignatureOf, startsUnassigned } from './declared.js';
import { mentionsIn } from './mentions.js';
import { isWritten, mayAffectFlow } from './type-guards.js';

/** TypeScript knows that the code below such a block is reached only through the handler, but not below a closure. */
export function mayNeverEnd(plan: Plan, facts: TryFacts): boolean {
  const { context, sourceCode } = facts;
  if (plan.carrier || (plan.returns.length > 0 && !plan.fallsThrough)) return false;
  const types = typesOf(sourceCode);
  const stopsAt = (neverReturns: (call: TSESTree.CallExpression) => boolean): boolean =>
    !endingsOf(plan.guarded, (node) => {
      return (
        node?.type === 'ExpressionStatement' &&
        node.expression.type === 'CallExpression' &&
        neverReturns(node.expression)
      );
    }).has('normal');

  const isKnownToStop = stopsAt(
    (call) =>
      globalNameOf(call.callee, sourceCode) === 'process.exit' ||
      types?.keywordOf(call) === 'never' ||
      declaredSignatureOf(call.callee, sourceCode)?.returnType?.typeAnnotation.type === 'TSNeverKeyword' ||
      !!recognizerOf(context).factsOf(call.callee)?.neverReturns,
  );
  if (isKnownToStop) return true;
  if (mustReturnValue(plan, facts)) return true;
  return !types && onlyHandlerGivesValue(plan, facts) && stopsAt((call) => mayAffectFlow(call, sourceCode));
}

/** If the file compiles, a block that ends such a function cannot run off its end, whatever it may seem to do. */
function mustReturnValue({ after }: Plan, { statement, handlerContents, sourceCode }: TryFacts): boolean {
  const returnType = enclosingFunction(statement)?.returnType;
  if (!returnType || after.length > 0 || !endsFunction(statement)) return false;
  const isRequired = !/\b(?:void|undefined|any|unknown)\b/.test(sourceCode.getText(returnType));
  return (
    isRequired && (!enclosingFunction(statement)!.generator || handlerContents.returns.some(({ argument }) => argument))
  );
}

/** A sign that the block ends in a call that never returns: the handler alone returns a value, or assigns a first one. */
function onlyHandlerGivesValue({ after }: Plan, { statement, handlerContents, sourceCode }: TryFacts): boolean {
  if (after.length === 0 && endsFunction(statement) && handlerContents.returns.some(({ argument }) => argument))
    return true;
  const writtenIn = (node: Node) => mentionsIn([node], sourceCode).filter((mention) => isWritten(mention.node));
  const inBlock = new Set(writtenIn(statement.block).map(({ path }) => path));
  return writtenIn(statement.handler.body).some(({ path, node }) => {
    const variable = lookUp(path, node, sourceCode);
    return !!variable && !inBlock.has(path) && startsUnassigned(variable);
  });
}
