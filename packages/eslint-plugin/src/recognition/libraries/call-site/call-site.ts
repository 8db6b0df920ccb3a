import { type AbstractValue, oneOf } from '../../../model/abstract-values.js';
import type { CallSite, OptionState } from '../../../model/apply-call.js';
import { OUTCOME_KEYS } from '../../../model/object-variants.js';
import type { Node, ParsedModule, SourceCode, TSESTree } from '../../../syntax/ast.js';
import { callOf, callTaking, lastNameOf, memberAccessOn } from '../../../syntax/calls.js';
import { someDescendant } from '../../../syntax/descendants.js';
import { isEmptyValue } from '../../../syntax/empty.js';
import { isFunction } from '../../../syntax/functions.js';
import { outermost } from '../../../syntax/transparent.js';
import { importsOf } from '../../imports/importers.js';
import { definitionOf, findOption, type FoundOption } from './options.js';
import { usesOfPart } from './parts.js';
import { mayRecover } from './recovery.js';

type Call = TSESTree.CallExpression | TSESTree.NewExpression;

interface Reader {
  readonly parsed: ParsedModule;
  readonly sourceCode: SourceCode;
  readonly evaluate: (node: Node) => AbstractValue | undefined;
}

/** Answers a library's questions about `call` from the code around it. Nothing is looked at until it is asked for. */
export function callSiteOf(call: Call, reader: Reader): CallSite {
  const { sourceCode } = reader;
  const valuesOf = (path: string): Node[] => findOption(call.arguments, path, sourceCode).values;
  return {
    option(path) {
      const found = findOption(call.arguments, path, sourceCode);
      return found.makers.some((maker) => mayHaveKey(reader.evaluate(maker.call), maker.key))
        ? 'maybe'
        : stateOf(found);
    },
    valueOfOption: (path) => oneOf(valuesOf(path).map((node) => reader.evaluate(node))),
    observesFailure: (path) => observesFailure(call, path, sourceCode),
    mayThrow: (path) => valuesOf(path).some((callback) => mayThrow(callback, sourceCode)),
    mayRecover: (path) => mayRecover(call, path, sourceCode),
    isRead: (path) => isPartRead(call, path, sourceCode),
    isSetUpToThrow: (method, options) =>
      setsUpToThrow(call, method, options, sourceCode) ||
      importsOf(call, `.${method.split('.').at(-1)}(`, reader.parsed).some((each) =>
        setsUpToThrow(each.name, method, options, each.sourceCode),
      ),
  };
}

function setsUpToThrow(client: Node, method: string, options: readonly string[], sourceCode: SourceCode): boolean {
  return usesOfPart(client, method, sourceCode)
    .reads.flatMap((read) => callOf(read) ?? [])
    .some(
      (setUp) =>
        options.some((path) => isSet(setUp, path, sourceCode)) ||
        setUp.arguments.some((node) => mayThrowOnResponse(node, method, sourceCode)),
    );
}

/** Whether `call` is seen to give the option a value that may switch it on. */
export function isSet(call: Call, path: string, sourceCode: SourceCode): boolean {
  const state = stateOf(findOption(call.arguments, path, sourceCode));
  return state === 'on' || state === 'maybe';
}

export function isPartRead(call: Call, path: string, sourceCode: SourceCode): boolean {
  const { reads, handedOn } = usesOfPart(call, path, sourceCode);
  return reads.length > 0 || handedOn.some((node) => !isReturned(node) && !isDependency(node));
}

export function observesFailure(call: Call, path: string, sourceCode: SourceCode): boolean {
  return findOption(call.arguments, path, sourceCode).values.some((callback) => dealsWithError(callback, sourceCode));
}

function mayHaveKey(made: AbstractValue | undefined, key: string): boolean {
  return made?.kind === 'object' && !!made.variants?.some(({ keys }) => keys.has(key) && keys.get(key) !== 'false');
}

function stateOf({ values, mayBeUnseen }: FoundOption): OptionState {
  const isOff = (node: Node): boolean => isEmptyValue(node) || (node.type === 'Literal' && node.value === false);
  const isOn = (node: Node): boolean => node.type === 'Literal' && !!node.value;
  if (!values.every(isOff)) return values.every(isOn) ? 'on' : 'maybe';
  return mayBeUnseen ? 'unseen' : 'off';
}

/** `(result) => { if (result.error) return; refresh(); }` looks at the error, but tells nobody. */
function dealsWithError(callback: Node, sourceCode: SourceCode): boolean {
  if (!isFunction(callback)) return true;
  const [result] = callback.params;
  if (!result) return false;
  return [...OUTCOME_KEYS, 'response', '0', '1'].some((key) => {
    const { reads, handedOn } = usesOfPart(result, key, sourceCode);
    return handedOn.length > 0 || !reads.every(onlySkipsWork);
  });
}

/** Whether `read` is in the test of `if (failed) return;` or of `if (!failed) { … }`. */
function onlySkipsWork(read: Node): boolean {
  let test = outermost(memberAccessOn(read) ?? read);
  let isNegated = false;
  for (; /^(?:Unary|Logical)Expression$/.test(test.parent!.type); test = outermost(test.parent!)) {
    if (test.parent!.type === 'UnaryExpression') isNegated = !isNegated;
  }
  const guard = test.parent!;
  if (guard.type !== 'IfStatement' || guard.alternate) return false;
  const [first] = guard.consequent.type === 'BlockStatement' ? guard.consequent.body : [guard.consequent];
  return (first?.type === 'ReturnStatement' && !first.argument) || (isNegated && lastNameOf(read) === 'error');
}

/** What a function returns is judged again where that function is called. */
function isReturned(node: Node): boolean {
  return /^(?:ReturnStatement|ArrowFunctionExpression)$/.test(outermost(node).parent!.type);
}

/** An item in the last argument of `useCallback(…, [node])` and its like. */
function isDependency(node: Node): boolean {
  const list = outermost(node).parent!;
  const hook = list.type === 'ArrayExpression' ? callTaking(list) : undefined;
  return hook !== undefined && /^use[A-Z]/.test(lastNameOf(hook.callee) ?? '');
}

/** `client.use({ onResponse })` takes an object, and `interceptors.response.use(…)` a function. */
function mayThrowOnResponse(given: Node, method: string, sourceCode: SourceCode): boolean {
  if (!method.endsWith('use')) return false;
  const middleware = definitionOf(given, sourceCode);
  const isObject = middleware.type === 'ObjectExpression';
  const handlers = isObject ? findOption([middleware], 'onResponse', sourceCode).values : [middleware];
  return handlers.some((handler) => mayThrow(handler, sourceCode));
}

/** A callback that we cannot read may do anything. */
function mayThrow(callback: Node, sourceCode: SourceCode): boolean {
  const fails = (node: Node): boolean =>
    node.type === 'ThrowStatement' || (node.type === 'CallExpression' && lastNameOf(node.callee) === 'reject');
  return !isFunction(callback) || someDescendant(callback.body, sourceCode, fails, isFunction);
}
