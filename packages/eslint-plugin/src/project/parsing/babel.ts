import type { ParserPlugin } from '@babel/parser';
import type { TSESTree } from '../../syntax/ast.js';
import { loadParser } from '../bundled/load.js';
import { linkTree, type RawNode } from './link-tree.js';

/** The tree that typescript-eslint would give, as far as recognition looks at it. */
export function parseWithBabel(text: string, path: string): TSESTree.Program {
  const { program } = loadParser().parse(text, {
    sourceType: 'unambiguous',
    plugins: pluginsFor(path),
    ranges: true,
    attachComment: false,
    createImportExpressions: true,
    allowAwaitOutsideFunction: true,
    allowReturnOutsideFunction: true,
    allowUndeclaredExports: true,
  });
  return linkTree(program, conform);
}

function pluginsFor(path: string): ParserPlugin[] {
  const common: ParserPlugin[] = [['estree', { classFeatures: true }], 'decorators-legacy', 'decoratorAutoAccessors'];
  if (!/\.[cm]?tsx?$/.test(path)) return [...common, 'jsx'];
  const typescript: ParserPlugin = ['typescript', { dts: /\.d\.[cm]?ts$/.test(path) }];
  return path.endsWith('x') ? [...common, typescript, 'jsx'] : [...common, typescript];
}

/** Gives TypeScript's syntax the form that typescript-eslint gives it, where Babel's differs. */
function conform(node: RawNode): void {
  // Nothing is reported in an imported module, and lines and columns are a third of its tree.
  node.loc = undefined;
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
    case 'CallExpression':
    case 'NewExpression':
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
