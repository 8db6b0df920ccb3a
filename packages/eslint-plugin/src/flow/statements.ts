import type { Node, TSESTree } from '../syntax/ast.js';
import { isEmptyValue } from '../syntax/empty.js';
import type { Loop } from '../syntax/loops.js';
import { innermost } from '../syntax/transparent.js';
import { newBlock, type Builder, type Jump } from './builder.js';
import { branch, choose, type Visit } from './expressions.js';
import type { Block } from './graph.js';

/** Adds `node` to the graph, if it is a statement that steers control. */
export function statement(node: Node, builder: Builder, visit: Visit): boolean {
  switch (node.type) {
    case 'IfStatement':
      choose(node, builder, visit);
      return true;
    case 'WhileStatement':
    case 'DoWhileStatement':
    case 'ForStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
      loop(node, builder, visit);
      return true;
    case 'SwitchStatement':
      switchCases(node, builder, visit);
      return true;
    case 'TryStatement':
      tryFinally(node, builder, visit);
      return true;
    case 'LabeledStatement': {
      const breakTo = newBlock();
      builder.within({ kind: 'target', labels: [node.label.name], takesBareBreak: false, breakTo }, () =>
        visit(node.body),
      );
      builder.enter(breakTo);
      return true;
    }
    case 'BreakStatement':
    case 'ContinueStatement':
      builder.leave(targetOf(node, builder));
      return true;
    case 'ReturnStatement':
    case 'ThrowStatement':
      visit(node.argument);
      builder.leave(node.type === 'ReturnStatement' ? 'return' : 'throw');
      return true;
    case 'VariableDeclarator':
      visit(node.init);
      visit(node.id);
      return true;
    default:
      return false;
  }
}

function loop(node: Loop, builder: Builder, visit: Visit): void {
  const [head, body, continueTo, breakTo] = [newBlock(), newBlock(), newBlock(), newBlock()];
  const iterates = node.type === 'ForInStatement' || node.type === 'ForOfStatement';

  if (iterates) visit(node.right);
  else if (node.type === 'ForStatement') visit(node.init);
  builder.enter(head);
  if (iterates) {
    builder.mayThrow();
    builder.link(breakTo);
  } else if (node.test && node.type !== 'DoWhileStatement') {
    branch(node.test, body, breakTo, builder, visit);
  }

  builder.enter(body);
  if (iterates) visit(node.left);
  builder.within({ kind: 'target', labels: labelsOf(node), takesBareBreak: true, breakTo, continueTo }, () =>
    visit(node.body),
  );

  // Every `continue` meets here first, so the solver goes round once for all of them.
  builder.enter(continueTo);
  if (node.type === 'ForStatement') visit(node.update);
  if (node.type === 'DoWhileStatement') branch(node.test, head, breakTo, builder, visit);
  else builder.goTo(head);
  builder.enter(breakTo);
}

function labelsOf(node: Node): string[] {
  const labels: string[] = [];
  for (let outer = node.parent; outer?.type === 'LabeledStatement'; outer = outer.parent) labels.push(outer.label.name);
  return labels;
}

function targetOf(node: TSESTree.BreakStatement | TSESTree.ContinueStatement, builder: Builder): Jump {
  for (const frame of builder.frames.slice().reverse()) {
    if (frame.kind !== 'target') continue;
    const target = node.type === 'BreakStatement' ? frame.breakTo : frame.continueTo;
    if (target && (node.label ? frame.labels.includes(node.label.name) : frame.takesBareBreak)) return target;
  }
  // A lenient parser lets a stray `break` through; nothing is known to follow it.
  return 'throw';
}

function switchCases(node: TSESTree.SwitchStatement, builder: Builder, visit: Visit): void {
  const subject = innermost(node.discriminant);
  const testsConditions = subject.type === 'Literal' && subject.value === true;
  const isNamed = subject.type === 'Identifier' || subject.type === 'MemberExpression';
  const breakTo = newBlock();
  const arms = node.cases.map((arm) => ({ arm, body: newBlock() }));

  visit(node.discriminant);
  let fallback: Block = breakTo;
  for (const { arm, body } of arms) {
    if (!arm.test) {
      fallback = body;
      continue;
    }
    const next = newBlock();
    if (testsConditions) {
      branch(arm.test, body, next, builder, visit);
    } else {
      visit(arm.test);
      builder.link(body, isNamed ? { node: node.discriminant, holds: !isFalsy(arm.test) } : undefined);
    }
    builder.enter(next);
  }
  builder.goTo(fallback);

  builder.within({ kind: 'target', labels: [], takesBareBreak: true, breakTo }, () => {
    for (const { arm, body } of arms) {
      builder.enter(body);
      for (const part of arm.consequent) visit(part);
    }
  });
  builder.enter(breakTo);
}

function isFalsy(node: Node): boolean {
  return isEmptyValue(node) || (node.type === 'Literal' && !node.value);
}

/** A `finally` is copied for each way into it, so that a `return` through it never reaches the code after it. */
function tryFinally(node: TSESTree.TryStatement, builder: Builder, visit: Visit): void {
  if (!node.finalizer) return tryCatch(node, builder, visit);

  const entries = new Map<Jump, Block>();
  const after = newBlock();
  builder.within({ kind: 'finally', entries }, () => tryCatch(node, builder, visit));
  visit(node.finalizer);
  builder.goTo(after);
  for (const [jump, entry] of entries) {
    builder.enter(entry);
    visit(node.finalizer);
    builder.leave(jump);
  }
  builder.enter(after);
}

function tryCatch(node: TSESTree.TryStatement, builder: Builder, visit: Visit): void {
  const guarded = (): void => {
    // Even a bare name can throw, so a handler is always reachable.
    builder.enter(newBlock());
    builder.mayThrow();
    visit(node.block);
  };
  if (!node.handler) return guarded();

  const [handler, after] = [newBlock(), newBlock()];
  builder.within({ kind: 'catch', handler }, guarded);
  builder.goTo(after);
  builder.enter(handler);
  visit(node.handler);
  builder.enter(after);
}
