import type { Node, SourceCode, TSESTree, Variable } from '../../syntax/ast.js';
import { callTaking } from '../../syntax/calls.js';
import { isInCondition } from '../../syntax/conditions.js';
import { keyOf } from '../../syntax/keys.js';
import { encloses } from '../../syntax/ordered.js';
import type { TryFacts } from '../plan/try-facts.js';
import { caughtTypeOf, isGuarded, takesAnything } from './caught.js';
import { typesOf } from './checker.js';
import { isNamed, isTopType } from './declared.js';
import { mayLeaveEarly } from './type-guards.js';

type Use = Node & { name: string };

/** Whether every use of the catch parameter still compiles when it is an `Error`. */
export function acceptsError({ references }: Variable, facts: TryFacts): boolean {
  const { sourceCode } = facts;
  const isUnknown = caughtTypeOf(facts) === 'unknown';
  const uses = references.map(({ identifier }): Use => identifier);
  const tests = uses.flatMap((use) => testPassedByEveryError(use) ?? []);
  const isReachable = (use: Use, after = tests): boolean =>
    !after.some((test) => mayFollowFailureOf(test, use, sourceCode));

  return uses.every((use) => {
    const parent = use.parent!;
    switch (parent.type) {
      case 'MemberExpression': {
        const isOnEveryError = /^(?:message|name)$/.test(keyOf(parent) ?? '');
        return parent.object === use && (isOnEveryError || isUnknown || isGuarded(use)) && isReachable(use);
      }
      case 'BinaryExpression':
        return parent.operator === 'instanceof' && parent.left === use && isReachable(use);
      case 'TSAsExpression':
        return overlapsError(parent.typeAnnotation, sourceCode);
      case 'ConditionalExpression':
        return parent.test !== use && (isUnknown || isGuarded(use));
      case 'CallExpression':
      case 'NewExpression':
      case 'Property':
      case 'ReturnStatement':
      case 'AssignmentExpression':
        // Whatever takes an `unknown` takes an `Error`.
        return isUnknown || takesAnything(use, sourceCode) || isGuarded(use);
      case 'ThrowStatement':
        // To throw a `never` compiles, but typescript-eslint reports it. Few type guards are wide enough for that.
        return isReachable(
          use,
          tests.filter((test) => test.type === 'BinaryExpression' || typesOf(sourceCode)?.mayAcceptEveryError(test)),
        );
      default:
        return parent.type === 'TemplateLiteral' && takesAnything(use, sourceCode);
    }
  });
}

/** `e instanceof Error`, or what may be a type guard as wide. Where it fails, an `Error` is narrowed to `never`. */
export function testPassedByEveryError(use: Node): Node | undefined {
  const parent = use.parent!;
  if (parent.type === 'BinaryExpression') {
    return isNamed(parent.right, 'Error') || isNamed(parent.right, 'Object') ? parent : undefined;
  }
  const call = callTaking(use);
  return call && (isInCondition(call) || call.parent.type === 'VariableDeclarator') ? call : undefined;
}

/** Whether `use` may be reached only when `test` is false. */
function mayFollowFailureOf(test: Node, use: Node, sourceCode: SourceCode): boolean {
  if (use.range[0] < test.range[1]) return false;
  // The outcome of `node` that shows the test to have failed.
  let failsWhen = false;
  for (let node = test; ; node = node.parent!) {
    const parent = node.parent!;
    if (parent.type === 'UnaryExpression' && parent.operator === '!') {
      failsWhen = !failsWhen;
    } else if (parent.type === 'LogicalExpression') {
      const goesOnWhen = parent.operator === '&&';
      if (failsWhen !== goesOnWhen) return false;
      if (encloses(parent, use)) return true;
    } else if ((parent.type === 'IfStatement' || parent.type === 'ConditionalExpression') && parent.test === node) {
      const arm = failsWhen ? parent.consequent : parent.alternate;
      if (encloses(parent, use)) return !!arm && encloses(arm, use);
      // `if (!(e instanceof Error)) throw e;` leaves only the other outcome.
      if (parent.type === 'ConditionalExpression' || (failsWhen && !parent.alternate)) return false;
      return mayLeaveEarly(parent, sourceCode);
    } else {
      return true;
    }
  }
}

/** Whether TypeScript lets an `Error` be cast to the type. */
function overlapsError(type: TSESTree.TypeNode, sourceCode: SourceCode): boolean {
  if (type.type === 'TSUnionType') return type.types.some((member) => overlapsError(member, sourceCode));
  if (type.type === 'TSIntersectionType') return type.types.some((member) => sourceCode.getText(member) === 'Error');
  if (type.type === 'TSTypeLiteral') {
    return type.members.every(
      (member) =>
        member.type === 'TSPropertySignature' &&
        (/^(?:message|name|stack)\b/.test(sourceCode.getText(member))
          ? /: (?:string|unknown)[;,]?$/.test(sourceCode.getText(member))
          : member.optional),
    );
  }
  return isTopType(type) || /^(?:Error|TypeError|DOMException|NodeJS\.ErrnoException)$/.test(sourceCode.getText(type));
}
