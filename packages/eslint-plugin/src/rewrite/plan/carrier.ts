import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { childrenOf } from '../../syntax/children.js';
import { commentsBetween } from '../../syntax/comments.js';
import { encloses } from '../../syntax/ordered.js';
import { lookUp } from '../../syntax/variables.js';
import { isTransparent } from '../../syntax/transparent.js';
import type { Carrier } from './plan.js';
import { mayChange } from './variable-facts.js';

/** The statement as a value and something done with it, if it has that shape and no comment stands between the two. */
export function carrierOf(statement: Node, sourceCode: SourceCode): Carrier | undefined {
  const parts = partsOf(statement);
  if (!parts) return undefined;
  const { role, value, target } = parts;

  const kept = value.type === 'AwaitExpression' ? value.argument : value;
  if (!commentsBetween(...statement.range, sourceCode).every((comment) => encloses(kept, comment))) return undefined;
  const variable = target?.type === 'Identifier' ? lookUp(target.name, target, sourceCode) : undefined;
  return { role, statement, value, variable };
}

function partsOf(statement: Node): { role: Carrier['role']; value: TSESTree.Expression; target?: Node } | undefined {
  if (statement.type === 'ReturnStatement') {
    return statement.argument ? { role: 'return', value: statement.argument } : undefined;
  }
  if (statement.type === 'VariableDeclaration') {
    const [declarator, another] = statement.declarations;
    if (another || !declarator?.init || statement.kind.endsWith('using')) return undefined;
    return { role: statement.kind === 'var' ? 'assign' : 'declare', value: declarator.init, target: declarator.id };
  }
  if (statement.type !== 'ExpressionStatement') return undefined;
  const { expression } = statement;
  if (expression.type === 'AwaitExpression') return { role: 'discard', value: expression };
  if (expression.type !== 'AssignmentExpression' || expression.operator !== '=') return undefined;
  return { role: 'assign', value: expression.right, target: expression.left };
}

export function isSimple({ type }: Node): boolean {
  return type === 'ExpressionStatement' || type === 'ReturnStatement' || type === 'VariableDeclaration';
}

const RUNS_ALL_ITS_PARTS =
  /^(?:(?:Array|Binary|Call|Member|New|Object|Unary)Expression|Property|SpreadElement|TemplateLiteral|VariableDeclarator)$/;

/** The `await` as a value that its statement uses, if the statement does the same when the `await` has come first. */
export function carrierAround(
  pause: TSESTree.AwaitExpression,
  statement: Node,
  sourceCode: SourceCode,
): Carrier | undefined {
  if (!isSimple(statement)) return undefined;
  if (statement.type === 'VariableDeclaration' && statement.declarations.length > 1) return undefined;
  if (commentsBetween(...statement.range, sourceCode).some((each) => !encloses(pause.argument, each))) return undefined;

  for (let node: Node = pause; node.parent !== statement; node = node.parent!) {
    const parent: Node = node.parent!;
    if (!alwaysRuns(node, parent)) return undefined;
    const earlier = childrenOf(parent, sourceCode).filter(({ range }) => range[1] <= node.range[0]);
    if (!earlier.every((part) => isSameLater(part, sourceCode))) return undefined;
  }
  return { role: 'operand', statement, value: pause };
}

function alwaysRuns(node: Node, parent: Node): boolean {
  if (parent.type === 'AssignmentExpression') return parent.operator === '=' && parent.right === node;
  if (parent.type === 'LogicalExpression') return parent.left === node;
  if (parent.type === 'ConditionalExpression') return parent.test === node;
  if (parent.type === 'ChainExpression') return startsWithAwait(node);
  return isTransparent(parent) || RUNS_ALL_ITS_PARTS.test(parent.type);
}

/** `(await f())?.a`, but not `a?.[await f()]`. */
function startsWithAwait(link: Node): boolean {
  return link.type === 'MemberExpression' ? startsWithAwait(link.object) : link.type === 'AwaitExpression';
}

/** Whether a part that ran before the `await` may as well run after it. */
function isSameLater(part: Node, sourceCode: SourceCode): boolean {
  const parent = part.parent as { type: string; id?: Node; callee?: Node; key?: Node; computed?: boolean };
  const isTarget = parent.type === 'AssignmentExpression';
  if (parent.id === part || (parent.key === part && !parent.computed)) return true;
  if (part.type === 'MemberExpression') {
    return (isTarget || parent.callee === part) && !part.computed && isSameLater(part.object, sourceCode);
  }
  if (part.type === 'Property') return !part.computed && isSameLater(part.value, sourceCode);
  if (part.type !== 'Identifier') return /^(?:Literal|ThisExpression|TemplateElement)$/.test(part.type);
  const variable = lookUp(part.name, part, sourceCode);
  return isTarget || !variable || !mayChange(variable);
}
