import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { dottedNameOf } from '../../syntax/calls.js';
import { childrenOf } from '../../syntax/children.js';
import { isFunction } from '../../syntax/functions.js';
import { isLoop } from '../../syntax/loops.js';
import { type Ranged, startsWithin } from '../../syntax/ordered.js';
import { isPause } from '../../syntax/pauses.js';

/** Far deeper than real code nests, and shallow enough for the recursive analyses that follow. */
export const MAX_DEPTH = 200;

const MARK = /\b(?:await|yield|return|break|continue|var|function|import|require)\b/g;

/** What a block holds that ties it to its function. Nested functions are left out. */
export interface Contents {
  /** `await`, `for await` and `await using`. */
  pauses: Node[];
  returns: TSESTree.ReturnStatement[];
  yields: boolean;
  /** Whether it has an `import()` or a `require`. */
  loadsModule: boolean;
  /** Each `break` and `continue` whose target is outside the block. */
  jumpsOut: Node[];
  /** `var` and function declarations, whose names may reach beyond the block. */
  hoisted: (TSESTree.VariableDeclaration | TSESTree.FunctionDeclaration)[];
  isTooDeep: boolean;
}

export function contentsOf(block: Node, sourceCode: SourceCode): Contents {
  const contents: Contents = {
    pauses: [],
    returns: [],
    yields: false,
    loadsModule: false,
    jumpsOut: [],
    hoisted: [],
    isTooDeep: false,
  };
  const marks = marksIn(block, sourceCode);
  const mayMatter = ({ type, range }: Node): boolean =>
    type.endsWith('Statement') || type === 'SwitchCase' || type === 'CatchClause' || startsWithin(marks, range);
  const visit = (node: Node, depth: number): void => {
    if (node.type === 'FunctionDeclaration') contents.hoisted.push(node);
    if (isFunction(node) || node.type === 'StaticBlock') return;
    if (isPause(node)) contents.pauses.push(node);
    else if (node.type === 'ReturnStatement') contents.returns.push(node);
    else if (node.type === 'YieldExpression') contents.yields = true;
    else if (isLoad(node)) contents.loadsModule = true;
    else if (node.type === 'VariableDeclaration' && node.kind === 'var') contents.hoisted.push(node);
    else if (node.type === 'BreakStatement' || node.type === 'ContinueStatement') {
      if (leaves(node, block)) contents.jumpsOut.push(node);
    }

    if (depth === MAX_DEPTH) contents.isTooDeep = true;
    else for (const child of childrenOf(node, sourceCode)) if (mayMatter(child)) visit(child, depth + 1);
  };
  visit(block, 0);
  return contents;
}

/** Where the block has a word that one of those starts with. An expression without any need not be walked. */
function marksIn({ range: [start, end] }: Node, { text }: SourceCode): Ranged[] {
  const marks: Ranged[] = [];
  const code = text.slice(start, end);
  for (let match = MARK.exec(code); match; match = MARK.exec(code)) {
    marks.push({ range: [start + match.index, start + MARK.lastIndex] });
  }
  return marks;
}

function isLoad(node: Node): boolean {
  if (node.type !== 'CallExpression') return node.type === 'ImportExpression';
  return /^require(?:\.resolve)?$/.test(dottedNameOf(node.callee) ?? '');
}

function leaves(jump: TSESTree.BreakStatement | TSESTree.ContinueStatement, block: Node): boolean {
  for (let outer: Node = jump.parent; outer !== block; outer = outer.parent!) {
    const isTarget = jump.label
      ? outer.type === 'LabeledStatement' && outer.label.name === jump.label.name
      : isLoop(outer) || (outer.type === 'SwitchStatement' && jump.type === 'BreakStatement');
    if (isTarget) return false;
  }
  return true;
}
