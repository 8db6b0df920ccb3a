import type { Shape } from '../model/shapes.js';
import type { Node, SourceCode, TSESTree } from '../syntax/ast.js';
import { callOf, chainRootOf, dottedNameOf, lastNameOf } from '../syntax/calls.js';
import { addToGroup } from '../syntax/grouping.js';
import { nodeIndexOf } from '../syntax/node-index.js';
import { perFile } from '../syntax/per-file.js';
import { targetOf } from '../syntax/positions.js';
import { bindingOf } from '../syntax/references.js';
import { outermost } from '../syntax/transparent.js';
import { isHeardElsewhere } from './heard-elsewhere.js';
import { mayGiveObject, mayGiveTuple, throwsDespite } from './usage/look-alikes.js';
import { objectShapeOf } from './usage/objects.js';
import { tupleShapeOf } from './usage/tuples.js';

type Call = TSESTree.CallExpression;

const TUPLE_HINT = /\]\s*(?::[^=;]{0,200})?=(?![=>])(?<=\[[^;]{0,300}?(?:[eE]rr|\b_*e\d*\b)[^;]{0,300})/;
const OBJECT_HINT =
  /\.(?:error\b(?!\()|serverError\b|is(?:Err|Ok)\()|\b(?:error|serverError)\b[^;(){}]{0,200}\}\s*[=:]/;

/** Text that a file must hold to take an error out of what a call gives. */
const USE_HINT = new RegExp(`${TUPLE_HINT.source}|${OBJECT_HINT.source}`);

/** The calls of one helper. */
interface Helper {
  readonly calls: Call[];
  shape?: Shape | 'unknown';
}

/** The calls whose output the file keeps, by the last name of what they call. */
const keptCallsOf = perFile((sourceCode) => {
  const calls = new Map<string | undefined, Call[]>();
  if (!USE_HINT.test(sourceCode.text)) return calls;
  for (const node of nodeIndexOf(sourceCode).producers) {
    if (node.type === 'CallExpression' && targetOf(outputOf(node))) addToGroup(calls, lastNameOf(node.callee), node);
  }
  return calls;
});

/** For each last name, the helpers by their root and then their dotted name. */
const helpersOf = perFile(() => new Map<string, Map<unknown, Map<string, Helper>>>());

function helperBehind(callee: Node, sourceCode: SourceCode): Helper | undefined {
  const name = lastNameOf(callee);
  const calls = keptCallsOf(sourceCode).get(name);
  if (!name || !calls) return undefined;
  const helpers = helpersOf(sourceCode);
  if (!helpers.has(name)) helpers.set(name, groupByHelper(calls, sourceCode));
  return helpers
    .get(name)!
    .get(rootOf(callee, sourceCode))
    ?.get(dottedNameOf(callee) ?? '');
}

function groupByHelper(calls: readonly Call[], sourceCode: SourceCode): Map<unknown, Map<string, Helper>> {
  const byRoot = new Map<unknown, Map<string, Helper>>();
  for (const call of calls) {
    const path = dottedNameOf(call.callee);
    if (!path) continue;
    const root = rootOf(call.callee, sourceCode);
    const byPath = byRoot.get(root) ?? new Map<string, Helper>();
    const helper = byPath.get(path) ?? { calls: [] };
    helper.calls.push(call);
    byRoot.set(root, byPath.set(path, helper));
  }
  return byRoot;
}

/**
 * The shape of a helper from which the file takes an error, at this call or another.
 * `passesResultsOn` tells a call like `retry(() => safeAwait(…))`, which says nothing about `retry`.
 */
export function shapeByUse(
  callee: Node,
  passesResultsOn: (call: Call) => boolean,
  sourceCode: SourceCode,
): Shape | undefined {
  const helper = helperBehind(callee, sourceCode);
  if (!helper) return undefined;
  if (!helper.shape) {
    // `passesResultsOn` may come back to this helper.
    helper.shape = 'unknown';
    const isShown = shapeShownBy(helper.calls, sourceCode) !== undefined;
    const calls = isShown ? helper.calls.filter((call) => !passesResultsOn(call)) : [];
    helper.shape = shapeShownBy(calls, sourceCode) ?? 'unknown';
  }
  if (helper.shape === 'unknown') return undefined;
  const call = helper.shape.isObject ? callOf(callee) : undefined;
  return call && isHeardElsewhere(call, sourceCode) ? undefined : helper.shape;
}

/** Whether the file takes an error from what any of its calls gives. */
export function hasHelperByUse(sourceCode: SourceCode): boolean {
  return [...keptCallsOf(sourceCode).values()].some((calls) =>
    calls.some((call) => shapeShownBy([call], sourceCode) !== undefined),
  );
}

function shapeShownBy(calls: readonly Call[], sourceCode: SourceCode): Shape | undefined {
  const tupleOutputs = calls.filter(mayGiveTuple).map(outputOf);
  const objectOutputs = calls.filter(mayGiveObject).map(outputOf);
  const shape = tupleShapeOf(tupleOutputs, sourceCode) ?? objectShapeOf(objectOutputs, sourceCode);
  return shape && !throwsDespite(shape, calls[0]!) ? shape : undefined;
}

/** The `await` of `call`, or else `call`. */
function outputOf(call: Call): Node {
  const { parent } = outermost(call);
  return parent?.type === 'AwaitExpression' ? parent : call;
}

function rootOf(callee: Node, sourceCode: SourceCode): unknown {
  const root = chainRootOf(callee);
  if (root.type === 'Identifier') return bindingOf(root, sourceCode);
  let owner = root.parent;
  while (owner?.parent && owner.type !== 'ClassBody') owner = owner.parent;
  return owner;
}

const awaitedNamesOf = perFile((sourceCode) => {
  const { producers } = nodeIndexOf(sourceCode);
  const awaitedCalls = producers.filter((node) => outermost(node).parent?.type === 'AwaitExpression');
  return new Set(awaitedCalls.map((node) => (node.type === 'CallExpression' ? dottedNameOf(node.callee) : undefined)));
});

/** Whether the file awaits some call of this helper. */
export function isAwaitedSomewhere(callee: Node, sourceCode: SourceCode): boolean {
  const name = dottedNameOf(callee);
  return name !== undefined && awaitedNamesOf(sourceCode).has(name);
}
