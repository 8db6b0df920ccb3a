import { isComponent } from '../../project/components.js';
import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { commentsBefore, commentsBeside, commentsBetween } from '../../syntax/comments.js';
import { enclosingFunction } from '../../syntax/functions.js';
import { encloses } from '../../syntax/ordered.js';
import { isSeenOutside } from '../../syntax/visibility.js';
import { isDirective } from './directives.js';
import type { Carrier } from './plan.js';
import type { TryFacts } from './try-facts.js';
import { isUsedOutOfTurn } from './variable-facts.js';

/** The `let x;` above the `try`, where the carrier is all that ever assigns to it, so that it can be a `const`. */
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
  if (isSeenOutside(variable!, facts.context) || isUsedOutOfTurn(variable!)) return undefined;

  const isAdjacent = sourceCode.getTokenAfter(declaration)!.range[0] === statement.range[0];
  if (hasOwnComment(declaration, isAdjacent, sourceCode)) return undefined;

  const isOnlyReadAfterwards = variable!.references.every((use) => {
    const { identifier } = use;
    if (use.isWrite()) return encloses(carrier.statement, identifier) && !encloses(value, identifier);
    return identifier.range[0] >= value.range[1] && !encloses(statement.handler, identifier);
  });
  return isOnlyReadAfterwards ? declaration : undefined;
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
