// Guesses, by name, at whether a call changes anything that matters. What a library's table says comes first.
import type { ResultValue } from '../../model/abstract-values.js';
import type { Node } from '../../syntax/ast.js';
import { lastNameOf } from '../../syntax/calls.js';
import { isFunction } from '../../syntax/functions.js';
import { keyOf } from '../../syntax/keys.js';
import { pathOf } from '../../syntax/loggers.js';
import { soleExpressionOf } from '../../syntax/returns.js';
import { innermost } from '../../syntax/transparent.js';

const WRITE_VERB =
  /^(?:insert|upsert|update|delete|remove|create|save|store|write|add|put|patch|post|upload|send|archive|cancel|restore|mutateAsync)(?:[A-Z_]|$)|^(?:POST|PUT|PATCH|DELETE)$/;

/** Whether some step of a call's chain is named as a change: `db.from('a').update(row).eq('id', id)`. */
export function isNamedAsWrite(node: Node): boolean {
  const call = innermost(node);
  if (call.type !== 'CallExpression') return false;
  const names = pathOf(call.callee).split('.');
  if (/^post$/i.test(names.at(-1)!) && isAddressOfRead(call.arguments[0])) return false;
  // In `createClient().from('a').select()` the first name only makes the client.
  return names.slice(names.length > 1 ? 1 : 0).some((name) => WRITE_VERB.test(name));
}

/** `/documents/search`, which takes a `POST` only because the question is long. */
function isAddressOfRead(address: Node | undefined): boolean {
  const parts = address?.type === 'TemplateLiteral' ? address.quasis.map(({ value }) => value.raw) : [];
  const text = address?.type === 'Literal' ? String(address.value) : parts.join('*');
  return /\/(?:list|search|query|lookup|preview|(?:get|list|search|find|check)[-_][\w-]+)\/?(?:\?|$)/.test(text);
}

/** Whether a result's call is made to change something. A wrapper is judged by the work that it is given. */
export function isWrite({ purpose, origin }: ResultValue): boolean {
  if (purpose || origin?.type !== 'CallExpression') return purpose === 'write';
  const [first] = origin.arguments;
  const work = isFunction(first) ? soleExpressionOf(first) : first;
  return isNamedAsWrite(origin) || (work !== undefined && isNamedAsWrite(work));
}

/** Whether a result's call is made only for its answer: a read, or a check that is done at once. */
export function isRead({ purpose, origin }: ResultValue): boolean {
  if (purpose || origin?.type !== 'CallExpression') return purpose === 'read';
  return (
    origin.parent.type !== 'AwaitExpression' &&
    /^(?:validate|check|parse)(?:[A-Z]|$)/.test(lastNameOf(origin.callee) ?? '')
  );
}

/** A call that only waits or reads, though nobody takes what it gives. */
export function isNamedAsHarmless(name: string): boolean {
  return /^(?:sleep|delay|wait|pause|tick|load|reload|fetch|refetch|refresh|get|invalidate|revalidate|log|track|show)/.test(
    name,
  );
}

/** A function of the project that only logs or counts: `sendDebugLog` or `trackVisit`, but not `logOut`. */
export function isTelemetry({ purpose, origin }: ResultValue): boolean {
  const name = !purpose && origin?.type === 'CallExpression' ? lastNameOf(origin.callee) : undefined;
  return /^(?:log(?!In|Out|On|Off)|track)(?:[A-Z]|$)|^(?:send|post|record|emit|report)\w*(?:Log|Metric|Telemetry)s?$/.test(
    name ?? '',
  );
}

/** `bus.disconnect()`, `pool.shutdown()` or `cache.set(…)`, after whose failure there is nothing else to do. */
export function isHousekeeping({ purpose, origin }: ResultValue): boolean {
  const path = !purpose && origin?.type === 'CallExpression' ? pathOf(origin.callee) : '';
  return /\.(?:disconnect|shutdown|dispose)$|(?:^|\.)cache\.set$/.test(path);
}

/** A URL, or the name of a file, that has to do with sending measurements. */
export function mentionsTelemetry(text: string): boolean {
  return /telemetry|analytics|\btraces\b|beacon/i.test(text);
}

/** The source of a URL that gives a CSRF token, or tells who is signed in. */
export function mentionsSession(text: string): boolean {
  return /csrf|\/session\W*$/i.test(text);
}

export function isSignOutAddress(address: string): boolean {
  return /\/(?:log|sign)-?out\/?$/i.test(address);
}

/** A URL that asks for cached pages to be made again. */
export function isNamedAsCacheRefresh(address: string): boolean {
  return /\/revalidate(?:[/?]|$)/.test(address);
}

/** A library's method that sends the browser elsewhere, such as `stripe.redirectToCheckout(…)`. */
export function leavesPage({ origin, definedIn }: ResultValue): boolean {
  return (
    !definedIn &&
    origin?.type === 'CallExpression' &&
    /\.(?:redirectTo[A-Z]\w*|signInWithOAuth)$/.test(pathOf(origin.callee))
  );
}

/** A call that starts or renews a session, or adds an account to it: `auth.verifyOtp` or `signIn.social`. */
export function isNamedAsSignIn(path: string): boolean {
  return /(?:^|\.)(?:signIn(?:\.?\w+)?|verifyOtp|link(?:Social|Identity)|(?:exchangeCodeFor|set|refresh)Session)$/.test(
    path,
  );
}

export function isNamedAsSignOut(path: string): boolean {
  return /(?:^|\.)signOut$/.test(path);
}

/** `getSession` or `client.auth.getUser`. */
export function isNamedAsSessionLookUp(path: string): boolean {
  return /(?:^|\.)get(?:Session|User|Claims)$/.test(path);
}

/** `redirect(…)`, `router.push(…)`, `location.reload()` or `location.href = …`. */
export function isNavigation(node: Node): boolean {
  if (node.type === 'AssignmentExpression') return /^window\.location$|(?:^|\.)location\.href$/.test(pathOf(node.left));
  const path = node.type === 'CallExpression' ? pathOf(node.callee) : '';
  return /(?:^|\.)(?:redirect\w*|navigate(?:To)?|goto|invalidateAll|(?:router|location)\.(?:push|replace|assign|reload|refresh))$/.test(
    path,
  );
}

/** An update of nothing but when something was last used: `update({ last_seen_at: now })`. */
export function onlyMarksUse({ origin }: ResultValue): boolean {
  let link = origin;
  while (
    link?.type === 'CallExpression' &&
    link.callee.type === 'MemberExpression' &&
    lastNameOf(link.callee) !== 'update'
  )
    link = innermost(link.callee.object);
  const [row] = link?.type === 'CallExpression' && lastNameOf(link.callee) === 'update' ? link.arguments : [];
  const keys =
    row?.type === 'ObjectExpression' ? row.properties.map((each) => each.type === 'Property' && keyOf(each)) : [];
  return (
    keys.length > 0 &&
    keys.every((key) => key && /^last_?(?:used|seen|viewed|active|accessed|login)(?:_?at)?$/i.test(key))
  );
}
