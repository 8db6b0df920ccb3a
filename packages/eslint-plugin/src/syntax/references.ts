import type { Node, Reference, SourceCode, TSESTree, Variable } from './ast.js';
import { memberAccessOn } from './calls.js';
import { memoize } from './memoize.js';
import { perFile } from './per-file.js';
import { lookUp } from './variables.js';

/** The part of a variable that an undeclared global has too. */
export type Binding = Pick<Variable, 'name' | 'defs' | 'references'> & Partial<Pick<Variable, 'scope'>>;

/** The names that the file uses and that neither it nor the configuration declares. */
export const undeclaredOf = perFile(({ scopeManager }) => {
  const bindings = new Map<string, Binding>();
  for (const reference of scopeManager?.scopes[0]?.through ?? []) {
    const { name } = reference.identifier;
    if (!bindings.has(name)) bindings.set(name, { name, defs: [], references: [] });
    bindings.get(name)!.references.push(reference);
  }
  return bindings;
});

/** What `identifier` names. Sloppy code assigns results to names that it never declares, so those count. */
export function bindingOf(identifier: TSESTree.Identifier, sourceCode: SourceCode): Binding | undefined {
  return lookUp(identifier.name, identifier, sourceCode) ?? undeclaredOf(sourceCode).get(identifier.name);
}

/** Whether `node` is the global of that name, not something that the file declares. */
export function isGlobal(node: Node, sourceCode: SourceCode): boolean {
  return node.type === 'Identifier' && !lookUp(node.name, node, sourceCode)?.defs.length;
}

export const isReassigned = memoize(({ references }: Binding): boolean =>
  references.some((reference) => reference.isWrite() && !reference.init),
);

export function readsOf({ references }: Binding): Node[] {
  return references.filter(isRunTimeRead).map(({ identifier }) => identifier);
}

/** Whether any member of the variable is read or written. */
export const hasMemberAccess = memoize((binding: Binding): boolean => readsOf(binding).some(memberAccessOn));

/** Not `typeof x` in a type, nor the stand-in that the Vue parser adds on the declaration of a name in the template. */
export function isRunTimeRead(reference: Reference): boolean {
  const { identifier, resolved } = reference;
  if (!reference.isRead() || resolved?.identifiers.some((declared) => declared === identifier)) return false;
  return !/^TS(?:TypeQuery|QualifiedName|TypeReference)$/.test(identifier.parent?.type);
}

/** Whether declaring `name` where `at` stands would hide nothing. */
export function isUnusedName(name: string, at: Node, sourceCode: SourceCode): boolean {
  return !lookUp(name, at, sourceCode) && !undeclaredOf(sourceCode).has(name);
}
