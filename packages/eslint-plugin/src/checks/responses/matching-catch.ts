// A `catch` shows what its author wants after a failure. Where an error's body leads to the same, nothing is lost.
import type { Node, SourceCode } from '../../syntax/ast.js';
import { callTaking, lastNameOf } from '../../syntax/calls.js';
import { isInCondition } from '../../syntax/conditions.js';
import { someDescendant } from '../../syntax/descendants.js';
import { isErrorName } from '../../syntax/error-names.js';
import { enclosingFunction, isFunction } from '../../syntax/functions.js';
import { isLogged, pathOf } from '../../syntax/loggers.js';
import { encloses } from '../../syntax/ordered.js';
import { isDiscarded, targetOf } from '../../syntax/positions.js';
import { returnedBy } from '../../syntax/returns.js';
import { innermost, outermost } from '../../syntax/transparent.js';
import { handlerAround } from '../empty-handlers.js';
import { isRefusalText, showsFailure } from '../guesses/notices.js';
import type { Stop } from './body-trail.js';

/** Whether the whole body goes where the `catch` puts a `{ success: false }`, so that it is read as an outcome there. */
export function isKeptAsOutcome(request: Node, trail: readonly Stop[], sourceCode: SourceCode): boolean {
  const code = catchOf(request);
  const places = new Set(trail.map(({ node, key }) => key === undefined && placeOf(node, sourceCode)).filter(Boolean));
  const isFailureThere = (node: Node): boolean =>
    node.type === 'ObjectExpression' &&
    places.has(placeOf(node, sourceCode)) &&
    isRefusalText(sourceCode.getText(node));
  return !!code && (someDescendant(code, sourceCode, isFailureThere) || standsInForBody(code, trail, sourceCode));
}

/** `.then((response) => response.json()).catch((error) => ({ error }))`: the chain gives one or the other. */
function standsInForBody(callback: Node, trail: readonly Stop[], sourceCode: SourceCode): boolean {
  if (!isFunction(callback)) return false;
  const chain = outermost(callTaking(callback)!);
  if (!trail.some(({ node, key }) => node === chain && key === undefined)) return false;
  if (trail.some(({ node, end }) => end && enclosingFunction(node) === enclosingFunction(chain) && isDiscarded(node)))
    return false;

  const caught = callback.params[0] && lastNameOf(callback.params[0]);
  const isCaught = (node: Node): boolean => node.type === 'Identifier' && node.name === caught;
  const isFailure = (node: Node): boolean =>
    node.type === 'ObjectExpression' &&
    (isRefusalText(sourceCode.getText(node)) || someDescendant(node, sourceCode, isCaught));
  return returnedBy(callback, sourceCode).some((node) => node && isFailure(innermost(node)));
}

/** Whether every use of the body allows for missing fields, and the `catch` passes over a failure as quietly. */
export function isPassedOver(request: Node, trail: readonly Stop[], sourceCode: SourceCode): boolean {
  const code = catchOf(request);
  if (!code || someDescendant(code, sourceCode, tellsOfFailure)) return false;

  const ends = trail.filter(({ end }) => end);
  const guarded = ends.flatMap(({ node, key }) => (key !== undefined && branchNeeding(node)) || []);
  const allowsForGaps = ({ node, key }: Stop): boolean =>
    isLogged(node) ||
    guarded.some((branch) => encloses(branch, node)) ||
    (key !== undefined && (isInCondition(node) || hasFallback(node)));
  return ends.length > 0 && ends.every(allowsForGaps);
}

function tellsOfFailure(node: Node): boolean {
  if (node.type === 'AssignmentExpression') return pathOf(node.left).split('.').some(isErrorName);
  return node.type === 'ThrowStatement' || showsFailure(node);
}

/** The clause or callback that runs when the request throws. */
function catchOf(request: Node): Node | undefined {
  const around = handlerAround(request);
  const code = around?.type === 'TryStatement' ? around.handler : around?.arguments[0];
  return code && code.type !== 'Identifier' ? code : undefined;
}

/** Where a value is put, in words that are the same for the same place: an assignment, a setter or a `return`. */
function placeOf(node: Node, sourceCode: SourceCode): string | undefined {
  if (outermost(node).parent?.type === 'ReturnStatement') return 'return';
  const callee = callTaking(node)?.callee;
  // `Response.json(…)` and `logger.info(…)` take all kinds of things.
  const place = callee?.type === 'Identifier' ? callee : targetOf(node);
  return place && sourceCode.getText(place);
}

/** The branch of `if (field)` or `if (field && …)`. */
function branchNeeding(field: Node): Node | undefined {
  let test = field;
  while (test.parent?.type === 'LogicalExpression' && test.parent.operator === '&&') test = test.parent;
  return test.parent?.type === 'IfStatement' && test.parent.test === test ? test.parent.consequent : undefined;
}

function hasFallback(field: Node): boolean {
  const { parent } = field;
  return parent?.type === 'LogicalExpression' && parent.operator !== '&&' && parent.left === field;
}
