// Guesses, by names and wording, at what code tells its user or its caller.
import type { Node } from '../../syntax/ast.js';
import { isEmptyValue } from '../../syntax/empty.js';
import { isLoggerCall, pathOf } from '../../syntax/loggers.js';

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

/** A comment by which an author says that a failure does not matter. */
export function letsFailureGo(comment: string): boolean {
  const words =
    /(?<!\b(?:not|never|n't|no longer) (?:a |be )?)\b(?:best[- ]effort|fire[- ]and[- ]forget|non-?(?:fatal|critical))\b/i;
  return words.test(comment);
}
