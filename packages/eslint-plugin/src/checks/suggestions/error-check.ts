import { type Edit, insertAt } from '../../edits/edit.js';
import { styleOf } from '../../edits/style.js';
import { awaited } from '../../model/abstract-values.js';
import { isIndex, keyFor, type Shape } from '../../model/shapes.js';
import { recognizerOf } from '../../recognition/recognizer.js';
import type { Context, Node, SourceCode } from '../../syntax/ast.js';
import { indentationAt, opensLine } from '../../syntax/lines.js';
import { isUnusedName } from '../../syntax/references.js';
import { isInStatementList } from '../../syntax/roots.js';
import { innermost } from '../../syntax/transparent.js';
import type { Fault, LostError } from '../faults.js';
import { guardOfError, guardOfWhole, mustStayWhole } from './guard-text.js';

/** Edits that bind the lost error, where it has no name, and leave if it is set. */
export function leaveIfSet({ site, dropped, result }: LostError, context: Context): Edit[] | undefined {
  const { sourceCode } = context;
  // A call that is not awaited may turn out to be asynchronous.
  if (dropped) return innermost(dropped).type === 'AwaitExpression' ? bindDropped(dropped, '', context) : undefined;
  const statement = site && statementBinding(site.target);
  if (!site || !statement) return undefined;

  const { target, error, whole } = site;
  const place = { at: statement, result, sourceCode };
  if (whole) return checkAfter(statement, guardOfWhole(whole.name, place), sourceCode);
  if (error) return checkAfter(statement, guardOfError(error.name, place), sourceCode);

  if (statement.type !== 'VariableDeclaration' || mustStayWhole(result)) return undefined;
  const name = freshName(target, result.shape, sourceCode);
  const binding = addToPattern(target, name, result.shape, sourceCode);
  const check = checkAfter(statement, guardOfError(name, place), sourceCode);
  return binding && check && [binding, ...check];
}

/** The same for a promise that floats. */
export function awaitAndCheck({ expression, how }: Fault<'floating'>, context: Context): Edit[] | undefined {
  const isCall = expression && innermost(expression).type === 'CallExpression';
  return isCall && how === 'statement' ? bindDropped(expression, 'await ', context) : undefined;
}

function statementBinding(target: Node): Node | undefined {
  let outer = target;
  while (outer.parent?.type === 'ArrayPattern') outer = outer.parent;
  const isBound = outer.parent?.type === 'VariableDeclarator' || outer.parent?.type === 'AssignmentExpression';
  const statement = isBound ? outer.parent?.parent : undefined;
  if (statement?.type === 'VariableDeclaration') return isInStatementList(statement) ? statement : undefined;
  return statement?.type === 'ExpressionStatement' ? statement : undefined;
}

function bindDropped(dropped: Node, operator: string, context: Context): Edit[] | undefined {
  const { sourceCode } = context;
  const statement = dropped.parent!;
  const evaluated = recognizerOf(context).resultValueOf(dropped);
  const result = evaluated && awaited(evaluated);
  if (result?.kind !== 'result') return undefined;
  if (statement.type !== 'ExpressionStatement' || statement.parent.type === 'SwitchCase') return undefined;

  const place = { at: statement, result, sourceCode };
  if (mustStayWhole(result)) {
    const name = ['result', 'outcome', `result${dropped.loc.start.line}`].find((each) =>
      isUnusedName(each, dropped, sourceCode),
    );
    return name
      ? checkAfter(statement, guardOfWhole(name, place), sourceCode, `const ${name} = ${operator}`)
      : undefined;
  }
  const name = freshName(dropped, result.shape, sourceCode);
  const key = keyFor('error', result.shape);
  const pattern = isIndex(key) ? `[${', '.repeat(Number(key))}${name}]` : `{ ${entry(key, name)} }`;
  return checkAfter(statement, guardOfError(name, place), sourceCode, `const ${pattern} = ${operator}`);
}

function addToPattern(pattern: Node, name: string, shape: Shape, sourceCode: SourceCode): Edit | undefined {
  const last = pattern.type === 'ObjectPattern' ? pattern.properties.at(-1) : undefined;
  if (last && shape.isObject)
    return insertAt(last.range[1], `, ${entry(shape.isTuple ? 'error' : keyFor('error', shape), name)}`);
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

function checkAfter(statement: Node, check: string | undefined, sourceCode: SourceCode, lead = ''): Edit[] | undefined {
  if (!check) return undefined;
  const { semicolon, eol } = styleOf(sourceCode);
  const close = (mark: string): string => (check.endsWith('}') ? check : check + mark);
  const [start, end] = statement.range;
  const ending = sourceCode.text[end - 1] === ';' ? '' : ';';

  if (!isInStatementList(statement))
    return [insertAt(start, `{ ${lead}`), insertAt(end, `${ending} ${close(semicolon)} }`)];
  const next = sourceCode.getTokenAfter(statement);
  const isAloneOnLine = opensLine(start, sourceCode.text) && next?.loc.start.line !== statement.loc.end.line;
  if (!isAloneOnLine) return [insertAt(start, lead), insertAt(end, `${ending} ${close(';')}`)];

  // A comment at the end of the line stays with its statement.
  const comment = sourceCode
    .getCommentsAfter(statement)
    .findLast(({ loc }) => loc.start.line === statement.loc.end.line);
  const line = eol + indentationAt(statement, sourceCode) + close(/^[[(`]/.test(next?.value ?? '') ? ';' : semicolon);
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
