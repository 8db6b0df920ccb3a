import {
  type AbstractValue,
  asFunction,
  awaited,
  itemOf,
  listOf,
  type ListValue,
  mapResults,
  partial,
  promise,
  resultsIn,
} from '../../model/abstract-values.js';
import type { TSESTree } from '../../syntax/ast.js';
import { dottedNameOf, lastNameOf } from '../../syntax/calls.js';
import { keyOf } from '../../syntax/keys.js';
import { isGlobal } from '../../syntax/references.js';
import { innermost } from '../../syntax/transparent.js';
import type { Evaluator } from '../evaluator.js';
import { oneOfKnown, withoutResults } from './source-values.js';

type Call = TSESTree.CallExpression;

/** Results that pass through `Promise.all`, `map` and their like. */
export function throughBuiltIn(call: Call, evaluator: Evaluator): AbstractValue | undefined {
  const callee = innermost(call.callee);
  if (callee.type !== 'MemberExpression') return undefined;
  const [first, second] = call.arguments;
  const method = keyOf(callee);

  if (method === 'catch' || method === 'finally') {
    const inner = evaluator.resultValueOf(callee.object);
    if (inner?.kind !== 'promise') return undefined;
    return promise(method === 'catch' ? partial(inner.of) : inner.of);
  }
  if (method === 'then') return afterThen(call, evaluator);
  if (method === 'bind') return asFunction(evaluator.evaluate(callee.object));
  if (dottedNameOf(callee) === 'Object.freeze') return first && withoutResults(evaluator.evaluate(first));
  const mapper = method === 'map' ? first : dottedNameOf(callee) === 'Array.from' ? second : undefined;
  const mapped = mapper && asFunction(evaluator.evaluate(mapper));
  if (mapped) return resultsIn(mapped.returns).length > 0 ? listOf(mapped.returns) : undefined;

  const isOnPromise = lastNameOf(callee.object) === 'Promise' && isGlobal(callee.object, evaluator.sourceCode);
  const input = isOnPromise && first ? evaluator.resultValueOf(first) : undefined;
  if (input && method === 'resolve') return promise(input);
  if (input?.kind !== 'list') return undefined;
  const settled: ListValue = {
    kind: 'list',
    items: input.items.map((item) => item && awaited(item)),
    each: input.each && awaited(input.each),
  };
  if (method === 'all') return promise(settled);
  const winner = method === 'race' || method === 'any' ? itemOf(settled) : undefined;
  return winner && promise(winner);
}

/** `p.then(() => safeAwait(…))` promises what its callback gives. */
function afterThen({ arguments: handlers }: Call, evaluator: Evaluator): AbstractValue | undefined {
  const given = oneOfKnown(handlers.map((handler) => asFunction(evaluator.evaluate(handler))?.returns));
  // The chain rejects if `p` does.
  return given && promise(mapResults(given, (each) => ({ ...each, isTotal: false })));
}
