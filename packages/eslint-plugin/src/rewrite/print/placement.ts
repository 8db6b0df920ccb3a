import { type Edit, insertAt } from '../../edits/edit.js';
import { indentUnitOf, styleOf } from '../../edits/style.js';
import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { indentationAt, opensLine } from '../../syntax/lines.js';
import { memoize } from '../../syntax/memoize.js';
import { keepsFinally, type Plan, type TryCatch } from '../plan/plan.js';
import { siblingsOf } from '../plan/surroundings.js';
import { continuesLine } from './draft.js';
import { isComment } from './excerpt.js';

/** Where the new statements go. */
export interface Placement {
  indent: string;
  /** `;` where the code that follows would otherwise run on from the last new statement. */
  lastSemicolon: string;
  edits(text: string): Edit[];
}

/** One level of indentation, as the statement itself uses it. */
export function stepOf({ block }: TryCatch, sourceCode: SourceCode): string {
  const [outer, inner] = [indentationAt(block, sourceCode), indentationAt(block.body[0]!, sourceCode)];
  return inner.length > outer.length && inner.startsWith(outer) ? inner.slice(outer.length) : indentUnitOf(sourceCode);
}

export function placementOf(plan: Plan, sourceCode: SourceCode): Placement {
  const { statement } = plan;
  const { eol } = styleOf(sourceCode);
  const { block, handler, parent } = statement;
  const own = indentationAt(statement, sourceCode);
  const inBraces = (range: Edit['range'], indent: string, lead = '', trail = ''): Placement => ({
    indent: indent + stepOf(statement, sourceCode),
    lastSemicolon: '',
    edits: (text) => [{ range, text: `${lead}{${eol}${text}${eol}${indent}}${trail}` }],
  });

  if (keepsFinally(plan)) return inBraces([block.range[0], handler.range[1]], own);
  const next = sourceCode.getTokenAfter(statement);
  if (!siblingsOf(statement)) {
    const previous = sourceCode.getTokenBefore(statement, { includeComments: true })!;
    if (isComment(previous)) return inBraces(statement.range, own);
    const indent = indentationAt(headOf(statement, previous), sourceCode);
    // The new closing brace sits by an `else` as the old one sat by `catch`.
    const joinsElse =
      next?.value === 'else' &&
      parent.type === 'IfStatement' &&
      !opensLine(handler.range[0], sourceCode.text) &&
      sourceCode.getCommentsBefore(next).length === 0;
    return inBraces(
      [previous.range[1], joinsElse ? next.range[0] : statement.range[1]],
      indent,
      ' ',
      joinsElse ? ' ' : '',
    );
  }
  if (continuesLine(plan.before[0], sourceCode)) return inBraces(statement.range, own);

  const sharesLine = next?.loc.start.line === statement.loc.end.line;
  const restOfLine = sourceCode.getTokenAfter(statement, { includeComments: true })?.loc.start.line;
  const caseBraces = parent.type === 'SwitchCase' ? bracesFor(parent, sourceCode) : [];
  return {
    indent: own,
    lastSemicolon: continuesLine(next, sourceCode) || (sharesLine && next.value !== '}') ? ';' : '',
    edits: (text) => {
      // A line comment at the end would swallow whatever stood after the closing brace.
      const mustBreak = restOfLine === statement.loc.end.line && text.slice(text.lastIndexOf('\n') + 1).includes('//');
      return [{ range: statement.range, text: text.slice(own.length) + (mustBreak ? eol + own : '') }, ...caseBraces];
    },
  };
}

/** The `if`, `else`, loop or label that opens the line on which a closing brace should align. */
function headOf(statement: Node, previous: TSESTree.Token): Node | TSESTree.Token {
  return previous.value === ')' ? statement.parent! : previous;
}

/** A `case` that declares nothing yet gets braces, so that the new names are not shared with the other cases. */
const bracesFor = memoize((clause: TSESTree.SwitchCase, sourceCode: SourceCode): Edit[] => {
  const { consequent } = clause;
  const declares = (node: Node): boolean => /Declaration$/.test(node.type) || node.type === 'LabeledStatement';
  if (consequent.some(declares) || !opensLine(consequent[0]!.range[0], sourceCode.text)) return [];

  const colon = sourceCode.getTokenBefore(consequent[0]!)!;
  const trailing = sourceCode.getCommentsAfter(clause).filter(({ loc }) => loc.start.line === clause.loc.end.line);
  const closing = `${styleOf(sourceCode).eol}${indentationAt(clause, sourceCode)}}`;
  return [insertAt(colon.range[1], ' {'), insertAt((trailing.at(-1) ?? clause).range[1], closing)];
});

/** Removes statements and the lines that they leave empty. */
export function removeStatements(statements: Node[], sourceCode: SourceCode): Edit[] {
  const runs: { first: Node; last: Node }[] = [];
  for (const statement of [...statements].sort((a, b) => a.range[0] - b.range[0])) {
    const run = runs.at(-1);
    if (run && !sourceCode.text.slice(run.last.range[1], statement.range[0]).trim()) run.last = statement;
    else runs.push({ first: statement, last: statement });
  }
  return runs.map(({ first, last }) => {
    const previous = sourceCode.getTokenBefore(first, { includeComments: true });
    const next = sourceCode.getTokenAfter(last, { includeComments: true })!;
    // A blank line that set a group of declarations apart stays with the rest of the group.
    const endsGroup =
      previous?.loc.end.line === first.loc.start.line - 1 &&
      next.loc.start.line > last.loc.end.line + 1 &&
      previous.type !== 'Line' &&
      previous.value !== '{';
    return { range: endsGroup ? [previous.range[1], last.range[1]] : [first.range[0], next.range[0]], text: '' };
  });
}
