// Guesses at what a single name means. Callers ask what is known first.
import type { ResultValue } from '../../model/abstract-values.js';
import type { Node } from '../../syntax/ast.js';
import { lastNameOf } from '../../syntax/calls.js';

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

/** `response.ok` or `reply.success`. */
export function isNamedAsSuccessFlag(node: Node): boolean {
  return node.type === 'MemberExpression' && /^(?:ok|success)$/.test(lastNameOf(node) ?? '');
}

/** Keys by which a parsed body says that the request failed. */
export function isOutcomeKey(key: string): boolean {
  return /err|^(?:ok|success|status|status_?code|code|message|detail|valid|failed)$/i.test(key);
}

/** The words by which a field such as `type` or `result` tells the outcome. */
export function isOutcomeWord(word: unknown): boolean {
  return typeof word === 'string' && /^(?:ok|success|error|fail(?:ed|ure)?)$/i.test(word);
}

/** A name or URL that asks more of a server than whether it answers: `fileExists` or `/health`. */
export function asksForSuccess(name: string): boolean {
  return /exist|valid|health|broken|found/i.test(name);
}

/** A variable or function that gives a `data:` or `blob:` URL, which no server answers. */
export function isNamedAsLocalUrl(name: string): boolean {
  return /(?:data|blob|object|file|local|image)_?ur[il]|base64|^uri$|^webPath$/i.test(name);
}

/** The URL of a font, a picture or WebAssembly, whose decoder refuses an error page. */
export function isNamedAsDecodedAsset(address: string): boolean {
  return /\.(?:[ot]tf|woff2?|wasm|png|jpe?g|webp|svg)$/.test(address);
}

/** A schema's method, a parser of a whole reply, or a type guard. */
export function isValidator(name: string): boolean {
  return /^(?:(?:safeP|p)arse(?:Async)?|parse\w*(?:Response|Reply|Result|Body)|decode\w*|deserialize|is[A-Z]\w*)$/.test(
    name,
  );
}

export function isNamedAsSchema(name: string): boolean {
  return /schema$/i.test(name);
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

export function isNamedAsHook(name: string): boolean {
  return /^use[A-Z]/.test(name);
}

/** Nuxt's hooks that run a loader, and keep what it throws in their own `error`. */
export function isNamedAsDataHook(name: string): boolean {
  return /^use(?:Lazy)?AsyncData$/.test(name);
}

/** An option whose callback a library runs, taking a throw for a failure. */
export function isNamedAsQueryFunction(name: string): boolean {
  return /^(?:query|mutation)Fn$/.test(name);
}

/** A hook whose callback runs by itself, and not because the user did something. */
export function isNamedAsEffect(name: string): boolean {
  return /^(?:use(?:Layout)?Effect|onMount(?:ed)?)$/.test(name);
}

/** A hook whose callback tidies up after a component. */
export function isNamedAsUnmountHook(name: string): boolean {
  return /^(?:on(?:BeforeUnmount|Unmounted|ScopeDispose|Destroy|Cleanup)|useUnmount)$/.test(name);
}
