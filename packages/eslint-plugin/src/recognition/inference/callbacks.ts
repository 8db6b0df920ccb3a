// Functions that give whatever a callback of theirs gives: `retry(() => save())`, `withUser(save)`, `useCallback(save)`.
import {
  type AbstractValue,
  asFunction,
  mapResults,
  partial,
  promise,
  returning,
} from '../../model/abstract-values.js';
import type { PassedOnCallback } from '../../model/function-facts.js';
import type { SourceCode, TSESTree } from '../../syntax/ast.js';
import { type FunctionNode, isFunction } from '../../syntax/functions.js';
import { bindingOf, isReassigned } from '../../syntax/references.js';
import type { Evaluator } from '../evaluator.js';
import { exportKeyOf } from '../modules.js';
import { type Outcome, outcomesOf } from './returned.js';

const WRAPS: PassedOnCallback = { index: 0, isWrapper: true, isAsync: false, isPartial: false };

const KNOWN: ReadonlyMap<string, PassedOnCallback> = new Map([
  ['react useCallback', WRAPS],
  ['react cache', WRAPS],
  ['react useMemo', { ...WRAPS, isWrapper: false }],
  ['next/cache unstable_cache', { ...WRAPS, isAsync: true }],
  ['zustand/middleware combine', { ...WRAPS, index: 1 }],
  ['zustand/middleware devtools', WRAPS],
  ['zustand/middleware persist', WRAPS],
  ['zustand/middleware subscribeWithSelector', WRAPS],
  ['zustand/middleware/immer immer', WRAPS],
  ['zustand/react/shallow useShallow', WRAPS],
  ['zustand/shallow useShallow', WRAPS],
]);

/** The parameter whose call is all that `fn`, or the function that it makes, returns. */
export function callbackPassedOnBy(fn: FunctionNode, sourceCode: SourceCode): PassedOnCallback | undefined {
  const own = fn.generator || fn.params.length === 0 ? [] : outcomesOf(fn, sourceCode);
  const made = own.length === 1 && !fn.async && !own[0]!.isPromised ? own[0]!.node : undefined;
  const runner = isFunction(made) && !made.generator ? made : fn;
  const outcomes = runner === fn ? own : outcomesOf(runner, sourceCode);

  const indexOf = ({ node }: Outcome): number => {
    const callee = node?.type === 'CallExpression' && node.callee.type === 'Identifier' ? node.callee : undefined;
    const binding = callee && bindingOf(callee, sourceCode);
    return binding && !isReassigned(binding) ? fn.params.indexOf(binding.defs[0]?.name as never) : -1;
  };
  const given = outcomes.filter(({ node }) => node);
  const [index = -1, ...others] = new Set(given.map(indexOf));
  if (index < 0 || others.length > 0) return undefined;
  const isAsync = runner.async || given.every(({ isPromised }) => isPromised);
  return { index, isWrapper: runner !== fn, isAsync, isPartial: given.length < outcomes.length };
}

/** What `call` gives, if its callee is such a function. */
export function throughCallback(call: TSESTree.CallExpression, evaluator: Evaluator): AbstractValue | undefined {
  if (call.arguments.length === 0 || call.arguments.some(({ type }) => type === 'SpreadElement')) return undefined;
  const passedOn =
    KNOWN.get(exportKeyOf(call.callee, evaluator.sourceCode)) ?? evaluator.factsOf(call.callee)?.passesOn;
  const callback = passedOn && call.arguments[passedOn.index];
  const returns = callback && asFunction(evaluator.evaluate(callback))?.returns;
  if (!returns) return undefined;

  // The function around the callback may throw for reasons of its own.
  const given = mapResults(passedOn.isPartial ? partial(returns) : returns, (each) => ({
    ...each,
    isTotal: false,
    throwingMethod: undefined,
  }));
  const timed = passedOn.isAsync ? promise(given) : given;
  return passedOn.isWrapper ? returning(timed) : timed;
}
