import type ts from 'typescript';
import type { Node, SourceCode } from '../../syntax/ast.js';
import { perFile } from '../../syntax/per-file.js';

/** The type checker, reached through the parser: the plugin never loads TypeScript itself. */
export interface Types {
  readonly checker: ts.TypeChecker;
  readonly sourceCode: SourceCode;
  typeOf(node: Node): ts.Type | undefined;
}

export const typesOf = perFile((sourceCode: SourceCode): Types | undefined => {
  const { program, esTreeNodeToTSNodeMap: nodes } = sourceCode.parserServices ?? {};
  if (!program || !nodes) return undefined;
  const checker = program.getTypeChecker();
  return {
    checker,
    sourceCode,
    typeOf(node) {
      // A component's markup has no TypeScript node.
      const original = nodes.get(node) as ts.Node | undefined;
      return original && checker.getTypeAtLocation(original);
    },
  };
});

export function unionParts(type: ts.Type): readonly ts.Type[] {
  return type.isUnion() ? type.types : [type];
}

/** `any`, `null`, `true` and their like. By name, because the numbers in `TypeFlags` differ between versions. */
export function intrinsicNameOf(type: ts.Type): string | undefined {
  return (type as { intrinsicName?: string }).intrinsicName;
}

export function isEmptyType(type: ts.Type): boolean {
  return /^(?:null|undefined|void|never)$/.test(intrinsicNameOf(type) ?? '');
}

/** `any`, `unknown`, a type parameter, or a type that did not resolve. */
export function isOpenType(type: ts.Type): boolean {
  return type.isTypeParameter() || /^(?:any|unknown|error|unresolved|object)$/.test(intrinsicNameOf(type) ?? '');
}

export function isThenable(type: ts.Type): boolean {
  return type.getProperty('then') !== undefined;
}
