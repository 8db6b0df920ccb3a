import { extname } from 'node:path';
import type { Context, Node, SourceCode } from '../syntax/ast.js';
import { someDescendant } from '../syntax/descendants.js';
import { isFunction } from '../syntax/functions.js';
import { isPause } from '../syntax/pauses.js';
import { undeclaredOf } from '../syntax/references.js';
import { isInModulePackage } from './manifests.js';

/** How a file loads a module. `import-equals` is TypeScript's `import x = require(…)`; a classic script has no way. */
export type ModuleSystem = 'import' | 'import-equals' | 'require' | 'none';

const COMMONJS_GLOBALS = ['require', 'module', 'exports', '__dirname', '__filename'];
const NODE_GLOBALS = ['process', 'Buffer'];
const BROWSER_GLOBALS = [
  'window',
  'document',
  'self',
  'importScripts',
  'postMessage',
  'onmessage',
  'addEventListener',
  'chrome',
  'browser',
  '$',
];

/** Goes by the file before the configuration, since flat config calls every `.js` file a module. */
export function moduleSystemOf(context: Context): ModuleSystem {
  const { sourceCode } = context;
  const extension = extname(context.filename);
  const body: Node[] = sourceCode.ast.body;

  if (extension === '.cjs') return 'require';
  if (['.mjs', '.mts', '.vue', '.svelte'].includes(extension) || body.some(isModuleSyntax)) return 'import';
  if (extension === '.cts' || body.some(isTypeScriptCommonJs)) return 'import-equals';
  if (usesGlobal(COMMONJS_GLOBALS, sourceCode)) return 'require';
  const isTypeScript = extension === '.ts' || extension === '.tsx';
  // An import would make a module of a TypeScript script, and take its names from the files that use them.
  if (isTypeScript) return body.some(isImportOrExport) || needsModule(sourceCode) ? 'import' : 'none';

  const sourceType = context.languageOptions?.sourceType ?? sourceCode.ast.sourceType;
  if (sourceType === 'commonjs') return 'require';
  // oxlint calls every file without an import or export a script.
  const isGuessed = (context.languageOptions?.parser as { name?: string } | undefined)?.name === 'oxlint';
  if (sourceType === 'script' && !isGuessed) return 'none';
  if (needsModule(sourceCode)) return 'import';

  // With no sign of a module, it is one only if Node would run it.
  if (usesGlobal(BROWSER_GLOBALS, sourceCode)) return 'none';
  if (isInModulePackage(context)) return 'import';
  return usesGlobal(NODE_GLOBALS, sourceCode) ? 'require' : 'none';
}

function isImportOrExport({ type }: Node): boolean {
  return type === 'ImportDeclaration' || type.startsWith('Export');
}

function isModuleSyntax(node: Node): boolean {
  const { importKind, exportKind } = node as { importKind?: string; exportKind?: string };
  return isImportOrExport(node) && importKind !== 'type' && exportKind !== 'type';
}

/** Whether the file has a top-level `await` or `import.meta`. */
function needsModule(sourceCode: SourceCode): boolean {
  return /\bimport\.meta\b/.test(sourceCode.text) || someDescendant(sourceCode.ast, sourceCode, isPause, isFunction);
}

function isTypeScriptCommonJs(node: Node): boolean {
  if (node.type === 'TSExportAssignment') return true;
  return node.type === 'TSImportEqualsDeclaration' && node.moduleReference.type === 'TSExternalModuleReference';
}

export function usesGlobal(names: readonly string[], sourceCode: SourceCode): boolean {
  const globals = sourceCode.scopeManager?.scopes[0];
  // A reference to a global is resolved only where the configuration declares it.
  return names.some((name) => !!globals?.set.get(name)?.references.length || undeclaredOf(sourceCode).has(name));
}
