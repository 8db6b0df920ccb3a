import type { TSESTree } from '../../syntax/ast.js';

type RawNode = Record<string, unknown> & { type: string };
type VisitorKeys = Readonly<Record<string, readonly string[] | undefined>>;

/** Gives each node its `parent`, and TypeScript's syntax the form that typescript-eslint gives it, where Babel's differs. */
export function conformTree(program: TSESTree.Program, visitorKeys: VisitorKeys): TSESTree.Program {
  const pending = [program as unknown as RawNode];
  const adopt = (child: RawNode | null | undefined, parent: RawNode): void => {
    if (!child) return;
    child.parent = parent;
    pending.push(child);
  };
  for (let node = pending.pop(); node; node = pending.pop()) {
    conform(node);
    // Nothing is reported in an imported module, and lines and columns are a third of its tree.
    node.loc = undefined;
    for (const key of visitorKeys[node.type] ?? []) {
      const children = node[key] as RawNode | (RawNode | null)[] | null | undefined;
      if (Array.isArray(children)) for (const child of children) adopt(child, node);
      else adopt(children, node);
    }
  }
  return program;
}

function conform(node: RawNode): void {
  switch (node.type) {
    case 'TSParenthesizedType':
      // A union of one means the same, and needs no change to the parent.
      Object.assign(node, { type: 'TSUnionType', types: [node.typeAnnotation] });
      break;
    case 'TSFunctionType':
    case 'TSConstructorType':
    case 'TSMethodSignature':
    case 'TSCallSignatureDeclaration':
    case 'TSConstructSignatureDeclaration':
      Object.assign(node, { params: node.parameters, returnType: node.typeAnnotation });
      break;
    case 'TSExpressionWithTypeArguments':
      Object.assign(node, { type: 'TSInterfaceHeritage', typeArguments: node.typeParameters });
      break;
    case 'TSTypeReference':
      node.typeArguments = node.typeParameters;
      break;
    case 'TSTypeParameter':
      node.name = identifier(node.name, node);
      break;
    case 'TSMappedType': {
      const { name, constraint } = node.typeParameter as RawNode;
      Object.assign(node, { key: identifier(name, node), constraint });
      break;
    }
    case 'TSEnumDeclaration':
      node.body = { type: 'TSEnumBody', members: node.members, range: node.range };
      break;
    case 'TSInterfaceDeclaration':
      node.extends ??= [];
      break;
    case 'ClassDeclaration':
    case 'ClassExpression':
      Object.assign(node, { implements: [], superTypeArguments: node.superTypeParameters });
      node.decorators ??= [];
      break;
    case 'TSDeclareMethod':
    case 'MethodDefinition':
      conformMethod(node);
      break;
    case 'PropertyDefinition':
    case 'AccessorProperty':
      node.decorators ??= [];
      break;
  }
  if (node.params) for (const parameter of node.params as RawNode[]) parameter.decorators ??= [];
}

function conformMethod(method: RawNode): void {
  const value = method.value as RawNode;
  method.decorators ??= [];
  value.typeParameters ??= method.typeParameters;
  if (!value.body) value.type = 'TSEmptyBodyFunctionExpression';
}

function identifier(name: unknown, { range }: RawNode): RawNode {
  return { type: 'Identifier', name, range };
}
