import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { commentsBefore, commentsBeside, commentsBetween } from '../../syntax/comments.js';
import { encloses } from '../../syntax/ordered.js';
import type { TryCatch } from './plan.js';

/** A comment that switches a check off or on. */
export interface Directive {
  comment: TSESTree.Comment;
  /** The line that it is about; none for `eslint-disable` and `eslint-enable`, which cover a region. */
  line?: number;
  isTypeScript: boolean;
}

const DIRECTIVE = /^[\s/*]*(?:(@ts-(?:expect-error|ignore))|(?:es|ox)lint-(?:dis|en)able(-next-line|-line)?)(?![\w-])/;

export function isDirective(comment: TSESTree.Comment): boolean {
  return DIRECTIVE.test(comment.value);
}

/** The directives in the statement, and those just outside it that are about its first or last line. */
export function directivesOf(statement: TryCatch, sourceCode: SourceCode): Directive[] {
  const directives: Directive[] = [];
  const [from, to] = statement.range;
  const inside = commentsBetween(from, to, sourceCode);
  for (const comment of [...commentsBefore(from, sourceCode), ...inside, ...commentsBeside(to, sourceCode)]) {
    const match = DIRECTIVE.exec(comment.value);
    if (!match) continue;
    const [, typeScript, reach] = match;
    let line: number | undefined;
    if (typeScript) line = sourceCode.getTokenAfter(comment)?.loc.start.line;
    else if (reach) line = comment.loc.end.line + (reach === '-line' ? 0 : 1);

    const { start, end } = statement.loc;
    const applies = line === undefined ? encloses(statement, comment) : start.line <= line && line <= end.line;
    if (applies) directives.push({ comment, line, isTypeScript: !!typeScript });
  }
  return directives;
}

/** Whether a directive is about the statement in a way that would be unclear once it is cut in two. */
export function isPinned(statement: Node, directives: Directive[]): boolean {
  return directives.some(
    ({ line, comment }) =>
      (line === statement.loc.start.line ||
        (line === statement.loc.end.line && comment.range[0] > statement.range[1])) &&
      !/-line no-await-in-loop\s*(?:--.*)?$/.test(comment.value),
  );
}

/** Whether a directive is about one of the lines that the rewrite takes apart, and cannot follow its code. */
export function isStranded({ comment, line, isTypeScript }: Directive, { block, handler, loc }: TryCatch): boolean {
  if (line === undefined) return false;
  const sharesLineWithBrace = [block, handler.body].some(
    ({ body, loc: braces }) =>
      (line === braces.start.line && line === body[0]?.loc.start.line) ||
      (line === braces.end.line && line === body.at(-1)?.loc.end.line),
  );
  if (sharesLineWithBrace) return true;
  if (line === handler.loc.start.line) return isTypeScript;
  return line === loc.start.line && comment.loc.start.line === line;
}
