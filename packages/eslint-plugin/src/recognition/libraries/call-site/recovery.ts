import type { Node, SourceCode, TSESTree } from '../../../syntax/ast.js';
import { lastNameOf } from '../../../syntax/calls.js';
import { isEmptyValue } from '../../../syntax/empty.js';
import { isFunction } from '../../../syntax/functions.js';
import { returnedBy } from '../../../syntax/returns.js';
import { innermost } from '../../../syntax/transparent.js';
import { findOption } from './options.js';

/** A guess by name, as these often come from a package that we do not know. */
const MAKES_SUCCESS = /^(?:ok|success|succeed)$/i;

/** Whether the option at `path` is a callback that returns only successes or nothing, or one that we cannot read. */
export function mayRecover(
  call: TSESTree.CallExpression | TSESTree.NewExpression,
  path: string,
  sourceCode: SourceCode,
): boolean {
  return findOption(call.arguments, path, sourceCode).values.some((callback) =>
    isFunction(callback) ? returnedBy(callback, sourceCode).every(isNoError) : !isEmptyValue(callback),
  );
}

function isNoError(returned: Node | null): boolean {
  const inner = returned && innermost(returned);
  if (!inner || isEmptyValue(inner)) return true;
  return inner.type === 'CallExpression' && MAKES_SUCCESS.test(lastNameOf(inner.callee) ?? '');
}
