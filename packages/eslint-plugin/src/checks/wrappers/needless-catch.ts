import type { ResultValue } from '../../model/abstract-values.js';
import { recognizerOf } from '../../recognition/recognizer.js';
import type { Context, Node, TSESTree } from '../../syntax/ast.js';
import { someDescendant } from '../../syntax/descendants.js';
import { isFunction } from '../../syntax/functions.js';
import { innermost } from '../../syntax/transparent.js';

/** Whether the `try` does nothing but await calls that return their errors, so that its `catch` never sees those. */
export function onlyAwaitsResults(context: Context, node: TSESTree.TryStatement): boolean {
  return resultsAwaitedBy(context, node).length > 0;
}

/** Those calls' results; none if the block does anything else. */
export function resultsAwaitedBy(context: Context, { block, handler }: TSESTree.TryStatement): ResultValue[] {
  const recognizer = recognizerOf(context);
  if (!handler || !recognizer.mayFindResults || !block.body.every(awaitOf)) return [];

  const results: ResultValue[] = [];
  for (const statement of block.body) {
    const pause = awaitOf(statement);
    const evaluated = pause && recognizer.resultValueOf(pause);
    if (!pause || evaluated?.kind !== 'result' || !evaluated.isTotal || evaluated.isPartial) return [];
    // In `await safeAwait(save(await load()))`, the catch does see `load` fail.
    if (someDescendant(pause.argument, context.sourceCode, (inner) => inner.type === 'AwaitExpression', isFunction))
      return [];
    results.push(evaluated);
  }
  return results;
}

function awaitOf(statement: Node): TSESTree.AwaitExpression | undefined {
  let value: Node | null | undefined;
  if (statement.type === 'ReturnStatement') value = statement.argument;
  if (statement.type === 'ExpressionStatement') value = statement.expression;
  if (statement.type === 'VariableDeclaration' && statement.declarations.length === 1)
    value = statement.declarations[0].init;
  if (value?.type === 'AssignmentExpression') value = value.right;
  const inner = value && innermost(value);
  return inner?.type === 'AwaitExpression' ? inner : undefined;
}
