// zustand's and Pinia's stores, whose actions are functions of the project's own.
import { type AbstractValue, asFunction, memberOf, object, returning } from '../../model/abstract-values.js';
import type { SourceCode, TSESTree } from '../../syntax/ast.js';
import { callTaking, lastNameOf } from '../../syntax/calls.js';
import type { FunctionNode } from '../../syntax/functions.js';
import { innermost } from '../../syntax/transparent.js';
import type { Evaluator } from '../evaluator.js';
import { exportKeyOf } from '../modules.js';
import { withWrittenType } from './source-values.js';

type Call = TSESTree.CallExpression;

const plainStore = (state: AbstractValue): AbstractValue => object({ getState: returning(state) });
const hookStore = (state: AbstractValue): AbstractValue => ({
  ...plainStore(state),
  ...returning(state),
  takesSelector: true,
});

/** For each export that makes a store, what it makes of the store's state and actions. */
const MAKERS: ReadonlyMap<string, (state: AbstractValue) => AbstractValue> = new Map([
  ['pinia defineStore', returning],
  ['zustand create', hookStore],
  ['zustand default', hookStore],
  ['zustand/traditional createWithEqualityFn', hookStore],
  ['zustand createStore', plainStore],
  ['zustand/vanilla createStore', plainStore],
]);

const WRAPPER = /^zustand\/.*(?:middleware|shallow)/;

/** What `call` gives, if it makes a store. */
export function evaluateStore(call: Call, evaluator: Evaluator): AbstractValue | undefined {
  const opening = openingOf(call);
  const make = call.arguments.length > 0 ? MAKERS.get(exportKeyOf(opening.callee, evaluator.sourceCode)) : undefined;
  if (!make) return undefined;
  const state = evaluator.lazily(() =>
    withWrittenType(stateDefinedBy(call, evaluator), () => evaluator.evaluateType(opening.typeArguments?.params[0])),
  );
  return make(evaluator.objectWith((key) => state() && memberOf(state()!, key)));
}

/** `create<State>()` of `create<State>()(…)`, or else the call itself. */
function openingOf(call: Call): Call {
  const callee = innermost(call.callee);
  return callee.type === 'CallExpression' && callee.arguments.length === 0 ? callee : call;
}

/** What its function returns, or the `actions` among its options. Pinia's name for the store may come first. */
function stateDefinedBy({ arguments: given }: Call, evaluator: Evaluator): AbstractValue | undefined {
  const definition = given.slice(0, 2).map(evaluator.evaluate).find(Boolean);
  return definition && (asFunction(definition)?.returns ?? memberOf(definition, 'actions'));
}

/** What a store hands to a parameter: its state to a selector, and `get` to the function that defines it. */
export function givenByStore(fn: FunctionNode, index: number, evaluator: Evaluator): AbstractValue | undefined {
  const taker = index <= 1 ? callBehindWrappers(fn, evaluator.sourceCode) : undefined;
  if (!taker) return undefined;
  if (index === 1) {
    const store = evaluateStore(taker, evaluator);
    return store && memberOf(store, 'getState');
  }
  // Only a hook is asked about, as the callee of every callback would mean reading many files.
  const hook = lastNameOf(taker.callee)?.startsWith('use') ? asFunction(evaluator.evaluate(taker.callee)) : undefined;
  return hook?.takesSelector && taker.arguments[0]!.range[1] >= fn.range[1] ? hook.returns : undefined;
}

/** The call that `fn` is given to, past zustand's `persist(…)`, `useShallow(…)` and their like. */
function callBehindWrappers(fn: FunctionNode, sourceCode: SourceCode): Call | undefined {
  let call = callTaking(fn);
  while (call && WRAPPER.test(exportKeyOf(call.callee, sourceCode))) call = callTaking(call);
  return call?.type === 'CallExpression' ? call : undefined;
}
