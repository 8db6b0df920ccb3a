import type { Node, SourceCode, TSESTree } from '../../syntax/ast.js';
import { lookUp } from '../../syntax/variables.js';

/** A type as it is written, without its syntax tree. Names are looked up only when it matters what they mean. */
export type WrittenType =
  | { readonly kind: Keyword }
  | { readonly kind: 'union' | 'intersection'; readonly parts: readonly WrittenType[] }
  | { readonly kind: 'tuple'; readonly items: readonly Property[] }
  | { readonly kind: 'object'; readonly properties: readonly Property[]; readonly isOpen: boolean }
  | { readonly kind: 'function'; readonly returns: WrittenType }
  | { readonly kind: 'index'; readonly owner: WrittenType; readonly key: string }
  /** The keys that `Pick` or `Omit` is given. */
  | { readonly kind: 'keys'; readonly names: readonly string[] }
  | { readonly kind: 'parameter'; readonly index: number; readonly fallback: WrittenType }
  | { readonly kind: 'named'; readonly path: readonly string[]; readonly given: readonly WrittenType[] }
  | { readonly kind: 'typeof' | 'instance'; readonly path: readonly string[] };

/** `open` is a type that could be anything, and `primitive` any other that is no object. */
type Keyword = 'open' | 'never' | 'null' | 'undefined' | 'true' | 'false' | 'string' | 'primitive';

export interface Property {
  /** In a tuple, its label. */
  readonly name: string;
  readonly type: WrittenType;
  readonly isOptional: boolean;
}

export const OPEN: WrittenType = { kind: 'open' };
const STRING: WrittenType = { kind: 'string' };
const PRIMITIVE: WrittenType = { kind: 'primitive' };

const KEYWORDS: Readonly<Record<string, WrittenType>> = {
  TSNeverKeyword: { kind: 'never' },
  TSNullKeyword: { kind: 'null' },
  TSUndefinedKeyword: { kind: 'undefined' },
  TSVoidKeyword: { kind: 'undefined' },
  TSStringKeyword: STRING,
  TSTemplateLiteralType: STRING,
  TSBooleanKeyword: PRIMITIVE,
  TSNumberKeyword: PRIMITIVE,
  TSBigIntKeyword: PRIMITIVE,
  TSSymbolKeyword: PRIMITIVE,
  TSTypePredicate: PRIMITIVE,
};

/** Anything nested deeper, as in the types generated for a whole API, is left open. */
const MAX_DEPTH = 12;

/** What a name means if it is not one of the module's top level, such as a type parameter. */
type InnerNames = (name: string) => WrittenType | undefined;

type TypeDeclaration = TSESTree.TSTypeAliasDeclaration | TSESTree.TSInterfaceDeclaration;

/** The type of an annotation anywhere in a module. */
export function annotatedType(node: Node, sourceCode: SourceCode): WrittenType {
  const entered = new Set<Node>();
  const inner: InnerNames = (name) => {
    const variable = lookUp(name, node, sourceCode);
    const definition = variable?.defs.find(({ type }) => type === 'Type')?.node;
    if (!definition || variable!.scope.block.type === 'Program' || /^(?:module|global)$/.test(variable!.scope.type))
      return undefined;
    if (entered.has(definition)) return OPEN;
    entered.add(definition);
    if (definition.type !== 'TSTypeParameter') return declaredType(definition as TypeDeclaration, inner);
    // What is given for `T extends Store` has a store's members. A `T` that is returned is seldom the function's own doing.
    const isReturnType = !!node.parent && 'returnType' in node.parent;
    return isReturnType ? OPEN : convert(definition.constraint, inner, 0);
  };
  return convert(node, inner, 0);
}

/** The type that an alias or an interface stands for. */
export function declaredType(declaration: TypeDeclaration, outer?: InnerNames): WrittenType {
  const parameters = declaration.typeParameters?.params ?? [];
  const inner: InnerNames = (name) => {
    const index = parameters.findIndex((parameter) => parameter.name.name === name);
    if (index < 0) return outer?.(name);
    return { kind: 'parameter', index, fallback: convert(parameters[index]!.default, () => undefined, 0) };
  };
  if (declaration.type === 'TSTypeAliasDeclaration') return convert(declaration.typeAnnotation, inner, 0);
  const own = objectType(declaration.body.body, inner, 0);
  const inherited = declaration.extends.map((base) => convert(base, inner, 0));
  return inherited.length === 0 ? own : { kind: 'intersection', parts: [...inherited, own] };
}

function convert(node: Node | null | undefined, inner: InnerNames, depth: number): WrittenType {
  if (!node || depth > MAX_DEPTH) return OPEN;
  const nested = (child: Node | null | undefined): WrittenType => convert(child, inner, depth + 1);
  switch (node.type) {
    case 'TSTypeAnnotation':
      return convert(node.typeAnnotation, inner, depth);
    case 'TSTypeOperator':
      return node.operator === 'readonly' ? nested(node.typeAnnotation) : PRIMITIVE;
    case 'TSLiteralType': {
      const value = node.literal.type === 'Literal' ? node.literal.value : '';
      return typeof value === 'boolean' ? { kind: `${value}` } : typeof value === 'string' ? STRING : PRIMITIVE;
    }
    case 'TSUnionType':
    case 'TSIntersectionType':
      return {
        kind: node.type === 'TSUnionType' ? 'union' : 'intersection',
        parts: [...new Set(node.types.map(nested))],
      };
    case 'TSArrayType':
      return { kind: 'named', path: ['Array'], given: [nested(node.elementType)] };
    case 'TSTupleType':
      return { kind: 'tuple', items: node.elementTypes.map((element) => tupleItem(element, nested)) };
    case 'TSTypeLiteral':
      return objectType(node.members, inner, depth);
    case 'TSFunctionType':
    case 'TSMethodSignature': {
      const own = node.typeParameters?.params.map((parameter) => parameter.name.name) ?? [];
      const returns = convert(node.returnType, (name) => (own.includes(name) ? OPEN : inner(name)), depth + 1);
      return node.type === 'TSMethodSignature' && node.kind === 'get' ? returns : { kind: 'function', returns };
    }
    case 'TSIndexedAccessType': {
      const key = node.indexType.type === 'TSLiteralType' ? nameOfKey(node.indexType.literal) : undefined;
      return key === undefined ? OPEN : { kind: 'index', owner: nested(node.objectType), key };
    }
    case 'TSTypeQuery':
      return { kind: 'typeof', path: pathOf(node.exprName) };
    case 'TSTypeReference':
    case 'TSInterfaceHeritage': {
      const path = pathOf(node.type === 'TSTypeReference' ? node.typeName : node.expression);
      const takesKeys = /^(?:Pick|Omit)$/.test(path[0]!);
      const given = node.typeArguments?.params.map((each) => (takesKeys && keysIn(each)) || nested(each)) ?? [];
      if (path.at(-1) === 'PropsWithChildren' && given[0]) return given[0];
      return inner(path[0]!) ?? { kind: 'named', path, given };
    }
    default:
      return KEYWORDS[node.type] ?? OPEN;
  }
}

/** `'a' | 'b'`. */
function keysIn(node: Node): WrittenType | undefined {
  const parts = node.type === 'TSUnionType' ? node.types : [node];
  const names = parts.map((part) => (part.type === 'TSLiteralType' ? nameOfKey(part.literal) : undefined));
  return names.every((name) => name !== undefined) ? { kind: 'keys', names } : undefined;
}

function tupleItem(element: Node, nested: (child: Node) => WrittenType): Property {
  if (element.type === 'TSNamedTupleMember')
    return { name: element.label.name, type: nested(element.elementType), isOptional: element.optional };
  const isOptional = element.type === 'TSOptionalType';
  return { name: '', type: nested(isOptional ? element.typeAnnotation : element), isOptional };
}

function objectType(members: readonly TSESTree.TypeElement[], inner: InnerNames, depth: number): WrittenType {
  const [first] = members;
  if (members.length === 1 && first?.type === 'TSIndexSignature')
    return { kind: 'named', path: ['Record'], given: [STRING, convert(first.typeAnnotation, inner, depth + 1)] };
  const properties = new Map<string, Property>();
  for (const member of members) {
    if (member.type !== 'TSPropertySignature' && member.type !== 'TSMethodSignature') continue;
    const name = member.computed ? undefined : nameOfKey(member.key);
    if (name === undefined) continue;
    const type = convert(member.type === 'TSMethodSignature' ? member : member.typeAnnotation, inner, depth + 1);
    // Which overload a call means is for a type checker to say.
    const settled: WrittenType = properties.has(name) ? { kind: 'function', returns: OPEN } : type;
    properties.set(name, { name, type: settled, isOptional: !!member.optional });
  }
  return { kind: 'object', properties: [...properties.values()], isOpen: properties.size < members.length };
}

function nameOfKey(key: Node): string | undefined {
  return key.type === 'Identifier' ? key.name : key.type === 'Literal' ? String(key.value) : undefined;
}

function pathOf(name: Node): string[] {
  const path: string[] = [];
  let rest = name;
  while (rest.type === 'TSQualifiedName' || rest.type === 'MemberExpression') {
    path.unshift(nameOfKey(rest.type === 'TSQualifiedName' ? rest.right : rest.property) ?? '');
    rest = rest.type === 'TSQualifiedName' ? rest.left : rest.object;
  }
  return [nameOfKey(rest) ?? '', ...path];
}
