import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { commentsBetween } from '../../syntax/comments.js';
import { encloses } from '../../syntax/ordered.js';
import { lookUp } from '../../syntax/variables.js';
import type { Carrier } from './plan.js';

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
