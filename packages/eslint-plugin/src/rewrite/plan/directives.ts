import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { commentsBefore, commentsBeside, commentsBetween } from '../../syntax/comments.js';
import { opensLine } from '../../syntax/lines.js';
import { encloses } from '../../syntax/ordered.js';
import type { TryCatch } from './plan.js';

/** A comment that switches a check off or on. */
export interface Directive {
  comment: TSESTree.Comment;
  /** The line that it is about; none for `eslint-disable` and `eslint-enable`, which cover a region. */
  line?: number;
  /** Another tool's directive may cover the whole statement that starts on its line. */
  tool: 'eslint' | 'typescript' | 'other';
}

const DIRECTIVE = /^[\s/*]*(?:(@ts-(?:expect-error|ignore))|(?:es|ox)lint-(?:dis|en)able(-next-line|-line)?)(?![\w-])/;
const OTHER_DIRECTIVE =
  /^[\s/*]*(?:(?:biome|deno-lint|deno-fmt|dprint|oxfmt|prettier|svelte)-ignore|(?:istanbul|c8|v8|node:coverage) ignore|tslint:|\$Flow[A-Z]|nosemgrep|NOSONAR)/;

export function isDirective(comment: TSESTree.Comment): boolean {
  return DIRECTIVE.test(comment.value) || OTHER_DIRECTIVE.test(comment.value);
}

/** The directives in the statement, and those just outside it that are about its first or last line. */
export function directivesOf(statement: TryCatch, sourceCode: SourceCode): Directive[] {
  const directives: Directive[] = [];
  const [from, to] = statement.range;
  const inside = commentsBetween(from, to, sourceCode);
  for (const comment of [...commentsBefore(from, sourceCode), ...inside, ...commentsBeside(to, sourceCode)]) {
    if (!isDirective(comment)) continue;
    const [own, typeScript, reach] = DIRECTIVE.exec(comment.value) ?? [];
    const tool = typeScript ? 'typescript' : own ? 'eslint' : 'other';
    const line = lineMeantBy(comment, tool, reach, sourceCode);
    const { start, end } = statement.loc;
    const applies = line === undefined ? encloses(statement, comment) : start.line <= line && line <= end.line;
    if (applies) directives.push({ comment, line, tool });
  }
  return directives;
}

function lineMeantBy(
  comment: TSESTree.Comment,
  tool: Directive['tool'],
  reach: string | undefined,
  sourceCode: SourceCode,
) {
  const { line } = comment.loc.end;
  if (tool === 'eslint') return reach ? line + (reach === '-line' ? 0 : 1) : undefined;
  if (tool === 'other' && /^[^\n]*?(?:-start|-end|ignore (?:start|stop))\b/.test(comment.value)) return undefined;
  if (tool === 'other' && !opensLine(comment.range[0], sourceCode.text)) return line;
  return sourceCode.getTokenAfter(comment)?.loc.start.line;
}

/** Whether a directive or a JSDoc type is about the statement in a way that would be unclear once it is cut in two. */
export function isPinned(
  statement: Node,
  { directives, sourceCode }: { directives: Directive[]; sourceCode: SourceCode },
): boolean {
  if (commentsBefore(statement.range[0], sourceCode).some(({ value }) => /@(?:type|satisfies)\b/.test(value)))
    return true;
  return directives.some(
    ({ line, comment }) =>
      (line === statement.loc.start.line ||
        (line === statement.loc.end.line && comment.range[0] > statement.range[1])) &&
      !/-line no-await-in-loop\s*(?:--.*)?$/.test(comment.value),
  );
}

/** Whether a directive is about one of the lines that the rewrite takes apart, and cannot follow its code. */
export function isStranded({ comment, line, tool }: Directive, { block, handler, loc }: TryCatch): boolean {
  if (line === undefined) return false;
  const sharesLineWithBrace = [block, handler.body].some(
    ({ body, loc: braces }) =>
      (line === braces.start.line && line === body[0]?.loc.start.line) ||
      (line === braces.end.line && line === body.at(-1)?.loc.end.line),
  );
  if (sharesLineWithBrace) return true;
  if (line === handler.loc.start.line) return tool !== 'eslint';
  return line === loc.start.line && (tool === 'other' || comment.loc.start.line === line);
}
