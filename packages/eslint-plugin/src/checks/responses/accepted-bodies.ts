// The uses of a body that need no look at the status.
import type { Context, Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { callTaking, lastNameOf, memberAccessOn, methodCallOn } from '../../syntax/calls.js';
import { guardOf, isInCondition, presenceTestOf } from '../../syntax/conditions.js';
import { enclosingFunction, isFunction } from '../../syntax/functions.js';
import { isLogged, pathOf } from '../../syntax/loggers.js';
import { bindingOf, readsOf } from '../../syntax/references.js';
import { plainlyExits } from '../../syntax/returns.js';
import { outermost } from '../../syntax/transparent.js';
import { isNamedAsDecodedAsset, isOutcomeKey, isValidator } from '../guesses/names.js';
import { isAsserted, isDeveloperScript } from '../guesses/tests.js';
import { isFollowedBySuccess } from '../leniency/best-effort.js';
import { armsTakenBy } from '../paths/guards.js';
import { type Stop, trailOf } from './body-trail.js';
import { addressOf, hasOption, isSentInBackground, methodOf } from './requests.js';
import { isLeftToImporters, isReturnedWithItsError } from './returned-bodies.js';

type Call = TSESTree.CallExpression;

/** `reader` is `response.json` or its like. */
export function isAcceptedBody(request: Call, reader: Node, context: Context): boolean {
  const { sourceCode } = context;
  const trail = trailOf(reader, sourceCode);
  if (trail.some(asksAboutFailure) || isDeveloperScript(context)) return true;
  if (isDownload(request, reader, sourceCode) || onlyEmptiesList(request, reader, sourceCode)) return true;

  const ends = trail.filter(({ end }) => end);
  const always = (test: (stop: Stop) => boolean): boolean => ends.length > 0 && ends.every(test);
  if (always(({ node, key }) => key === undefined && isLogged(node))) return !isFollowedBySuccess(request, sourceCode);
  if (isSentInBackground(request) && always(({ node }) => isInCondition(node))) return true;
  if (always((stop) => isReturnedWithItsError(stop, context))) return true;
  // A client of another service's API hands on the errors that the service documents, as part of its JSON.
  // Callers want nothing from the answer to a `DELETE`, and so drop it.
  const isServiceJson = lastNameOf(reader) === 'json' && callsOtherService(request, sourceCode);
  if (isServiceJson && methodOf(request) !== 'DELETE' && always((stop) => isLeftToImporters(stop, context)))
    return true;
  return readsOtherService(request, sourceCode) && always(isPickedApart);
}

/** By a key such as `error`, a schema, or a guard that leaves. */
function asksAboutFailure({ node, key }: Stop): boolean {
  const parent = node.parent!;
  if (parent.parent?.type === 'ObjectPattern') return /^(?:errors?|ok|success)$/.test(key ?? '');
  // `body.message` may be what a success gives, so such a key counts only in a condition. `body.error` always does.
  if (key && isOutcomeKey(key)) return isInCondition(node) || /err/i.test(key);
  if (parent.type === 'BinaryExpression' && parent.operator === 'in') return isInCondition(node);
  const taker = callTaking(node)?.callee;
  const isValidated = !!taker && pathOf(taker) !== 'JSON.parse' && isValidator(lastNameOf(taker) ?? '');
  return isValidated || isAsserted(node) || isRequired(node);
}

/** `if (!body.token) throw …`, or an `else` for when it is missing. */
function isRequired(node: Node): boolean {
  const { condition, presentWhen } = presenceTestOf(node);
  const guard = guardOf(condition);
  if (guard?.node.type !== 'IfStatement') return false;
  const [missing, present] = armsTakenBy(guard, !presentWhen)!;
  return !!missing || plainlyExits(present);
}

/** A picture, a font or another public file. The error page of a host of files is no JSON, so `json()` throws for it. */
function isDownload(request: Call, reader: Node, sourceCode: SourceCode): boolean {
  const form = lastNameOf(reader);
  if (form === 'blob' && request.arguments.length === 1) return true;
  if (methodOf(request) === 'GET' && isNamedAsDecodedAsset(addressOf(request, sourceCode))) return true;
  if (!readsOtherService(request, sourceCode) || hasOption(request, 'headers')) return false;
  return form !== 'json' || addressOf(request, sourceCode).endsWith('.json');
}

function readsOtherService(request: Call, sourceCode: SourceCode): boolean {
  return methodOf(request) === 'GET' && callsOtherService(request, sourceCode);
}

function callsOtherService(request: Call, sourceCode: SourceCode): boolean {
  return /^https?:\/\//.test(addressOf(request, sourceCode));
}

/** An error's body has none of the fields or methods, so this use throws or finds nothing. It passes no error on as data. */
function isPickedApart({ node, key, end }: Stop): boolean {
  return end === 'used' && (key !== undefined || methodCallOn(node)?.name === 'map');
}

/** Whether the chain of a plain GET takes nothing from the body but `body.rows ?? []`. */
function onlyEmptiesList(request: Call, reader: Node, sourceCode: SourceCode): boolean {
  if (request.arguments.length > 1) return false;
  const parsing = callTaking(enclosingFunction(reader) ?? reader);
  const [next] = (parsing && methodCallOn(parsing)?.call.arguments) ?? [];
  const name = isFunction(next) ? next.params[0] : undefined;
  const binding = name?.type === 'Identifier' ? bindingOf(name, sourceCode) : undefined;
  const reads = binding ? readsOf(binding) : [];
  return reads.length > 0 && reads.every(hasEmptyFallback);
}

function hasEmptyFallback(body: Node): boolean {
  const parent = outermost(memberAccessOn(body) ?? body).parent;
  return parent?.type === 'LogicalExpression' && parent.right.type === 'ArrayExpression';
}
