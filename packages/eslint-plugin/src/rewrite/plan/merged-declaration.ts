import { isComponent } from '../../project/components.js';
import type { Node, Scope, SourceCode, TSESTree } from '../../syntax/ast.js';
import { commentsBefore, commentsBeside, commentsBetween } from '../../syntax/comments.js';
import { enclosingFunction } from '../../syntax/functions.js';
import { encloses, indexFrom } from '../../syntax/ordered.js';
import { isDirective } from './directives.js';
import type { Carrier } from './plan.js';
import { siblingsOf } from './surroundings.js';
import type { TryFacts } from './try-facts.js';

/** How many other declarations may stand between the `let` and the `try`. */
const REACH = 8;

/** The `let x;` just above the `try`, where the carrier is all that ever assigns to it, so that it can be a `const`. */
export function mergeableDeclaration(carrier: Carrier, facts: TryFacts): TSESTree.VariableDeclaration | undefined {
  const { statement, sourceCode, handlerExits } = facts;
  const { role, variable, value } = carrier;
  const definition = variable?.defs[0];
  if (role !== 'assign' || definition?.type !== 'Variable' || !handlerExits || statement.finalizer) return undefined;

  const declaration = definition.parent;
  if (declaration.kind !== 'let' || declaration.declarations.length > 1 || definition.node.init) return undefined;
  // Only TypeScript's annotations are carried over, not Flow's.
  if (definition.name.typeAnnotation && facts.dialect !== 'typescript') return undefined;
  if (declaration.parent !== statement.parent || statement.parent.type === 'SwitchCase') return undefined;
  if (isComponent(facts.context) && !enclosingFunction(statement)) return undefined;

  const siblings = siblingsOf(statement) ?? [];
  const [from, to] = [indexFrom(siblings, declaration.range[1]), indexFrom(siblings, statement.range[0])];
  if (to - from > REACH || siblings.slice(from, to).some(({ type }) => type !== 'VariableDeclaration')) return;
  if (hasOwnComment(declaration, from === to, sourceCode)) return undefined;

  const isOnlyReadAfterwards = variable!.references.every((use) => {
    const { identifier } = use;
    if (use.isWrite()) return encloses(carrier.statement, identifier) && !encloses(value, identifier);
    if (identifier.range[0] < value.range[1] || encloses(statement.handler, identifier)) return false;
    return !mayRunOutOfTurn(use.from, variable!.scope);
  });
  return isOnlyReadAfterwards ? declaration : undefined;
}

/** A function declaration can run before the `const`. In one, or in a class, TypeScript also forgets the error check. */
function mayRunOutOfTurn(from: Scope, home: Scope): boolean {
  for (let scope: Scope | null = from; scope && scope !== home; scope = scope.upper) {
    if (scope.type === 'class' || scope.block.type === 'FunctionDeclaration') return true;
  }
  return false;
}

/** A plain comment above a declaration that directly precedes the `try` reads as well above the new statement. */
function hasOwnComment(declaration: Node, isAdjacent: boolean, sourceCode: SourceCode): boolean {
  const { start } = declaration.loc;
  const above = commentsBefore(declaration.range[0], sourceCode).at(-1);
  if (above && above.loc.end.line >= start.line - 1 && (!isAdjacent || above.type === 'Block' || isDirective(above))) {
    return true;
  }
  const beside = commentsBeside(declaration.range[1], sourceCode);
  return beside.length + commentsBetween(...declaration.range, sourceCode).length > 0;
}
