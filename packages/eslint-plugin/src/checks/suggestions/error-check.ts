import { type Edit, insertAt } from '../../edits/edit.js';
import { styleOf } from '../../edits/style.js';
import { isIndex, keyFor, type Shape, spellPart } from '../../model/shapes.js';
import type { Node, SourceCode } from '../../syntax/ast.js';
import { indentationAt, opensLine } from '../../syntax/lines.js';
import { isUnusedName } from '../../syntax/references.js';
import { isInStatementList } from '../../syntax/roots.js';
import { innermost } from '../../syntax/transparent.js';
import type { LostError } from '../faults.js';

/** Edits that bind the lost error, where it has no name, and throw it if it is set. */
export function throwIfSet({ site, dropped, shape }: LostError, sourceCode: SourceCode): Edit[] | undefined {
  if (dropped) return bindDropped(dropped, shape, sourceCode);
  const statement = site && statementBinding(site.target);
  if (!site || !statement) return undefined;

  const { target, error, whole } = site;
  const named = error?.name ?? (whole && spellPart(whole.name, 'error', shape));
  if (named) return checkAfter(statement, named, sourceCode);

  if (statement.type !== 'VariableDeclaration') return undefined;
  const name = freshName(target, shape, sourceCode);
  const binding = addToPattern(target, name, shape, sourceCode);
  return binding && [binding, ...checkAfter(statement, name, sourceCode)];
}

function statementBinding(target: Node): Node | undefined {
  let outer = target;
  while (outer.parent?.type === 'ArrayPattern') outer = outer.parent;
  const isBound = outer.parent?.type === 'VariableDeclarator' || outer.parent?.type === 'AssignmentExpression';
  const statement = isBound ? outer.parent?.parent : undefined;
  if (statement?.type === 'VariableDeclaration') return isInStatementList(statement) ? statement : undefined;
  return statement?.type === 'ExpressionStatement' ? statement : undefined;
}

function bindDropped(dropped: Node, shape: Shape, sourceCode: SourceCode): Edit[] | undefined {
  const statement = dropped.parent!;
  // An unawaited call may turn out to be asynchronous.
  if (statement.type !== 'ExpressionStatement' || statement.parent.type === 'SwitchCase') return undefined;
  if (innermost(dropped).type !== 'AwaitExpression') return undefined;

  const name = freshName(dropped, shape, sourceCode);
  const key = keyFor('error', shape);
  const pattern = isIndex(key) ? `[${', '.repeat(Number(key))}${name}]` : `{ ${entry(key, name)} }`;
  return checkAfter(statement, name, sourceCode, `const ${pattern} = `);
}

function addToPattern(pattern: Node, name: string, shape: Shape, sourceCode: SourceCode): Edit | undefined {
  const last = pattern.type === 'ObjectPattern' ? pattern.properties.at(-1) : undefined;
  if (last && shape.isObject) return insertAt(last.range[1], `, ${entry('error', name)}`);
  if (pattern.type !== 'ArrayPattern') return undefined;

  const index = Number(keyFor('error', shape));
  if (index === 0) return insertAt(pattern.range[0] + 1, name);
  const [first, ...rest] = pattern.elements;
  if (!first) return undefined;
  return rest.length === 0
    ? insertAt(first.range[1], `, ${name}`)
    : insertAt(sourceCode.getTokenAfter(first)!.range[1], ` ${name}`);
}

function entry(key: string, name: string): string {
  return key === name ? name : `${key}: ${name}`;
}

function checkAfter(statement: Node, error: string, sourceCode: SourceCode, lead = ''): Edit[] {
  const { semicolon, eol } = styleOf(sourceCode);
  const [start, end] = statement.range;
  const check = `if (${error}) throw ${error}`;
  const ending = sourceCode.text[end - 1] === ';' ? '' : ';';

  if (!isInStatementList(statement))
    return [insertAt(start, `{ ${lead}`), insertAt(end, `${ending} ${check}${semicolon} }`)];
  const next = sourceCode.getTokenAfter(statement);
  const isAloneOnLine = opensLine(start, sourceCode.text) && next?.loc.start.line !== statement.loc.end.line;
  if (!isAloneOnLine) return [insertAt(start, lead), insertAt(end, `${ending} ${check};`)];

  // A comment at the end of the line stays with its statement.
  const comment = sourceCode
    .getCommentsAfter(statement)
    .findLast(({ loc }) => loc.start.line === statement.loc.end.line);
  const line =
    eol + indentationAt(statement, sourceCode) + check + (/^[[(`]/.test(next?.value ?? '') ? ';' : semicolon);
  return [insertAt(start, lead), insertAt(comment?.range[1] ?? end, line)];
}

function freshName(at: Node, { isTuple }: Shape, sourceCode: SourceCode): string {
  const isFree = (name: string): boolean => isUnusedName(name, at, sourceCode);
  const plain = (isTuple ? ['err', 'error'] : ['error', 'err']).find(isFree);
  if (plain) return plain;
  // Counting from the line keeps this quick in a function with thousands of numbered errors.
  let number = isFree('err2') ? 2 : at.loc.start.line;
  while (!isFree(`err${number}`)) number *= 10;
  return `err${number}`;
}
