import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { descendantsOf } from '../../syntax/descendants.js';
import { perFile } from '../../syntax/per-file.js';
import type { Imported } from '../modules.js';
import { declaredType, type WrittenType } from '../written-types/written-type.js';

/** In place of an export's name: the module as a whole, as `import * as` or `require` gives it. */
export const WHOLE_MODULE = '*';

/** In place of a local name: the expression after `export default`. */
export const DEFAULT_EXPORT = 'export default';

/** The names at a module's top level, and where each comes from. It holds no syntax, so it is cheap to keep. */
export interface Outline {
  readonly imports: Map<string, Imported>;
  /** For each export, its local name, or the export of another module that it passes on. */
  readonly exports: Map<string, string | Imported>;
  /** The specifiers after `export * from`. */
  readonly stars: string[];
  readonly types: Map<string, WrittenType>;
}

export const outlineOf = perFile((sourceCode: SourceCode): Outline => {
  const outline: Outline = { imports: new Map(), exports: new Map(), stars: [], types: new Map() };
  for (const statement of topLevelOf(sourceCode)) {
    if (statement.type === 'ImportDeclaration') addImports(statement, outline);
    else if (statement.type.startsWith('Export')) addExports(statement, outline, sourceCode);
    addType(('declaration' in statement && statement.declaration) || statement, outline);
  }
  return outline;
});

export function isEsModule({ exports, stars }: Outline): boolean {
  return exports.size > 0 || stars.length > 0;
}

function topLevelOf({ ast }: SourceCode): Node[] {
  const isScript = (node: Node): node is TSESTree.BlockStatement => (node.type as string) === 'SvelteScriptElement';
  return ast.body.flatMap((node: Node): Node[] => (isScript(node) ? node.body : [node]));
}

/** What one specifier of an import declaration asks for. */
export function importedNameOf(specifier: Node): string {
  if (specifier.type === 'ImportSpecifier') return nameOf(specifier.imported);
  return specifier.type === 'ImportDefaultSpecifier' ? 'default' : WHOLE_MODULE;
}

function addImports({ specifiers, source }: TSESTree.ImportDeclaration, { imports }: Outline): void {
  for (const specifier of specifiers) {
    imports.set(specifier.local.name, { module: source.value, name: importedNameOf(specifier) });
  }
}

function addExports(statement: Node, { exports, stars }: Outline, sourceCode: SourceCode): void {
  if (statement.type === 'ExportAllDeclaration') {
    const { exported, source } = statement;
    if (exported) exports.set(nameOf(exported), { module: source.value, name: WHOLE_MODULE });
    else stars.push(source.value);
  } else if (statement.type === 'ExportDefaultDeclaration') {
    const { declaration } = statement;
    const named = 'id' in declaration && declaration.type.endsWith('Declaration') ? declaration.id : declaration;
    exports.set('default', named?.type === 'Identifier' ? named.name : DEFAULT_EXPORT);
  } else if (statement.type === 'ExportNamedDeclaration') {
    const { declaration, source, specifiers } = statement;
    for (const name of declaration ? namesDeclaredBy(declaration, sourceCode) : []) exports.set(name, name);
    for (const { local, exported } of specifiers) {
      exports.set(nameOf(exported), source ? { module: source.value, name: nameOf(local) } : nameOf(local));
    }
  }
}

function namesDeclaredBy(declaration: Node, sourceCode: SourceCode): string[] {
  if (declaration.type !== 'VariableDeclaration')
    return 'id' in declaration && declaration.id?.type === 'Identifier' ? [declaration.id.name] : [];
  return declaration.declarations
    .flatMap(({ id }) => descendantsOf(id, sourceCode, ({ type }) => /^(?:Identifier|TS)/.test(type)))
    .flatMap((node) => (node.type === 'Identifier' && isDeclaredByPattern(node) ? [node.name] : []));
}

function isDeclaredByPattern(name: TSESTree.Identifier): boolean {
  const { parent } = name;
  if (parent.type === 'Property') return parent.value === name;
  if (parent.type === 'AssignmentPattern') return parent.left === name;
  return /^(?:VariableDeclarator|ArrayPattern|RestElement)$/.test(parent.type);
}

function addType(declaration: Node, { types }: Outline): void {
  if (declaration.type === 'ClassDeclaration' && declaration.id) {
    types.set(declaration.id.name, { kind: 'instance', path: [declaration.id.name] });
  } else if (declaration.type === 'TSEnumDeclaration') {
    types.set(declaration.id.name, { kind: 'primitive' });
  } else if (declaration.type === 'TSTypeAliasDeclaration' || declaration.type === 'TSInterfaceDeclaration') {
    const [earlier, type] = [types.get(declaration.id.name), declaredType(declaration)];
    types.set(declaration.id.name, earlier ? { kind: 'intersection', parts: [earlier, type] } : type);
  }
}

function nameOf(name: TSESTree.Identifier | TSESTree.StringLiteral): string {
  return name.type === 'Literal' ? name.value : name.name;
}
