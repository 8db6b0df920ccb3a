import { recognizerOf } from '../../recognition/recognizer.js';
import type { Context, Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { childrenOf } from '../../syntax/children.js';
import { isEmptyValue, isNull } from '../../syntax/empty.js';
import { perFile } from '../../syntax/per-file.js';
import { bindingOf, isGlobal, isReassigned, readsOf } from '../../syntax/references.js';
import { encloses } from '../../syntax/ordered.js';
import { isInStatementList } from '../../syntax/roots.js';
import { innermost } from '../../syntax/transparent.js';

/** `const x = init; if (!x) throw new Error(…);` */
export interface ThrowingGuard {
  readonly name: string;
  readonly declaration: TSESTree.VariableDeclaration;
  readonly init: Node;
  readonly guard: TSESTree.IfStatement;
  /** The operator that fails for the very values that the guard does. */
  readonly operator: '||' | '??';
  /** What to give `failMe`: the message where that makes the same error, or else the error. */
  readonly failure: Node;
  /** Whether nothing can tell the rewrite from the original. */
  readonly isExact: boolean;
}

const ERROR_CLASS = /^(?:Eval|Range|Reference|Syntax|Type|URI|Aggregate)?Error$/;

export function throwingGuardOf(guard: TSESTree.IfStatement, context: Context): ThrowingGuard | undefined {
  const { sourceCode } = context;
  const { consequent, alternate, test } = guard;
  const only = consequent.type === 'BlockStatement' && consequent.body.length === 1 ? consequent.body[0] : consequent;
  const created = only?.type === 'ThrowStatement' && !alternate ? only.argument : undefined;
  if (created?.type !== 'NewExpression') return undefined;

  const declaration = statementBefore(guard, sourceCode);
  if (declaration?.type !== 'VariableDeclaration' || !/^(?:const|let)$/.test(declaration.kind)) return undefined;
  const { id, init } = declaration.declarations.at(-1)!;
  if (id.type !== 'Identifier' || !init) return undefined;
  const operator = operatorOf(test, id.name, sourceCode);
  const binding = operator && bindingOf(id, sourceCode);
  if (!operator || !binding) return undefined;

  // The error could not mention the variable from inside its initialiser, and a tested result is another rule's.
  const reads = readsOf(binding);
  if (reads.some((read) => encloses(created, read)) || recognizerOf(context).resultValueOf(init)) return undefined;

  // `failMe` wraps what is not an Error, and only a built-in class is sure to make one.
  const { callee, arguments: given } = created;
  const builtIn =
    callee.type === 'Identifier' && ERROR_CLASS.test(callee.name) && isGlobal(callee, sourceCode) && callee.name;
  const message = builtIn === 'Error' && given.length === 1 && isText(given[0]!) ? given[0] : undefined;
  // After the rewrite a failure leaves the variable uninitialised, which a closure made earlier could see.
  const isReadEarly = reads.some((read) => isReachableEarly(read, guard, sourceCode));
  // `let x = a ?? failMe()` no longer admits the `undefined` that later code may assign.
  const mayChangeType = /\.[cm]?tsx?$/.test(context.filename) && !id.typeAnnotation && isReassigned(binding);
  const isExact = !!builtIn && !isReadEarly && !isNamedByDeclaration(init) && !mayChangeType;
  return { name: id.name, declaration, init, guard, operator, failure: message ?? created, isExact };
}

const previousOf = perFile(() => new Map<Node, Node | undefined>());

function statementBefore(statement: Node, sourceCode: SourceCode): Node | undefined {
  const previous = previousOf(sourceCode);
  if (!previous.has(statement)) {
    childrenOf(statement.parent!, sourceCode).forEach((child, index, all) => previous.set(child, all[index - 1]));
  }
  return isInStatementList(statement) ? previous.get(statement) : undefined;
}

function operatorOf(test: Node, name: string, sourceCode: SourceCode): '||' | '??' | undefined {
  const isSubject = (node: Node): boolean => node.type === 'Identifier' && node.name === name;
  const comparedWith = (node: Node, operator: string): Node | undefined => {
    if (node.type !== 'BinaryExpression' || node.operator !== operator) return undefined;
    const other = isSubject(node.left) ? node.right : isSubject(node.right) ? node.left : undefined;
    return other && isEmptyValue(other) && (other.type !== 'Identifier' || isGlobal(other, sourceCode))
      ? other
      : undefined;
  };

  if (test.type === 'UnaryExpression') return test.operator === '!' && isSubject(test.argument) ? '||' : undefined;
  if (test.type !== 'LogicalExpression') return comparedWith(test, '==') ? '??' : undefined;
  const [one, other] = [comparedWith(test.left, '==='), comparedWith(test.right, '===')];
  return test.operator === '||' && one && other && isNull(one) !== isNull(other) ? '??' : undefined;
}

function isText(node: Node): boolean {
  if (node.type === 'BinaryExpression') return node.operator === '+' && (isText(node.right) || isText(node.left));
  return node.type === 'TemplateLiteral' || (node.type === 'Literal' && typeof node.value === 'string');
}

/** Whether code before the guard mentions `read`, or the function declaration that holds it. */
function isReachableEarly(read: Node, guard: Node, sourceCode: SourceCode): boolean {
  let statement = read;
  while (statement.parent && statement.parent !== guard.parent) statement = statement.parent;
  const name = statement.type === 'FunctionDeclaration' ? statement.id : undefined;
  const hoisted = name && sourceCode.getScope(guard).set.get(name.name);
  return [read, ...(hoisted ? readsOf(hoisted) : [])].some(({ range }) => range[0] < guard.range[0]);
}

function isNamedByDeclaration(init: Node): boolean {
  return /^(?:ArrowFunction|Function|Class)Expression$/.test(innermost(init).type);
}
