// Code that hears of a failure only when a promise rejects, and so takes a failed result for a success.
import { type AbstractValue, asFunction, resultsIn } from '../../model/abstract-values.js';
import type { Recognizer } from '../../recognition/recognizer.js';
import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { callOf, callTaking, dottedNameOf, lastNameOf, memberAccessOn } from '../../syntax/calls.js';
import { someDescendant } from '../../syntax/descendants.js';
import { isFunction } from '../../syntax/functions.js';
import { keyOf } from '../../syntax/keys.js';
import { entriesOf } from '../../syntax/patterns.js';
import { isPattern, targetOf } from '../../syntax/positions.js';
import { bindingOf, readsOf } from '../../syntax/references.js';
import { soleExpressionOf } from '../../syntax/returns.js';
import { flowRootOf } from '../../syntax/roots.js';
import { innermost, outermost } from '../../syntax/transparent.js';
import { announcesSuccess } from '../guesses/notices.js';
import type { Findings } from './findings.js';

/** Judges a promise of a result, or a list of them, that is an argument of a call. */
export function judgeGivenTo(node: Node, evaluated: AbstractValue, findings: Findings, sourceCode: SourceCode): void {
  const call = callTaking(node);
  if (call?.type !== 'CallExpression') return;
  const name = dottedNameOf(call.callee);
  if (name === 'Promise.allSettled' && isEndOfUse(call)) {
    for (const result of resultsIn(evaluated)) findings.discarded(node, result, 'list');
    return;
  }
  const isMisled =
    name === 'toast.promise'
      ? evaluated.kind === 'promise' &&
        isEndOfUse(call) &&
        !mayReadResult(optionsOf(call.arguments[1]), 'success', sourceCode)
      : name === 'Promise.allSettled' && readsOnlyStatus(call, sourceCode);
  if (isMisled) findings.takenForSuccess(node, evaluated, name!);
}

/** Judges the function that `useMutation` or its like is given. */
export function judgeMutation(call: TSESTree.CallExpression, recognizer: Recognizer, findings: Findings): void {
  if (!/^(?:use|create|inject)Mutation$/.test(lastNameOf(call.callee) ?? '')) return;
  const [first] = call.arguments;
  const options = optionsOf(isFunction(first) ? soleExpressionOf(first) : first);
  const work = options?.get('mutationFn');
  const { sourceCode } = recognizer;
  if (!options || !work || ['onSuccess', 'onSettled'].some((key) => mayReadResult(options, key, sourceCode))) return;

  const onSuccess = options.get('onSuccess');
  const countsOnRejection =
    options.has('onError') ||
    (onSuccess && (someDescendant(onSuccess, sourceCode, announcesSuccess) || isOnlyFired(call, sourceCode)));
  const returns = countsOnRejection && asFunction(recognizer.evaluate(work))?.returns;
  // A function that also throws has been written with rejection in mind.
  const throws = someDescendant(work, sourceCode, ({ type }) => type === 'ThrowStatement');
  if (returns && !throws && resultsIn(returns).length > 0) findings.takenForSuccess(work, returns, 'mutationFn');
}

type Options = ReadonlyMap<string | undefined, Node>;

function optionsOf(node: Node | undefined): Options | undefined {
  const literal = node && innermost(node);
  if (literal?.type !== 'ObjectExpression') return undefined;
  return new Map<string | undefined, Node>(
    literal.properties.map((entry) => (entry.type === 'Property' ? [keyOf(entry), entry.value] : [undefined, entry])),
  );
}

/** Whether the callback under `key` is given the result, and takes it. */
function mayReadResult(options: Options | undefined, key: string, sourceCode: SourceCode): boolean {
  if (!options || options.has(undefined)) return true;
  const callback = options.get(key);
  if (!isFunction(callback)) return callback !== undefined && dottedNameOf(callback) !== undefined;
  const [first] = callback.params;
  const binding = first?.type === 'Identifier' ? bindingOf(first, sourceCode) : undefined;
  return binding ? readsOf(binding).length > 0 : first !== undefined;
}

function isEndOfUse(call: Node): boolean {
  const { parent } = outermost(call);
  return (parent?.type === 'AwaitExpression' ? parent.parent : parent)?.type === 'ExpressionStatement';
}

/** Whether a mutation stays in its own function, where nothing can get at its result. */
function isOnlyFired(call: Node, sourceCode: SourceCode): boolean {
  const target = targetOf(call);
  const binding = target?.type === 'Identifier' ? bindingOf(target, sourceCode) : undefined;
  const reads = binding ? readsOf(binding) : [];
  return (
    reads.length > 0 &&
    reads.every((read) => {
      const member = memberAccessOn(read);
      const key = (member && keyOf(member)) ?? '';
      return key === 'mutate' ? (callOf(member!)?.arguments.length ?? 2) < 2 : /^(?:is[A-Z]|error|reset)/.test(key);
    })
  );
}

/** Whether the function counts the outcomes by their `status`, and never looks at a `value`. */
function readsOnlyStatus(call: Node, sourceCode: SourceCode): boolean {
  const { parent } = outermost(call);
  const target = parent?.type === 'AwaitExpression' ? targetOf(parent) : undefined;
  const binding = target?.type === 'Identifier' ? bindingOf(target, sourceCode) : undefined;
  const staysHere = (read: Node): boolean => {
    const member = memberAccessOn(read);
    // `outcomes[i]` takes its value along to wherever it goes.
    if (member?.computed) return !!memberAccessOn(member) || targetOf(member) !== undefined;
    return !!member || read.parent?.type === 'ForOfStatement';
  };
  if (binding && !readsOf(binding).every(staysHere)) return false;

  const reads = (key: string): boolean =>
    someDescendant(flowRootOf(call), sourceCode, (node) =>
      node.type === 'MemberExpression'
        ? keyOf(node) === key
        : isPattern(node) && entriesOf(node).some(([each]) => each === key),
    );
  const isLookedAt = target !== undefined || memberAccessOn(parent?.type === 'AwaitExpression' ? parent : call);
  // Many other things have a `status`.
  const namesOutcome = (node: Node): boolean =>
    node.type === 'Literal' && (node.value === 'fulfilled' || node.value === 'rejected');
  return (
    !!isLookedAt && reads('status') && !reads('value') && someDescendant(flowRootOf(call), sourceCode, namesOutcome)
  );
}
