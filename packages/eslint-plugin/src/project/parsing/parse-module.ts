import type { ScopeManager } from '@typescript-eslint/scope-manager';
import type { Node, Scope, SourceCode, TSESTree } from '../../syntax/ast.js';
import { loadScopes } from '../bundled/load.js';
import { orUnknown } from '../or-unknown.js';
import { parseWithBabel } from './babel.js';
import { linkTree } from './link-tree.js';

/** Gives a tree in typescript-eslint's form, with ranges, or none if the text is not for it. */
export type FastParser = (text: string, path: string) => object | undefined;

/** Names in types are looked up, but nothing asks for their references, which take a quarter of the scope analysis. */
const TYPES_AS_LEAVES = {
  TSTypeAnnotation: [],
  TSTypeParameterInstantiation: [],
  TSInterfaceBody: [],
  TSTypeLiteral: [],
  TSUnionType: [],
};

let fastParser: FastParser | undefined;

/** A native parser is twice as fast, but does not load on every host, and extreme nesting can crash its process. */
export function tryParserFirst(parser: FastParser): void {
  fastParser = parser;
}

/** Text that does not parse gives nothing. */
export function parseModule(text: string, path: string): SourceCode | undefined {
  const ast = orUnknown(() => {
    const program = fastParser?.(text, path);
    return program ? linkTree(program) : parseWithBabel(text, path);
  });
  return ast && (new ImportedSourceCode(ast, text) as unknown as SourceCode);
}

/** The part of a linter's `SourceCode` that recognition uses: tree, text and scopes, but no tokens or comments. */
class ImportedSourceCode {
  readonly visitorKeys = loadScopes().visitorKeys;
  /** For `perFile`, as the module is read in the middle of another file's lint. */
  readonly ownAnswers = new Map();
  private scopes: ScopeManager | undefined;

  constructor(
    readonly ast: TSESTree.Program,
    readonly text: string,
  ) {}

  /** A barrel or a file of types is read without its scopes. */
  get scopeManager(): ScopeManager {
    const { analyze, visitorKeys } = loadScopes();
    return (this.scopes ??= analyze(this.ast, {
      sourceType: 'module',
      lib: [],
      childVisitorKeys: { ...visitorKeys, ...TYPES_AS_LEAVES },
    }));
  }

  getText(node: Node): string {
    return this.text.slice(...node.range);
  }

  getScope(node: Node): Scope {
    for (let outer = node; ; outer = outer.parent!) {
      const scope = this.scopeManager.acquire(outer, true);
      if (scope) return scope;
    }
  }
}
