import { asFunction, awaited, resultsIn } from '../../model/abstract-values.js';
import { functionBehind, givesPromise } from '../../recognition/inference/timing.js';
import { exportNamedBy } from '../../recognition/modules.js';
import type { Recognizer } from '../../recognition/recognizer.js';
import type { Node, TSESTree } from '../../syntax/ast.js';
import { lastNameOf } from '../../syntax/calls.js';
import { isFunction } from '../../syntax/functions.js';
import { soleExpressionOf } from '../../syntax/returns.js';
import { innermost, outermost } from '../../syntax/transparent.js';
import type { Fault } from '../faults.js';
import { usesOfSlot } from './wrapped-slots.js';

type Call = TSESTree.CallExpression;

/** What the wrapper is given, if it is a kind of work that this wrapper cannot guard. */
export function wrongWorkOf(
  wrapper: Call,
  work: Node,
  recognizer: Recognizer,
): Fault<'wrongWork'>['given'] | undefined {
  const { guards, returns } = asFunction(recognizer.evaluate(wrapper.callee))!;
  const fn = functionBehind(work, recognizer.sourceCode);
  if (fn && guards === 'promise') return 'function';
  if (!fn && guards === 'function' && work.type === 'CallExpression' && givesPromise(work, recognizer)) {
    return recognizer.factsOf(work.callee)?.isAsync || lastNameOf(work.callee) === 'fetch' ? 'promise' : undefined;
  }
  // Whoever takes the promises out of the result may wait for them there.
  const uses = usesOfSlot(wrapper, 'value', recognizer);
  if (fn && returns.kind === 'result' && givesPromise(work, recognizer)) {
    return uses?.some((use) => outermost(use).parent?.type === 'AwaitExpression') ? undefined : 'asyncFunction';
  }
  // A list of calls has been made by now, so with its items unused there is nothing for the wrapper to guard.
  if (uses?.length === 0 && isListOfCalls(work)) return 'promises';
  const isTaken = uses?.some((use) => /^(?:Call|Await)Expression|ForOf/.test(outermost(use).parent!.type));
  return !isTaken && isListOfPromises((fn && soleExpressionOf(fn)) ?? work, recognizer) ? 'promises' : undefined;
}

function isListOfCalls(work: Node): boolean {
  const mapper = work.type === 'CallExpression' && lastNameOf(work.callee) === 'map' ? work.arguments[0] : undefined;
  const items = work.type === 'ArrayExpression' ? work.elements : isFunction(mapper) ? [soleExpressionOf(mapper)] : [];
  return items.some((item) => item?.type === 'CallExpression');
}

function isListOfPromises(work: Node, recognizer: Recognizer): boolean {
  const node = innermost(work);
  if (node.type === 'ArrayExpression') {
    return node.elements.some((item) => item?.type === 'CallExpression' && givesPromise(item, recognizer));
  }
  const mapper = node.type === 'CallExpression' && lastNameOf(node.callee) === 'map' ? node.arguments[0] : undefined;
  // Bluebird and its like have a `map` of their own, which waits.
  const isOnLibrary = node.type === 'CallExpression' && node.arguments.length > 1;
  return mapper !== undefined && !isOnLibrary && givesPromise(mapper, recognizer);
}

const GROUP_RUNNERS = new Set(['safeAll', 'safeSeries', 'safeRace']);

/** Whether a wrapper is given several calls that return their errors, and nobody looks at what they return. */
export function hidesResultsInGroup(wrapper: Call, isWrapper: boolean, recognizer: Recognizer): boolean {
  const isRunner = GROUP_RUNNERS.has(lastNameOf(wrapper.callee) ?? '') && isFromRuntime(wrapper.callee, recognizer);
  if ((!isRunner && !isWrapper) || usesOfSlot(wrapper, 'value', recognizer)?.length !== 0) return false;

  const work = innermost(wrapper.arguments[0]!);
  const givesResults = (node: Node | null): boolean => {
    const evaluated = node ? recognizer.evaluate(node) : undefined;
    return resultsIn(asFunction(evaluated)?.returns ?? evaluated).some(({ isShared }) => !isShared);
  };
  if (isRunner) return membersOf(work).some(givesResults);
  const evaluated = recognizer.evaluate(work);
  const given = asFunction(evaluated)?.returns ?? evaluated;
  return given !== undefined && awaited(given).kind === 'list' && givesResults(work);
}

function isFromRuntime(callee: Node, { sourceCode }: Recognizer): boolean {
  return /\berrslot\b/.test(exportNamedBy(callee, sourceCode)?.module ?? '');
}

/** The promises or functions of a group, or the expression that gives them all. */
function membersOf(group: Node): (Node | null)[] {
  if (group.type === 'ArrayExpression') return group.elements;
  if (group.type === 'ObjectExpression')
    return group.properties.map((entry) => (entry.type === 'Property' ? entry.value : null));
  const mapper = group.type === 'CallExpression' && lastNameOf(group.callee) === 'map' ? group.arguments[0] : undefined;
  return [group, (isFunction(mapper) && soleExpressionOf(mapper)) || null];
}
