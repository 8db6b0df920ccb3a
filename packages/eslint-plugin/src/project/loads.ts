import type { Node, TSESTree } from '../syntax/ast.js';
import { keyOf } from '../syntax/keys.js';

/** A top-level statement that loads a module's values. */
export interface Load {
  statement: Node;
  module: string;
  /** The local name of each export that it binds. */
  named: Map<string, TSESTree.Identifier>;
  namespace?: TSESTree.Identifier;
  /** The last entry between its braces, where another may follow. */
  lastEntry?: Node;
}

export function loadOf(statement: Node): Load | undefined {
  if (statement.type === 'ImportDeclaration') return importedBy(statement);
  if (statement.type === 'VariableDeclaration') return requiredBy(statement);
  if (statement.type !== 'TSImportEqualsDeclaration' || statement.importKind === 'type') return undefined;
  const { moduleReference, id } = statement;
  if (moduleReference.type !== 'TSExternalModuleReference') return undefined;
  return { statement, module: moduleReference.expression.value, named: new Map(), namespace: id };
}

function importedBy(statement: TSESTree.ImportDeclaration): Load {
  const load: Load = { statement, module: statement.source.value, named: new Map() };
  if (statement.importKind === 'type') return load;
  for (const specifier of statement.specifiers) {
    if (specifier.type === 'ImportNamespaceSpecifier') load.namespace = specifier.local;
    if (specifier.type !== 'ImportSpecifier') continue;
    const { imported, local, importKind } = specifier;
    if (importKind !== 'type') load.named.set(imported.type === 'Identifier' ? imported.name : imported.value, local);
    load.lastEntry = specifier;
  }
  return load;
}

function requiredBy(statement: TSESTree.VariableDeclaration): Load | undefined {
  const { id, init } = statement.declarations[0]!;
  if (init?.type !== 'CallExpression' || init.callee.type !== 'Identifier' || init.callee.name !== 'require') return;
  const [source] = init.arguments;
  if (source?.type !== 'Literal' || typeof source.value !== 'string') return undefined;

  const load: Load = { statement, module: source.value, named: new Map() };
  if (id.type === 'Identifier') load.namespace = id;
  if (id.type !== 'ObjectPattern') return load;
  for (const property of id.properties) {
    if (property.type === 'RestElement') return { ...load, lastEntry: undefined };
    const key = keyOf(property);
    if (key !== undefined && property.value.type === 'Identifier') load.named.set(key, property.value);
    load.lastEntry = property;
  }
  return load;
}
