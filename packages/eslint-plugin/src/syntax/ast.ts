import type { TSESLint, TSESTree } from '@typescript-eslint/utils';

export type { TSESLint, TSESTree };
export type Node = TSESTree.Node;
export type SourceCode = Readonly<TSESLint.SourceCode>;
export type Scope = TSESLint.Scope.Scope;
export type Variable = TSESLint.Scope.Variable;
export type Reference = TSESLint.Scope.Reference;
export type Context = Readonly<TSESLint.RuleContext<string, readonly unknown[]>>;
/** A parsed module and its surroundings. A rule's context is one, and so is a module that the plugin read itself. */
export type ParsedModule = Pick<Context, 'sourceCode' | 'filename' | 'cwd' | 'settings'>;
