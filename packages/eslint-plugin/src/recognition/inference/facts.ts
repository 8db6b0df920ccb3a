import type { FunctionFacts } from '../../model/function-facts.js';
import type { Node, TSESTree } from '../../syntax/ast.js';
import { descendantsOf } from '../../syntax/descendants.js';
import { type FunctionNode, isFunction } from '../../syntax/functions.js';
import { globalNameOf } from '../../syntax/globals.js';
import { isLoggerCall } from '../../syntax/loggers.js';
import { isDiscarded } from '../../syntax/positions.js';
import { returnedBy } from '../../syntax/returns.js';
import { innermost, outermost } from '../../syntax/transparent.js';
import type { Evaluator } from '../evaluator.js';
import { isPlainValue } from './timing.js';

type Call = TSESTree.CallExpression;

const EXIT = /^(?:process\.(?:exit|abort)|Deno\.exit)$/;

export function factsOfFunction(fn: FunctionNode, evaluator: Evaluator): FunctionFacts {
  const { sourceCode } = evaluator;
  const returned = returnedBy(fn, sourceCode);
  const inside = fn.generator ? [] : descendantsOf(fn.body, sourceCode, isFunction);
  const declared = fn.returnType?.typeAnnotation;
  const isDeclaredNever = declared?.type === 'TSNeverKeyword';
  const isAssertion = declared?.type === 'TSTypePredicate' && declared.asserts;
  const hasReturn = inside.some((node) => node.type === 'ReturnStatement' && !endsAbruptly(node.argument, evaluator));
  const neverReturns = !fn.generator && (isDeclaredNever || (!hasReturn && endsAbruptly(fn.body, evaluator)));
  return {
    isAsync: fn.async && !fn.generator,
    neverReturns,
    alwaysReturns: !neverReturns && !isAssertion && !inside.some((node) => mayLeave(node, evaluator)),
    returnsPlainValue: !fn.async && !fn.generator && returned.every((node) => isPlainValue(node, sourceCode)),
    throwsRedirect: undefined,
  };
}

/** Whether no path gets past `node`, as far as its last statements show. */
function endsAbruptly(start: Node | null | undefined, evaluator: Evaluator): boolean {
  let node = start && innermost(start);
  for (; node?.type === 'IfStatement'; node = node.alternate) {
    if (!endsAbruptly(node.consequent, evaluator)) return false;
  }
  switch (node?.type) {
    case 'ThrowStatement':
      return true;
    case 'BlockStatement':
      return endsAbruptly(node.body.at(-1), evaluator);
    case 'ExpressionStatement':
      return endsAbruptly(node.expression, evaluator);
    case 'ReturnStatement':
    case 'AwaitExpression':
      return endsAbruptly(node.argument, evaluator);
    case 'CallExpression': {
      if (EXIT.test(globalNameOf(node.callee, evaluator.sourceCode))) return true;
      const facts = evaluator.factsOf(node.callee);
      return !!facts?.neverReturns && (!facts.isAsync || isAwaited(node));
    }
    default:
      return false;
  }
}

/** A call that is made for its value is taken to return. One that is made for its effect may be there to throw. */
function mayLeave(node: Node, evaluator: Evaluator): boolean {
  if (node.type === 'ThrowStatement') return true;
  if (node.type !== 'CallExpression' || isLoggerCall(node) || !isMadeForEffect(node)) return false;
  return !evaluator.factsOf(node.callee)?.alwaysReturns;
}

function isMadeForEffect(call: Call): boolean {
  const node = isAwaited(call) ? outermost(call).parent! : call;
  return isDiscarded(node) || /^(?:ReturnStatement|ArrowFunctionExpression)$/.test(outermost(node).parent!.type);
}

function isAwaited(call: Call): boolean {
  return outermost(call).parent?.type === 'AwaitExpression';
}
