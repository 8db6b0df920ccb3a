import { type AbstractValue, memberOf } from '../../model/abstract-values.js';
import type { Node } from '../../syntax/ast.js';
import { dottedNameOf } from '../../syntax/calls.js';
import { isEmptyValue } from '../../syntax/empty.js';
import type { Evaluator } from '../evaluator.js';

/** What `require` gives for a module, by the assignments at its top level to `module.exports` and its members. */
export function commonJsExportsOf(evaluator: Evaluator): AbstractValue | undefined {
  let whole: Node | undefined;
  const members = new Map<string, Node>();
  for (const statement of evaluator.sourceCode.ast.body) {
    if (statement.type === 'TSExportAssignment') whole = statement.expression;
    const [targets, value] = assignmentIn(statement);
    for (const target of value && !isEmptyValue(value) ? targets : []) {
      const [, member] = /^(?:module\.)?exports\.([^.]+)$/.exec(target) ?? [];
      if (member) members.set(member, value!);
      else if (target === 'module.exports') {
        whole = value;
        members.clear();
      }
    }
  }

  const base = whole && evaluator.evaluate(whole);
  if (members.size === 0 || (whole && !base)) return base;
  const { findMember } = evaluator.objectWith((key) => {
    const assigned = members.get(key);
    return assigned ? evaluator.evaluate(assigned) : base && key !== 'default' ? memberOf(base, key) : undefined;
  });
  return { kind: 'object', members: {}, ...base, findMember } as AbstractValue;
}

/** The targets and the value of `a = b = value`, also as the initial value of a variable. */
function assignmentIn(statement: Node): [targets: string[], value: Node | undefined] {
  const targets: string[] = [];
  let value: Node | null | undefined;
  if (statement.type === 'ExpressionStatement') value = statement.expression;
  else if (statement.type === 'VariableDeclaration') value = statement.declarations[0].init;
  for (; value?.type === 'AssignmentExpression' && value.operator === '='; value = value.right) {
    targets.push(dottedNameOf(value.left) ?? '');
  }
  return [targets, value ?? undefined];
}
