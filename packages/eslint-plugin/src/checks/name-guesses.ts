// Every guess that the checks make from a name. Callers ask what is known first.
import { relative } from 'node:path';
import type { ResultValue } from '../model/abstract-values.js';
import type { Context, Node } from '../syntax/ast.js';
import { callTaking, chainRootOf, lastNameOf } from '../syntax/calls.js';
import { presenceTestOf } from '../syntax/conditions.js';
import { isEmptyValue } from '../syntax/empty.js';
import { isFunction } from '../syntax/functions.js';
import { isLoggerCall, pathOf } from '../syntax/loggers.js';
import { soleExpressionOf } from '../syntax/returns.js';
import { innermost } from '../syntax/transparent.js';

const TEST_PATH =
  /(?:^|[\\/._-])(?:tests?|spec|e2e|cy)\.\w+$|(?:^|[\\/])(?:tests?|specs?|e2e|cypress|playwright|__(?:tests|mocks)__|test-(?:utils|helpers))[\\/]/;
/** `app/api/webhooks/test/route.ts` serves a URL that ends in `test`. */
const ROUTE_PATH = /(?:^|[\\/])(?:(?:route|page|layout)\.|\+)[\w.@]+$/;

/** The folders above the project do not count. */
export function isTestFile({ cwd, filename }: Context): boolean {
  const path = relative(cwd, filename);
  return TEST_PATH.test(path) && (!ROUTE_PATH.test(path) || /\.(?:test|spec)\./.test(path));
}

const ASSERTION = /^(?:assert|expect|invariant|ensure|must|check|require|verify|validate|should)(?:[A-Z]|$)/;

/** `assert(row)`, `assert.ok(row)` or `expect(row)`: a call that is there to throw. */
export function isAsserted(value: Node): boolean {
  const callee = callTaking(presenceTestOf(value).condition)?.callee;
  return callee !== undefined && [callee, chainRootOf(callee)].some((part) => ASSERTION.test(lastNameOf(part) ?? ''));
}

const WRITE_VERB =
  /^(?:insert|upsert|update|delete|remove|create|save|store|write|add|put|patch|post|upload|send|archive|cancel|restore|mutateAsync)(?:[A-Z_]|$)|^(?:POST|PUT|PATCH|DELETE)$/;

/** Whether some step of a call's chain is named as a change: `db.from('a').update(row).eq('id', id)`. */
export function isNamedAsWrite(node: Node): boolean {
  const call = innermost(node);
  if (call.type !== 'CallExpression') return false;
  const names = pathOf(call.callee).split('.');
  // In `createClient().from('a').select()` the first name only makes the client.
  return names.slice(names.length > 1 ? 1 : 0).some((name) => WRITE_VERB.test(name));
}

/** Whether a result's call is made to change something. A wrapper is judged by the work that it is given. */
export function isWrite({ purpose, origin }: ResultValue): boolean {
  if (purpose || origin?.type !== 'CallExpression') return purpose === 'write';
  const [first] = origin.arguments;
  const work = isFunction(first) ? soleExpressionOf(first) : first;
  return isNamedAsWrite(origin) || (work !== undefined && isNamedAsWrite(work));
}

const NOTICE = /^(?:toast|alert|showToast|set(?:Status|State|Message|Notice))$/;
const GOOD_NEWS = /\b(?:success(?:ful(?:ly)?)?|saved|updated|created|deleted|removed|sent)\b/i;
const BAD_NEWS = /\b(?:not?|fail\w*|error|destructive|danger|warn\w*|but)\b|n't/i;

/** Text that a file must hold to announce a success. */
export const SUCCESS_HINT = /success|saved|toast\(|alert\(|setStatus\(/i;

/** `toast.success(…)`, `setSuccess(true)` or `alert('Saved')`. */
export function announcesSuccess(node: Node): boolean {
  if (node.type !== 'CallExpression') return false;
  const path = pathOf(node.callee);
  const [first] = node.arguments;
  if (NOTICE.test(path)) return GOOD_NEWS.test(wordsIn(first)) && !BAD_NEWS.test(wordsIn(first));
  if (/\.success$|(?:^|\.)(?:on|show|notify|toast)Success\w*$/.test(path)) return true;
  return /^set(?:Is|Show)?(?:Success|Saved)\w*$/.test(path) && first?.type === 'Literal' && !!first.value;
}

/** The text of a string, or of the strings in an object of options. */
function wordsIn(node: Node | undefined): string {
  if (node?.type === 'TemplateLiteral') return node.quasis.map(({ value }) => value.raw).join(' ');
  if (node?.type !== 'ObjectExpression') return node?.type === 'Literal' ? String(node.value) : '';
  return node.properties.map((entry) => (entry.type === 'Property' ? wordsIn(entry.value) : '')).join(' ');
}

/** `toast.error(…)`, `setError(…)` or `alert(…)`: the user is told of a failure. */
export function showsFailure(node: Node): boolean {
  if (node.type !== 'CallExpression' || isLoggerCall(node)) return false;
  const [first] = node.arguments;
  if (NOTICE.test(pathOf(node.callee)) && BAD_NEWS.test(wordsIn(first))) return true;
  // `setError(null)` clears the last one.
  if (!first || isEmptyValue(first) || (first.type === 'Literal' && !first.value)) return false;
  return /\.error$|(?:^|\.)(?:alert|(?:set|show|notify|toast)\w*(?:Error|Failure|Problem)\w*)$/.test(
    pathOf(node.callee),
  );
}

/** `Ok(…)` or `Err(…)`, whose outcome its author knows. */
export function isLiteralResult({ origin }: ResultValue): boolean {
  return origin?.type === 'CallExpression' && /^(?:[oO]k|[eE]rr)$/.test(lastNameOf(origin.callee) ?? '');
}

const STALE = /^(?:is|has|was|did)?(?:abort|cancel|unmount|stale|outdated|obsolete|superseded|dispos|destroy|ignore)/i;
const CURRENT = /^(?:is|still)?(?:mounted|alive|current|latest)(?:ref)?$/i;

/** The value of a flag of this name once its work is no longer wanted. */
export function staleValueByName(name: string): boolean | undefined {
  if (STALE.test(name) && /(?:ed|stale|obsolete|ignore|cancel|abort)(?:ref)?$/i.test(name)) return true;
  return CURRENT.test(name) ? false : undefined;
}

export function isNamedAsLimit(text: string): boolean {
  return /limit|max|quota|cap\b|allow|threshold/i.test(text);
}

/** A predicate that may well be true of no error at all: `isNil(err)`, unlike `isTimeout(err)`. */
export function mayTestForNothing(predicate: string): boolean {
  return /nil|null|undefined|empty|ok\b|success|none/i.test(predicate);
}

/** Calls by which a framework's redirect is recognised, or sent on its way. */
export function isRedirectHandler(name: string): boolean {
  return /rethrow|^is\w*(?:Redirect|NotFound|Response|HttpError|RouterError)/i.test(name);
}

/** Calls that give a result's value, and throw its error as it is. */
export function isUnwrapper(name: string): boolean {
  return name === 'unwrap';
}

/** Keys by which a parsed body says that the request failed. */
export function isOutcomeKey(key: string): boolean {
  return /err|^(?:ok|success|status|status_?code|code|message|detail|valid|failed)$/i.test(key);
}

/** A variable that holds a `data:` or `blob:` URL, which no server answers. */
export function isNamedAsLocalUrl(name: string): boolean {
  return /(?:data|blob|object|file|local|image)_?ur[il]|base64|^uri$/i.test(name);
}

/** What a function returns to say no: `false`, `Err(…)`, `{ error }`, `{ ok: false }` or a status of 400 and up. */
export function isRefusalText(text: string): boolean {
  return /^false$|^(?:Err|err|fail|\w*[eE]rror\w*)\(|[{,]\s*error\s*(?:[,}]|:(?!\s*(?:null|undefined)))|\b(?:ok|success|allowed|valid)\s*:\s*false|\bstatus(?::\s*|\()[45]\d\d/.test(
    text,
  );
}

/** What a function returns to say yes. */
export function isPermissionText(text: string): boolean {
  return /^true$|\b(?:allowed|valid|available)\s*:\s*true/.test(text);
}

/** A schema's method, or a type guard. */
export function isValidator(name: string): boolean {
  return /^(?:(?:safeP|p)arse(?:Async)?|decode\w*|is[A-Z]\w*)$/.test(name);
}

/** Keys that an error is likelier to have than a value. */
export function isKeyOfErrors(key: string): boolean {
  return /^(?:message|stack|cause|code|reason|status(?:Code)?|response|errors|issues|details|_tag)$/.test(key);
}

/** `fail(err)`, `reject(err)` or `Err(err)`. */
export function isNamedAsFailing(name: string): boolean {
  return /^(?:fail|reject|Err|(?:handle|report|on)Error)$/.test(name);
}

/** A call that leaves a page: `redirect(…)` or `notFound()`. */
export function isNamedAsLeaving(name: string): boolean {
  return /^(?:redirect|notFound|forbidden|unauthorized|error)$/.test(name);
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
