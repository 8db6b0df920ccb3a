import type { Node, Scope, SourceCode, TSESTree } from '../../syntax/ast.js';
import { encloses } from '../../syntax/ordered.js';
import { isUnusedName } from '../../syntax/references.js';
import { keepsFinally, type Plan } from './plan.js';
import { outermostLoopAround, siblingsOf } from './surroundings.js';
import type { TryFacts } from './try-facts.js';
import { localsOf } from './variable-facts.js';

/** Whether `with` or a direct `eval` hides what the names in the statement mean. */
export function hasDynamicScope({ statement, sourceCode }: TryFacts): boolean {
  for (let outer: Node | undefined = statement; outer; outer = outer.parent) {
    if (outer.type === 'WithStatement') return true;
  }
  if (!sourceCode.getText(statement).includes('eval')) return false;
  return [statement.block, statement.handler].some((node) =>
    sourceCode.getScope(node).through.some(({ identifier }) => identifier.name === 'eval'),
  );
}

/** Whether the block declares a name that code outside it, or its own next run, can see. A carrier stays outside. */
export function leaksName({ statement, contents, sourceCode }: TryFacts, carrier?: Node): boolean {
  const { block } = statement;
  return contents.hoisted.some((declaration) => {
    if (declaration.type === 'FunctionDeclaration') return mayBeSeenOutside(declaration, statement, sourceCode);
    if (declaration === carrier) return false;
    if (outermostLoopAround(statement)) return true;
    return sourceCode
      .getDeclaredVariables(declaration)
      .some(
        ({ identifiers, references }) =>
          !identifiers.every((each) => encloses(block, each)) ||
          !references.every(({ identifier }) => encloses(block, identifier)),
      );
  });
}

/** Outside strict mode, a function declared in a block is also a `var`, which scope analysis does not show. */
function mayBeSeenOutside({ id }: TSESTree.FunctionDeclaration, statement: Node, sourceCode: SourceCode): boolean {
  return !!id && !isUnusedName(id.name, statement, sourceCode);
}

/** Whether the catch parameter would clash with the catch body, were it declared in that body. */
export function clashesInHandler({ statement: { handler }, handlerContents, sourceCode }: TryFacts): boolean {
  const { param } = handler;
  if (!param) return false;
  const scope: Scope = sourceCode.getScope(param);
  const redeclared = handlerContents.hoisted.flatMap((declaration) => sourceCode.getDeclaredVariables(declaration));
  if (redeclared.some(({ name, defs }) => defs[0]?.type === 'Variable' && scope.set.has(name))) return true;
  if (param.type === 'Identifier') return false;

  const inBody = new Set(localsOf(handler.body, sourceCode).map(({ name }) => name));
  return scope.through.some(({ identifier }) => encloses(param, identifier) && inBody.has(identifier.name));
}

/** Whether what the rewrite declares lands in the scope around the `try`. */
export function sharesScope(plan: Plan): boolean {
  return !keepsFinally(plan) && !!siblingsOf(plan.statement);
}

/** The names that leave the block for that scope. The carrier's own is not among them, since it can be renamed. */
export function namesLetOut(plan: Plan, sourceCode: SourceCode): string[] {
  const { statement, carrier, guardsAwaitOnly, needsElse } = plan;
  if (!guardsAwaitOnly || keepsFinally(plan)) return [];
  return localsOf(statement.block, sourceCode)
    .filter((local) => local !== carrier!.variable)
    .filter(({ identifiers: [declared] }) => !needsElse || declared!.range[0] < carrier!.statement.range[0])
    .map(({ name }) => name);
}
