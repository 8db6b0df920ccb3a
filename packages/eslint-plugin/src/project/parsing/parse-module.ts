import type { ParserPlugin } from '@babel/parser';
import type { Node, Scope, SourceCode, TSESTree } from '../../syntax/ast.js';
import { withOwnAnswers } from '../../syntax/per-file.js';
import { loadParser } from '../bundled/load.js';
import { orUnknown } from '../or-unknown.js';
import { conformTree } from './conform-tree.js';

/**
 * `text` as the part of a linter's `SourceCode` that recognition uses: tree, text and scopes, but no tokens or comments.
 * Text that does not parse gives none.
 */
export function parseModule(text: string, path: string): SourceCode | undefined {
  const { parse, analyze, visitorKeys } = loadParser();
  const ast = orUnknown(() => {
    const { program } = parse(text, {
      sourceType: 'unambiguous',
      plugins: pluginsFor(path),
      ranges: true,
      attachComment: false,
      createImportExpressions: true,
      allowAwaitOutsideFunction: true,
      allowReturnOutsideFunction: true,
      allowUndeclaredExports: true,
    });
    return conformTree(program as unknown as TSESTree.Program, visitorKeys);
  });
  if (!ast) return undefined;

  // A barrel or a file of types is read without its scopes.
  let scopes: ReturnType<typeof analyze> | undefined;
  const scopesOf = (): ReturnType<typeof analyze> => (scopes ??= analyze(ast, { sourceType: 'module', lib: [] }));
  const sourceCode = {
    ast,
    text,
    visitorKeys,
    get scopeManager() {
      return scopesOf();
    },
    getText: (node: Node) => text.slice(...node.range),
    getScope(node: Node): Scope {
      let outer = node;
      while (!scopesOf().acquire(outer, true)) outer = outer.parent!;
      return scopesOf().acquire(outer, true)!;
    },
  };
  return withOwnAnswers(sourceCode as unknown as SourceCode);
}

function pluginsFor(path: string): ParserPlugin[] {
  const common: ParserPlugin[] = [['estree', { classFeatures: true }], 'decorators-legacy', 'decoratorAutoAccessors'];
  if (!/\.[cm]?tsx?$/.test(path)) return [...common, 'jsx'];
  const typescript: ParserPlugin = ['typescript', { dts: /\.d\.[cm]?ts$/.test(path) }];
  return path.endsWith('x') ? [...common, typescript, 'jsx'] : [...common, typescript];
}
