// The uses of a body that need no look at the status.
import type { Context, Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { callOf, callTaking, lastNameOf, memberAccessOn, methodCallOn } from '../../syntax/calls.js';
import { isInCondition } from '../../syntax/conditions.js';
import { enclosingFunction, isFunction } from '../../syntax/functions.js';
import { isLogged } from '../../syntax/loggers.js';
import { isDereferenced, isPattern } from '../../syntax/positions.js';
import { bindingOf, readsOf } from '../../syntax/references.js';
import { outermost } from '../../syntax/transparent.js';
import { handlerAround } from '../empty-handlers.js';
import { isNamedAsDecodedAsset, isNamedAsQueryFunction } from '../guesses/names.js';
import { isDeveloperScript } from '../guesses/tests.js';
import { isFollowedBySuccess } from '../leniency/best-effort.js';
import { asksAboutFailure } from './body-checks.js';
import { type Stop, trailOf } from './body-trail.js';
import { nameOf } from './callers.js';
import { isKeptAsOutcome, isPassedOver } from './matching-catch.js';
import { addressOf, hasOption, isSentInBackground, methodOf } from './requests.js';
import { isLeftToImporters, isReturnedWithItsError, someImporter } from './returned-bodies.js';

type Call = TSESTree.CallExpression;

const LIST_METHOD = /^(?:map|flatMap|filter|forEach|find|reduce|sort)$/;

/** `reader` is `response.json` or its like. */
export function isAcceptedBody(request: Call, reader: Node, context: Context): boolean {
  const { sourceCode } = context;
  // `response.body` is a stream, which an error has too.
  const reading = callOf(reader);
  const trail = reading ? trailOf(reading, sourceCode) : [];
  if (trail.some(asksAboutFailure) || isDeveloperScript(context)) return true;
  if (isDownload(request, reader, sourceCode) || onlyEmptiesList(request, reader, sourceCode)) return true;

  const ends = trail.filter(({ end }) => end);
  const always = (test: (stop: Stop) => boolean): boolean => ends.length > 0 && ends.every(test);
  if (always(({ node, key }) => key === undefined && isLogged(node))) return !isFollowedBySuccess(request, sourceCode);
  if (isSentInBackground(request) && always(({ node }) => isInCondition(node))) return true;
  if (ends.some((stop) => isReturnedWithItsError(stop, context))) return true;
  // A client of another service's API hands on the errors that the service documents, as part of its JSON.
  // Callers want nothing from the answer to a `DELETE`, and so drop it.
  const isServiceJson = lastNameOf(reader) === 'json' && callsOtherService(request, sourceCode);
  if (isServiceJson && methodOf(request) !== 'DELETE' && always((stop) => isLeftToImporters(stop, context)))
    return true;
  if (readsOtherService(request, sourceCode) && always(isPickedApart)) return true;
  if (lastNameOf(reader) === 'json' && failsLoudly(request, trail, sourceCode)) return true;
  if (isKeptAsOutcome(request, trail, sourceCode)) return true;
  if (methodOf(request) === 'GET' && isPassedOver(request, trail, sourceCode)) return true;
  // This reads other files, so it comes last.
  return ends.some((stop) => someImporter(stop, asksAboutFailure, context));
}

/** A picture, a font or another public file. The error page of a host of files is no JSON, so `json()` throws for it. */
function isDownload(request: Call, reader: Node, sourceCode: SourceCode): boolean {
  const form = lastNameOf(reader);
  if (form === 'blob' && request.arguments.length === 1) return true;
  const address = addressOf(request, sourceCode);
  if (methodOf(request) === 'GET' && (isNamedAsDecodedAsset(address) || isShippedFile(address))) return true;
  if (!readsOtherService(request, sourceCode) || hasOption(request, 'headers')) return false;
  return form !== 'json' || address.endsWith('.json');
}

/** `/data/cities.json`, spelled out in full, is deployed with the code. */
function isShippedFile(address: string): boolean {
  return /^\.{0,2}\/(?!api\/)[^*?]*\.(?!php|aspx?|cgi)[a-z]+$/.test(address);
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

/**
 * Whether the first use of the body throws for an error's, as `body.rows.map(…)` does, and somebody hears of that: a `catch`,
 * a query, or the caller of a client for another service.
 */
function failsLoudly(request: Call, trail: readonly Stop[], sourceCode: SourceCode): boolean {
  const throws = ({ node, key }: Stop): boolean =>
    key === undefined ? LIST_METHOD.test(methodCallOn(node)?.name ?? '') : isPattern(node) || isDereferenced(node);
  const first = trail.find((stop) => throws(stop) || (stop.end && !isLogged(stop.node)));
  if (!first || !throws(first)) return false;
  const fn = enclosingFunction(request);
  const isCaught = handlerAround(first.node) ?? (methodCallOn(request) && handlerAround(request));
  return !!isCaught || isNamedAsQueryFunction((fn && nameOf(fn)) ?? '') || callsOtherService(request, sourceCode);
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
