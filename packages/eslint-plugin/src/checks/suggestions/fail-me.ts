import type { Edit } from '../../edits/edit.js';
import { importRuntime } from '../../edits/import.js';
import type { Context, Node } from '../../syntax/ast.js';
import { commentsBetween } from '../../syntax/comments.js';
import { rangeWithParentheses } from '../../syntax/parentheses.js';
import { encloses } from '../../syntax/ordered.js';
import type { ThrowingGuard } from '../idioms/throwing-guards.js';

/** Folds the guard into the declaration. None where a comment would be lost, or the runtime is out of reach. */
export function foldGuard(found: ThrowingGuard, context: Context, importFrom?: string): Edit[] | undefined {
  const { declaration, init, guard, operator, failure } = found;
  const { sourceCode } = context;
  const runtime = importRuntime(context, declaration, ['failMe'], importFrom);
  const [start, end] = rangeWithParentheses(init, sourceCode);
  const isKept = (comment: Pick<Node, 'range'>): boolean => encloses(failure, comment as Node);
  const lost = commentsBetween(end, guard.range[1], sourceCode);
  if (!runtime.resolved || !lost.every(isKept)) return undefined;

  const isLoose =
    init.type === 'LogicalExpression'
      ? init.operator !== operator
      : /^(?:Conditional|Assignment|Yield|ArrowFunction|TSAs|TSSatisfies)Expression$/.test(init.type);
  const value = sourceCode.text.slice(start, end);
  const left = isLoose && start === init.range[0] ? `(${value})` : value;
  const next = sourceCode.getTokenAfter(guard);
  const needsSemicolon =
    sourceCode.text[declaration.range[1] - 1] === ';' ||
    sourceCode.text[guard.range[1] - 1] === ';' ||
    (next !== null &&
      (/^[[(`+\-/<]/.test(next.value) || (next.loc.start.line === guard.loc.end.line && next.value !== '}')));
  const text = `${left} ${operator} ${runtime.names.failMe}(${sourceCode.getText(failure)})${needsSemicolon ? ';' : ''}`;
  return [...runtime.edits, { range: [start, guard.range[1]], text }];
}
