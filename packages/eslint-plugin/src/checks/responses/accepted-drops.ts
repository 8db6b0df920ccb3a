// The requests whose response may be dropped.
import { basename } from 'node:path';
import type { Context, SourceCode, TSESTree } from '../../syntax/ast.js';
import { enclosingFunction } from '../../syntax/functions.js';
import { encloses } from '../../syntax/ordered.js';
import { statementAfter } from '../../syntax/roots.js';
import { handlerAround } from '../empty-handlers.js';
import { isNamedAsCacheRefresh, isSignOutAddress, mentionsSession, mentionsTelemetry } from '../guesses/actions.js';
import { asksForSuccess } from '../guesses/names.js';
import { isCleanUp } from '../leniency/best-effort.js';
import { isLetGoByComment } from '../leniency/excusing-comments.js';
import { endsWith, isFailingExit } from '../leniency/refusals.js';
import { leavesPageAfter } from '../leniency/sessions.js';
import { nameOf } from './callers.js';
import { addressOf, isSentInBackground, methodOf, optionOf, requestsOf } from './requests.js';

/** Nothing could be done about a clean-up, a measurement, the refresh of a cache, or a request that nobody waits for. */
export function mayBeDropped(request: TSESTree.CallExpression, context: Context): boolean {
  const names = `${basename(context.filename)} ${context.sourceCode.getText(request.arguments[0])}`;
  if (isSentInBackground(request) || optionOf(request, 'keepalive') || mentionsTelemetry(names)) return true;
  const address = addressOf(request, context.sourceCode);
  if (isSignOutAddress(address) && !handlerAround(request) && leavesPageAfter(request, context.sourceCode)) return true;
  if (isNamedAsCacheRefresh(address) || isProbe(request, address) || onlyGetsCookie(request, context.sourceCode))
    return true;
  return isCleanUp(request, context) || isLetGoByComment(request, context.sourceCode);
}

/** `try { await fetch(url); return true; } catch { … }` asks whether a server answers at all. */
function isProbe(request: TSESTree.CallExpression, address: string): boolean {
  const handler = handlerAround(request);
  if (!/^(?:GET|HEAD)$/.test(methodOf(request) ?? '') || !handler) return false;
  const stopsIfDown =
    handler.type === 'TryStatement' &&
    handler.block.body.length === 1 &&
    endsWith(handler.handler?.body, isFailingExit);
  const fn = enclosingFunction(request);
  return (
    (stopsIfDown || statementAfter(request)?.type === 'ReturnStatement') &&
    !asksForSuccess(`${fn && nameOf(fn)} ${address}`)
  );
}

/** A `GET` that is made for its cookie: of a CSRF token, or just before the session is looked up. */
function onlyGetsCookie(request: TSESTree.CallExpression, sourceCode: SourceCode): boolean {
  if (methodOf(request) !== 'GET') return false;
  const next = statementAfter(request);
  const following = next ? requestsOf(sourceCode).filter((other) => encloses(next, other)) : [];
  return [request, ...following].some((each) => mentionsSession(sourceCode.getText(each.arguments[0])));
}
