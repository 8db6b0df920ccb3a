import type { Node, SourceCode } from '../../syntax/ast.js';
import { isFunction } from '../../syntax/functions.js';
import { globalNameOf } from '../../syntax/globals.js';
import { encloses } from '../../syntax/ordered.js';
import { innermost } from '../../syntax/transparent.js';
import { lookUp } from '../../syntax/variables.js';
import { typesOf } from '../types/checker.js';
import { isInert } from './inert.js';
import type { Argument, Split } from './plan.js';
import { outermostLoopAround } from './surroundings.js';
import type { TryFacts } from './try-facts.js';
import { constantValueOf, isInitialisedAt } from './variable-facts.js';

/** The least that can be written around the guarded code. */
export function argumentFor(
  { guarded, carrier, isPromiseReady }: Split,
  { contents, dialect, sourceCode }: TryFacts,
): Argument {
  if (!carrier || guarded.length > 1) return { form: 'block' };
  const { value } = carrier;
  if (value.type !== 'AwaitExpression') return { form: 'expression', node: value };

  const node = value.argument;
  if (contents.pauses.some((pause) => encloses(node, pause))) return { form: 'expression', node };
  // In a loop, TypeScript may find that the slot's type depends on itself, unless a function stands between.
  const mayBeCircular = dialect !== 'untyped' && carrier.role !== 'discard' && outermostLoopAround(node);
  return { form: !mayBeCircular && (isPromiseReady || isReadyPromise(node, sourceCode)) ? 'promise' : 'thunk', node };
}

/** Whether the expression cannot throw, and gives something other than a function. */
function isReadyPromise(expression: Node, sourceCode: SourceCode): boolean {
  const node = innermost(expression);
  if (node.type === 'Identifier') {
    if (!isInert(node, sourceCode)) return false;
    const value = constantValueOf(lookUp(node.name, node, sourceCode));
    return (!!value && makesPromise(value, sourceCode)) || (typesOf(sourceCode)?.isPromise(node) ?? false);
  }
  if (node.type !== 'CallExpression' && node.type !== 'NewExpression') return false;
  if (node.type === 'NewExpression' && !isFunction(node.arguments[0])) return false;
  return makesPromise(node, sourceCode) && node.arguments.every((each) => isInert(each, sourceCode));
}

function makesPromise(node: Node, sourceCode: SourceCode): boolean {
  if (node.type === 'NewExpression') return globalNameOf(node.callee, sourceCode) === 'Promise';
  // A method may be overridden by one that is not async, so only a plain name counts.
  if (node.type !== 'CallExpression' || node.callee.type !== 'Identifier') return false;

  const variable = lookUp(node.callee.name, node, sourceCode);
  if (variable?.defs[0]?.type === 'ImportBinding') return typesOf(sourceCode)?.isAsyncFunction(node.callee) ?? false;
  const callee = constantValueOf(variable);
  return isFunction(callee) && callee.async && !callee.generator && isInitialisedAt(variable!, node, sourceCode);
}
