import type { Edit } from '../../edits/edit.js';
import { importRuntime } from '../../edits/import.js';
import { styleOf } from '../../edits/style.js';
import type { Context, Node, SourceCode } from '../../syntax/ast.js';
import { memberAccessOn } from '../../syntax/calls.js';
import { commentsBetween } from '../../syntax/comments.js';
import { isTruthTested } from '../../syntax/conditions.js';
import { rangeWithParentheses } from '../../syntax/parentheses.js';
import { entriesOf } from '../../syntax/patterns.js';
import { isDereferenced, isOptionallyUsed, isPattern, targetOf } from '../../syntax/positions.js';
import { bindingOf, readsOf } from '../../syntax/references.js';
import { outermost } from '../../syntax/transparent.js';
import type { CaughtCast } from '../idioms/caught-casts.js';

/**
 * `(e as Error)` to `errorLike(e)`, whose fields may be `undefined`. The message gets a fallback unless the code allows
 * for that. No other field takes one, so there is no suggestion where one of those must be a string.
 */
export function readThroughErrorLike(found: CaughtCast, context: Context, importFrom?: string): Edit[] | undefined {
  const { cast, caught } = found;
  const { sourceCode } = context;
  const runtime = importRuntime(context, cast, ['errorLike'], importFrom);
  const range = rangeWithParentheses(cast, sourceCode);
  if (!runtime.resolved || commentsBetween(...range, sourceCode).length > 0) return undefined;

  const reads = fieldReadsOf(found, sourceCode);
  if (reads.some(({ field, node }) => field !== 'message' && mustBeString(node))) return undefined;
  const messages = reads.filter(({ field }) => field === 'message');
  const needsFallback = messages.length > 0 && !messages.some(({ node }) => allowsForMissing(node));
  const { quote } = styleOf(sourceCode);
  const fallback = needsFallback ? `, ${quote}Unknown error${quote}` : '';

  // `return(e as Error).name` needs a space once the parenthesis is gone.
  const gap = /[\w$]/.test(sourceCode.text[range[0] - 1] ?? '') ? ' ' : '';
  const call = { range, text: `${gap}${runtime.names.errorLike}(${caught.name}${fallback})` };
  return [...runtime.edits, call, ...withoutOptionalLink(cast, sourceCode)];
}

/** Where the fields are used: `(e as Error).name` itself, or each read of a variable that it is destructured into. */
function fieldReadsOf({ cast, field }: CaughtCast, sourceCode: SourceCode): { field?: string; node: Node }[] {
  const pattern = targetOf(cast);
  if (!isPattern(pattern)) return [{ field, node: memberAccessOn(cast)! }];
  return entriesOf(pattern).flatMap(([key, target]) => {
    const binding = target.type === 'Identifier' ? bindingOf(target, sourceCode) : undefined;
    return (binding ? readsOf(binding) : []).map((node) => ({ field: key, node }));
  });
}

function mustBeString(node: Node): boolean {
  const { parent } = outermost(node);
  const isJoined =
    parent?.type === 'TemplateLiteral' || (parent?.type === 'BinaryExpression' && parent.operator === '+');
  return isJoined || isDereferenced(node);
}

function allowsForMissing(node: Node): boolean {
  const outer = outermost(node);
  const { parent } = outer;
  if (parent?.type === 'BinaryExpression') return /^[!=]==?$/.test(parent.operator);
  return (
    (parent?.type === 'LogicalExpression' && parent.left === outer) || isOptionallyUsed(node) || isTruthTested(node)
  );
}

/** `errorLike` always gives an object, so a `?.` after it would be the next linter's complaint. */
function withoutOptionalLink(cast: Node, sourceCode: SourceCode): Edit[] {
  const member = memberAccessOn(cast);
  const link = member?.optional ? sourceCode.getTokenAfter(cast, ({ value }) => value === '?.') : null;
  return link ? [{ range: [...link.range], text: member!.computed ? '' : '.' }] : [];
}
