// A guard may record a failure in a variable, a field or a list, for later code to act on.
import type { Node, SourceCode } from '../../syntax/ast.js';
import { callTaking, chainRootOf, dottedNameOf, methodCallOn } from '../../syntax/calls.js';
import { isInCondition } from '../../syntax/conditions.js';
import { descendantsOf } from '../../syntax/descendants.js';
import { isLogged } from '../../syntax/loggers.js';
import { memoize } from '../../syntax/memoize.js';
import { isDiscarded } from '../../syntax/positions.js';
import { type Binding, bindingOf, readsOf } from '../../syntax/references.js';
import { flowRootOf, statementOf } from '../../syntax/roots.js';
import { isNullSafe } from '../uses/value-checks.js';

/** In a condition, or in a comparison that is kept for one: `const isLast = tries === 3`. */
export function isInAnyTest(read: Node): boolean {
  const { parent } = read;
  return isInCondition(read) || (parent?.type === 'BinaryExpression' && /[=<>]/.test(parent.operator));
}

export function writtenBy(node: Node): Node | false {
  return node.type === 'AssignmentExpression' ? node.left : node.type === 'UpdateExpression' && node.argument;
}

/** Whether `node` sets something that is tested, or handed to code that may test it. */
export function setsTestedFlag(node: Node, sourceCode: SourceCode): boolean {
  const target = writtenBy(node);
  if (!target) return false;
  const root = chainRootOf(target);
  if (root.type === 'ThisExpression') {
    const fn = flowRootOf(root);
    return ownFieldsTestedIn(fn, sourceCode).has(dottedNameOf(target)) || lastOwnCallIn(fn, sourceCode) > node.range[0];
  }
  const binding = root.type === 'Identifier' ? bindingOf(root, sourceCode) : undefined;
  return !binding || isConsulted(binding);
}

const isConsulted = memoize((binding: Binding): boolean =>
  readsOf(binding).some(
    (read) =>
      isInAnyTest(read) ||
      isNullSafe(read) ||
      statementOf(read).type === 'VariableDeclaration' ||
      (callTaking(read) !== undefined && !isLogged(read)),
  ),
);

/** `errors.push(err)`, on an array that is only filled, logged and returned. */
export function addsToUnconsultedList(node: Node, sourceCode: SourceCode): boolean {
  const root = node.type === 'CallExpression' ? chainRootOf(node) : undefined;
  const binding = root?.type === 'Identifier' && isPushedTo(root) ? bindingOf(root, sourceCode) : undefined;
  return binding !== undefined && isUnconsultedList(binding);
}

const isPushedTo = (read: Node): boolean => methodCallOn(read)?.name === 'push';

const isUnconsultedList = memoize((binding: Binding): boolean => {
  const declarator = binding.defs[0]?.node;
  const isList = declarator?.type === 'VariableDeclarator' && declarator.init?.type === 'ArrayExpression';
  const isReturned = (read: Node): boolean => statementOf(read).type === 'ReturnStatement' && !isInCondition(read);
  return isList && readsOf(binding).every((read) => isPushedTo(read) || isLogged(read) || isReturned(read));
});

/** Where the last statement like `this.throwIfFailed()` starts. It may test any field. */
const lastOwnCallIn = memoize((root: Node, sourceCode: SourceCode): number => {
  const isOwnCall = (node: Node): boolean =>
    node.type === 'CallExpression' &&
    node.callee.type === 'MemberExpression' &&
    node.callee.object.type === 'ThisExpression' &&
    isDiscarded(node.parent.type === 'AwaitExpression' ? node.parent : node);
  const calls = descendantsOf(root, sourceCode).filter(isOwnCall);
  return calls.reduce((last, { range }) => Math.max(last, range[0]), -1);
});

const ownFieldsTestedIn = memoize((root: Node, sourceCode: SourceCode): Set<string | undefined> => {
  const tested = descendantsOf(root, sourceCode).filter(
    (node) => node.type === 'MemberExpression' && isInCondition(node),
  );
  return new Set(tested.map(dottedNameOf));
});
