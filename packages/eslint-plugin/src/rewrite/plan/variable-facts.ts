import type { Node, Scope, SourceCode, Variable } from '../../syntax/ast.js';
import { memoize } from '../../syntax/memoize.js';
import { isReassigned } from '../../syntax/references.js';

/** Whether the variable is assigned to, or declared a second time. */
export function mayChange(variable: Variable): boolean {
  return variable.defs.length > 1 || isReassigned(variable);
}

/** What a variable holds for good: its function declaration, or the initialiser of `const x = …`. */
export function constantValueOf(variable: Variable | undefined): Node | undefined {
  const definition = variable?.defs[0];
  if (!definition || mayChange(variable)) return undefined;
  if (definition.type === 'FunctionName') return definition.node;
  if (definition.type !== 'Variable' || definition.parent.kind === 'var') return undefined;
  return (definition.node.id === definition.name && definition.node.init) || undefined;
}

/** Whether the variable is sure to be out of its temporal dead zone when `use` runs. */
export function isInitialisedAt(variable: Variable, use: Node, sourceCode: SourceCode): boolean {
  const definition = variable.defs[0];
  switch (definition?.type) {
    case 'FunctionName':
      return definition.node.type !== 'TSDeclareFunction' || variable.defs.length > 1;
    case 'CatchClause':
    case 'Parameter': {
      const { body } = definition.node as { body?: Node | null };
      return !!body && body.range[0] <= use.range[0];
    }
    case 'Variable': {
      if (definition.parent.declare) return false;
      if (definition.parent.kind === 'var') return true;
      const owner = definition.parent.parent;
      const ready = 'right' in owner ? owner.right!.range[1] : definition.node.range[1];
      if (variable.scope.type === 'switch' || use.range[0] < ready) return false;
      return !isHoistedWithin(variable.scope, sourceCode.getScope(use)) || ready <= firstHoistedUseIn(variable.scope);
    }
    default:
      return false;
  }
}

export function isAssignableAt(variable: Variable, use: Node, sourceCode: SourceCode): boolean {
  const definition = variable.defs[0];
  if (definition?.type === 'FunctionName') return false;
  if (definition?.type === 'Variable' && !['let', 'var'].includes(definition.parent.kind)) return false;
  return isInitialisedAt(variable, use, sourceCode);
}

/** Whether `inner` lies in a function that is declared directly in `scope`, and so can run before its place. */
function isHoistedWithin(scope: Scope, inner: Scope): boolean {
  let child: Scope | null = inner;
  while (child && child !== scope && child.upper !== scope) child = child.upper;
  return child !== scope && child?.block.type === 'FunctionDeclaration';
}

/** No function declared in `scope` is called, or handed to anyone, before this offset. */
const firstHoistedUseIn = memoize((scope: Scope): number => {
  let first = Infinity;
  for (const { defs, references } of scope.variables) {
    if (defs[0]?.type !== 'FunctionName') continue;
    for (const { identifier, from } of references) {
      if (!isHoistedWithin(scope, from)) first = Math.min(first, identifier.range[0]);
    }
  }
  return first;
});

/** The variables that belong to `block` itself. */
export function localsOf(block: Node, sourceCode: SourceCode): readonly Variable[] {
  const scope = sourceCode.getScope(block);
  return scope.block === block ? scope.variables : [];
}

/** A function declaration can run before a `const`. In one, or in a class, TypeScript also forgets the error check. */
export const isUsedOutOfTurn = memoize(({ references, scope: home }: Variable): boolean => {
  return references.some(({ from }) => {
    for (let scope: Scope | null = from; scope && scope !== home; scope = scope.upper) {
      if (scope.type === 'class' || scope.block.type === 'FunctionDeclaration') return true;
    }
    return false;
  });
});
