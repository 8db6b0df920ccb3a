import { type Edit, insertAt } from '../../edits/edit.js';
import type { Node, SourceCode } from '../../syntax/ast.js';
import { isFunction } from '../../syntax/functions.js';
import { rangeWithParentheses } from '../../syntax/parentheses.js';
import { encloses } from '../../syntax/ordered.js';
import { flowRootOf, isInStatementList } from '../../syntax/roots.js';

const BINDS_LOOSELY = /^(?:Conditional|Logical|Sequence|Assignment|Binary|Yield|Await)Expression$/;

export function isInAsyncFunction(node: Node): boolean {
  const root = flowRootOf(node);
  return isFunction(root) && root.async && encloses(root.body, node);
}

/** The edits that let `node` use `await`: none in an async function or a module. Undefined where nothing can. */
export function allowAwait(node: Node, sourceCode: SourceCode): Edit[] | undefined {
  const root = flowRootOf(node);
  if (root.type === 'Program') return root.body.some(({ type }) => /^(?:Import|Export)/.test(type)) ? [] : undefined;
  if (!isFunction(root) || !encloses(root.body, node)) return undefined;
  if (root.async) return [];
  if (root.generator || root.returnType) return undefined;

  const { parent } = root;
  const isMethod =
    parent.type === 'MethodDefinition' || (parent.type === 'Property' && (parent.method || parent.kind !== 'init'));
  if (!isMethod) return [insertAt(root.range[0], 'async ')];
  if (parent.kind !== 'method' && parent.kind !== 'init') return undefined;
  const name = parent.computed ? sourceCode.getTokenBefore(parent.key, ({ value }) => value === '[')! : parent.key;
  return [insertAt(name.range[0], 'async ')];
}

/** Puts a prefix operator, such as `await`, before `node`, with the parentheses that it then needs. */
export function prefix(operator: string, node: Node, sourceCode: SourceCode): Edit[] {
  const [start, end] = node.range;
  const [open, close] = BINDS_LOOSELY.test(node.type) ? ['(', ')'] : ['', ''];
  const isOperand = node.parent?.type === 'MemberExpression' && rangeWithParentheses(node, sourceCode)[0] === start;
  if (!isOperand) return [insertAt(start, `${operator} ${open}`), insertAt(end, close)];
  return [
    insertAt(start, `${joinsLineBefore(node, sourceCode) ? ';' : ''}(${operator} ${open}`),
    insertAt(end, `${close})`),
  ];
}

/** Whether a `(` before `node` would continue the statement before it, in code without semicolons. */
function joinsLineBefore(node: Node, sourceCode: SourceCode): boolean {
  let outer = node;
  while (outer.type !== 'ExpressionStatement' && outer.parent?.range[0] === node.range[0]) outer = outer.parent;
  if (outer.type !== 'ExpressionStatement' || !isInStatementList(outer)) return false;
  return !/^[;{:]$/.test(sourceCode.getTokenBefore(outer)?.value ?? ';');
}

export function voidAll(list: Node): Edit[] {
  return [insertAt(list.range[0], 'void Promise.all('), insertAt(list.range[1], ')')];
}
