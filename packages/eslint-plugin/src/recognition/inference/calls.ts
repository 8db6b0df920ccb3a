import {
  asFunction,
  awaited,
  type FunctionValue,
  mapResults,
  partial,
  promise,
  result,
  resultsIn,
  syncOrPromise,
  type AbstractValue,
} from '../../model/abstract-values.js';
import { applyCall } from '../../model/apply-call.js';
import type { Node, TSESTree } from '../../syntax/ast.js';
import { dottedNameOf } from '../../syntax/calls.js';
import { isFunction } from '../../syntax/functions.js';
import { globalNameOf } from '../../syntax/globals.js';
import { encloses } from '../../syntax/ordered.js';
import { innermost, outermost } from '../../syntax/transparent.js';
import { isAwaitedSomewhere, shapeByUse } from '../by-use.js';
import type { Evaluator } from '../evaluator.js';
import { WHOLE_MODULE } from '../imports/outline.js';
import { callSiteOf } from '../libraries/call-site/call-site.js';
import { moduleLoadedBy } from '../modules.js';
import { evaluateByType } from '../types/by-type.js';
import { typesOf } from '../types/type-info.js';
import { isWorthTyping } from '../types/worth-typing.js';
import { isMapName, mapHolding } from '../written-types/collections.js';
import { throughBuiltIn } from './built-ins.js';
import { throughCallback } from './callbacks.js';
import { isHookCall } from './functions.js';
import { throughHolder } from './holders.js';
import { instanceOf, isOwnObject, withoutResults } from './source-values.js';
import { evaluateStore } from './stores.js';
import { givesPromise } from './timing.js';

type Call = TSESTree.CallExpression;

export function evaluateCall(
  call: Call | TSESTree.TaggedTemplateExpression,
  evaluator: Evaluator,
): AbstractValue | undefined {
  if (call.type === 'TaggedTemplateExpression') {
    const returns = asFunction(evaluator.evaluate(call.tag))?.returns;
    return returns && mapResults(returns, (each) => ({ ...each, origin: call }));
  }
  const module = moduleLoadedBy(call, evaluator.sourceCode);
  if (module !== undefined) return evaluator.imported({ module, name: WHOLE_MODULE });

  // The array from `Promise.all` may have a result's very type, and is never one.
  if (dottedNameOf(call.callee) === 'Promise.all') return throughBuiltIn(call, evaluator);

  const evaluated = givenBy(call, evaluator);
  if (!evaluated) return undefined;
  const made = madeBy(call, evaluated);
  return call.parent.type === 'ChainExpression' ? partial(made) : made;
}

/** What is known comes first, then the type checker, and last a guess from use that the source does not rule out. */
function givenBy(call: Call, evaluator: Evaluator): AbstractValue | undefined {
  const callee = evaluator.evaluate(call.callee);
  const fn = asFunction(callee);
  const known =
    throughCallback(call, evaluator) ??
    (fn
      ? returnedBy(fn, call, evaluator)
      : (throughBuiltIn(call, evaluator) ?? throughHolder(call, evaluator) ?? evaluateStore(call, evaluator)));
  if (isHookCall(call)) return withoutResults(known);
  if (known ? !isOwnObject(known) : fn) return known;

  const { givesNoResult, isAsync } = callee?.facts ?? {};
  const guessed = byType(call, evaluator) ?? (givesNoResult ? undefined : byUse(call, evaluator));
  return guessed && isAsync ? promise(guessed) : (guessed ?? known);
}

export function evaluateNew(node: TSESTree.NewExpression, evaluator: Evaluator): AbstractValue | undefined {
  const name = globalNameOf(node.callee, evaluator.sourceCode);
  const valueType = node.typeArguments?.params[1];
  if (valueType && isMapName(name)) return mapHolding(() => evaluator.evaluateType(valueType));
  // `new Proxy({} as Client, …)` puts off making a client until its first use.
  if (name === 'Proxy') return node.arguments[0] && withoutResults(evaluator.evaluate(node.arguments[0]));
  const constructor = evaluator.evaluate(node.callee);
  const fn = asFunction(constructor);
  return fn ? withoutResults(applyCall(fn, callSiteOf(node, evaluator))) : instanceOf(constructor);
}

export function evaluateAwait(pause: TSESTree.AwaitExpression, evaluator: Evaluator): AbstractValue | undefined {
  const operand = innermost(pause.argument);
  const evaluated = evaluator.evaluate(operand);
  if (evaluated) return awaited(evaluated);
  // A promise that is kept somewhere else may be read somewhere else.
  const typed = operand.type === 'CallExpression' ? undefined : byType(pause, evaluator);
  return typed && mapResults(typed, (each) => ({ ...each, origin: pause, isShared: true }));
}

/** Results made inside the call, as by a `map` callback, keep their own origin. */
function madeBy(call: Call, evaluated: AbstractValue): AbstractValue {
  return mapResults(evaluated, (each) =>
    each.origin && encloses(call, each.origin) && !encloses(call.callee, each.origin)
      ? each
      : { ...each, origin: call },
  );
}

function returnedBy(callee: FunctionValue, call: Call, evaluator: Evaluator): AbstractValue | undefined {
  const { guards, isPresumedAsync, takesSelector } = callee;
  const [work] = call.arguments;
  if (takesSelector && work) return asFunction(evaluator.evaluate(work))?.returns;
  const given = applyCall(callee, callSiteOf(call, evaluator));
  if (!given) return undefined;
  const returns = callee.isPartial && resultsIn(given).length > 0 ? partial(given) : given;
  if (isPresumedAsync)
    return isAwaitedSomewhere(call.callee, evaluator.sourceCode) ? presumedAsync(returns, call) : returns;
  const settle = (evaluated: AbstractValue): AbstractValue => {
    if (evaluated.kind === 'function' && guards) return { ...evaluated, returns: settle(evaluated.returns) };
    if (evaluated.kind !== 'promise' || !evaluated.mayBeSync || !guards || !work) return evaluated;
    return givesPromise(work, evaluator) ? promise(evaluated.of) : evaluated;
  };
  return settle(returns);
}

/** A helper that is awaited elsewhere gives a promise here too, unless it may be running a synchronous callback. */
function presumedAsync(evaluated: AbstractValue, call: Call): AbstractValue {
  const [work] = call.arguments;
  const mayRunAtOnce = isFunction(work)
    ? !work.async
    : work?.type === 'Identifier' || work?.type === 'MemberExpression';
  return mayRunAtOnce && isReadAtOnce(call) ? syncOrPromise(awaited(evaluated)) : promise(evaluated);
}

function isReadAtOnce(call: Call): boolean {
  return outermost(call).parent?.type !== 'ExpressionStatement';
}

function byType(node: Call | TSESTree.AwaitExpression, { sourceCode }: Evaluator): AbstractValue | undefined {
  const types = typesOf(sourceCode);
  return types && isWorthTyping(node, sourceCode) ? evaluateByType(node, types) : undefined;
}

function byUse(call: Call, evaluator: Evaluator): AbstractValue | undefined {
  const leadsToResults = (node: Node): boolean => {
    const evaluated = isFunction(node) ? asFunction(evaluator.evaluate(node))?.returns : undefined;
    return resultsIn(evaluated).length > 0;
  };
  const shape = shapeByUse(call.callee, (use) => use.arguments.some(leadsToResults), evaluator.sourceCode);
  if (!shape) return undefined;
  return isAwaitedSomewhere(call.callee, evaluator.sourceCode) ? presumedAsync(result(shape), call) : result(shape);
}
