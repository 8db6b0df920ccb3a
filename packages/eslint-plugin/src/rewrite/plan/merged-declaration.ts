import { isComponent } from '../../project/components.js';
import type { Node, SourceCode, TSESTree, Variable } from '../../syntax/ast.js';
import { commentsBefore, commentsBeside, commentsBetween } from '../../syntax/comments.js';
import { enclosingFunction } from '../../syntax/functions.js';
import { encloses } from '../../syntax/ordered.js';
import { lookUp } from '../../syntax/variables.js';
import { isSeenOutside } from '../../syntax/visibility.js';
import { annotationOf } from '../types/declared.js';
import { isDirective } from './directives.js';
import { endingsOf } from './endings.js';
import type { Merge, Plan } from './plan.js';
import type { TryFacts } from './try-facts.js';
import { isUsedOutOfTurn, mayChange } from './variable-facts.js';

/**
 * The statements that give a `let x;` above the `try` its only value. Once they stand level with it, it should be a
 * `const` in their place, as `prefer-const` would say.
 */
export function mergesAmong(moved: readonly Node[], { statement, handlerExits, sourceCode }: TryFacts): Merge[] {
  if (!handlerExits || statement.finalizer) return [];
  return moved.flatMap((each) => {
    const assignment = each.type === 'ExpressionStatement' ? each.expression : undefined;
    if (assignment?.type !== 'AssignmentExpression' || assignment.operator !== '=') return [];
    const variable = assignment.left.type === 'Identifier' && lookUp(assignment.left.name, each, sourceCode);
    const definition = variable ? variable.defs[0] : undefined;
    if (!variable || definition?.type !== 'Variable' || definition.node.init) return [];

    const declaration = definition.parent;
    const isOnlyWrite = variable.references.every((use) => !use.isWrite() || use.identifier === assignment.left);
    const isLevel = declaration.kind === 'let' && declaration.parent === statement.parent;
    return isLevel && isOnlyWrite ? { declaration, variable, assignment } : [];
  });
}

export function canMerge({ declaration, variable, assignment }: Merge, facts: TryFacts): boolean {
  const { statement, context, sourceCode, dialect } = facts;
  if (declaration.declarations.length > 1 || statement.parent.type === 'SwitchCase') return false;
  if (isComponent(context) && !enclosingFunction(statement)) return false;
  if (isSeenOutside(variable, context) || isUsedOutOfTurn(variable)) return false;
  if (!keepsType(variable, assignment, dialect) || assignment.parent.range[0] !== assignment.left.range[0])
    return false;

  const isAdjacent = sourceCode.getTokenAfter(declaration)!.range[0] === statement.range[0];
  if (hasOwnComment(declaration, isAdjacent, sourceCode)) return false;
  // TypeScript does not narrow the slot in code that cannot be reached.
  const end = endingsOf(statement.block.body).has('normal') ? Infinity : statement.block.range[1];
  return variable.references.every(
    ({ identifier }) =>
      identifier === assignment.left ||
      (identifier.range[0] >= assignment.range[1] &&
        identifier.range[0] < end &&
        !encloses(statement.handler, identifier)),
  );
}

function keepsType(
  { identifiers: [declared] }: Variable,
  { right }: TSESTree.AssignmentExpression,
  dialect: TryFacts['dialect'],
): boolean {
  // Only TypeScript's annotations are carried over, not Flow's.
  if (declared!.typeAnnotation) return dialect === 'typescript';
  // A `const` keeps the type of a literal, where a `let` widens it.
  return (
    dialect === 'untyped' || !/^(?:(?:Template)?Literal|(?:Array|Conditional|Logical)Expression)$/.test(right.type)
  );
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

/** Whether the variable can be the value slot. That may hold a box, has no annotation, and TypeScript narrows it only in code that runs in turn. */
export function fitsSlot(variable: Variable, { expectation, boxed, carrier }: Plan): boolean {
  if (boxed || (annotationOf(variable) && (expectation?.by ?? 'satisfies') === 'satisfies')) return false;
  return carrier!.role === 'assign' || (!mayChange(variable) && !isUsedOutOfTurn(variable));
}
