// A body that is returned whole may be asked about its failure by callers in other files.
import type { Context } from '../../syntax/ast.js';
import { lastNameOf } from '../../syntax/calls.js';
import { someDescendant } from '../../syntax/descendants.js';
import { enclosingFunction, type FunctionNode } from '../../syntax/functions.js';
import { isErrorName } from '../../syntax/error-names.js';
import { isSeenOutside } from '../../syntax/visibility.js';
import { type Stop, trailOf } from './body-trail.js';
import { callsInImporters, variableOf } from './callers.js';

/** Whether it is returned under a type that spells out an `error` key. */
export function isReturnedWithItsError(stop: Stop, { sourceCode }: Context): boolean {
  const type = functionGivingWhole(stop)?.returnType;
  return (
    !!type &&
    someDescendant(type, sourceCode, (node) => node.type === 'TSPropertySignature' && isErrorName(lastNameOf(node.key)))
  );
}

/** Whether it is returned to other files, under no type that promises them a success. */
export function isLeftToImporters(stop: Stop, context: Context): boolean {
  const fn = functionGivingWhole(stop);
  if (!fn || fn.returnType || stop.node.type === 'TSAsExpression') return false;
  const variable = variableOf(fn, context.sourceCode);
  return fn.parent.type.startsWith('Export') || (!!variable && isSeenOutside(variable, context));
}

/** Whether a caller in another file does something with it that passes `test`. */
export function someImporter(stop: Stop, test: (stop: Stop) => boolean, context: Context): boolean {
  const fn = functionGivingWhole(stop);
  for (const { call, sourceCode } of fn ? callsInImporters(fn, context) : []) {
    if (trailOf(call, sourceCode).some(test)) return true;
  }
  return false;
}

function functionGivingWhole({ node, key, end }: Stop): FunctionNode | undefined {
  return end === 'returned' && key === undefined ? enclosingFunction(node) : undefined;
}
