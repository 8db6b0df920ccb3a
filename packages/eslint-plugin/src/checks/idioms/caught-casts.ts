import { isRejectionHandler } from '../../recognition/inference/literals.js';
import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { callOf, memberAccessOn } from '../../syntax/calls.js';
import { keyOf } from '../../syntax/keys.js';
import { targetOf } from '../../syntax/positions.js';
import { bindingOf, readsOf } from '../../syntax/references.js';
import { encloses } from '../../syntax/ordered.js';
import { innermost, outermost } from '../../syntax/transparent.js';

const FIELDS = new Set(['message', 'stack', 'name', 'code']);

/** `(e as Error).message`, or `const { message } = e as Error`, on a caught value. */
export interface CaughtCast {
  /** The whole cast, through any `as unknown as`. */
  readonly cast: Node;
  readonly caught: TSESTree.Identifier;
  readonly field: string;
}

export function caughtCastOf(
  node: TSESTree.TSAsExpression | TSESTree.TSTypeAssertion,
  sourceCode: SourceCode,
): CaughtCast | undefined {
  const caught = node.expression;
  if (caught.type !== 'Identifier') return undefined;
  const cast = outermost(node);
  const field = fieldReadFrom(cast);
  const binding = field ? bindingOf(caught, sourceCode) : undefined;
  const definition = binding?.defs[0];
  if (!field || !binding || !definition || binding.references.some((reference) => reference.isWrite()))
    return undefined;

  const handler = definition.node;
  const isCaught =
    handler.type === 'CatchClause'
      ? handler.param === definition.name
      : definition.type === 'Parameter' && isRejectionHandler(handler) && definition.node.params[0] === definition.name;
  return isCaught && !readsOf(binding).some((read) => vouchesFor(read, cast)) ? { cast, caught, field } : undefined;
}

function fieldReadFrom(cast: Node): string | undefined {
  const member = memberAccessOn(cast);
  if (member)
    return FIELDS.has(keyOf(member) ?? '') && !isWritten(member) && !callOf(member) ? keyOf(member) : undefined;
  const pattern = targetOf(cast);
  const keys =
    pattern?.type === 'ObjectPattern'
      ? pattern.properties.map((entry) => (entry.type === 'Property' && keyOf(entry)) || '')
      : [];
  return keys.every((key) => FIELDS.has(key)) ? keys[0] : undefined;
}

function isWritten(member: Node): boolean {
  const outer = outermost(member);
  const { parent } = outer;
  if (parent?.type === 'AssignmentExpression') return parent.left === outer;
  return parent?.type === 'UpdateExpression' || (parent?.type === 'UnaryExpression' && parent.operator === 'delete');
}

/** Whether `read` is an `instanceof` test whose true side holds the cast, which is then no guess. */
function vouchesFor(read: Node, cast: Node): boolean {
  let test = read.parent;
  if (test?.type !== 'BinaryExpression' || test.operator !== 'instanceof' || innermost(test.left) !== read)
    return false;
  while (test.parent?.type === 'LogicalExpression' && test.parent.operator === '&&') test = test.parent;
  const guard = test.parent;
  const isGuard = guard?.type === 'IfStatement' || guard?.type === 'ConditionalExpression';
  return encloses(test, cast) || (isGuard && guard.test === test && encloses(guard.consequent, cast));
}
