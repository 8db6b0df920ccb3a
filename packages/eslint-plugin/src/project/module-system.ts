import { extname } from 'node:path';
import type { Context, Node, SourceCode } from '../syntax/ast.js';
import { someDescendant } from '../syntax/descendants.js';
import { isFunction } from '../syntax/functions.js';
import { isPause } from '../syntax/pauses.js';
import { isInModulePackage } from './manifests.js';

/** How a file loads a module. `import-equals` is TypeScript's `import x = require(…)`; a classic script has no way. */
export type ModuleSystem = 'import' | 'import-equals' | 'require' | 'none';

const COMMONJS_GLOBALS = new Set(['require', 'module', 'exports', '__dirname', '__filename']);

/** Goes by the file before the configuration, since flat config calls every `.js` file a module. */
export function moduleSystemOf(context: Context): ModuleSystem {
  const { sourceCode } = context;
  const extension = extname(context.filename);
  const body: Node[] = sourceCode.ast.body;

  if (extension === '.cjs') return 'require';
  if (['.mjs', '.mts', '.vue', '.svelte'].includes(extension) || body.some(isModuleSyntax)) return 'import';
  if (extension === '.cts' || body.some(isTypeScriptCommonJs)) return 'import-equals';
  if (usesCommonJsGlobal(sourceCode)) return 'require';
  if (['.ts', '.tsx', '.jsx'].includes(extension)) return 'import';

  const sourceType = context.languageOptions?.sourceType ?? sourceCode.ast.sourceType;
  if (sourceType === 'commonjs') return 'require';
  // oxlint calls every file without an import or export a script.
  const isGuessed = (context.languageOptions?.parser as { name?: string } | undefined)?.name === 'oxlint';
  if (sourceType === 'script' && !isGuessed) return 'none';
  return isInModulePackage(context) || needsModule(sourceCode) ? 'import' : 'require';
}

function isModuleSyntax(node: Node): boolean {
  if (node.type === 'ImportDeclaration') return node.importKind !== 'type';
  return node.type.startsWith('Export') && (node as { exportKind?: string }).exportKind !== 'type';
}

/** Whether the file has a top-level `await` or `import.meta`. */
function needsModule(sourceCode: SourceCode): boolean {
  return /\bimport\.meta\b/.test(sourceCode.text) || someDescendant(sourceCode.ast, sourceCode, isPause, isFunction);
}

function isTypeScriptCommonJs(node: Node): boolean {
  if (node.type === 'TSExportAssignment') return true;
  return node.type === 'TSImportEqualsDeclaration' && node.moduleReference.type === 'TSExternalModuleReference';
}

function usesCommonJsGlobal({ scopeManager }: SourceCode): boolean {
  const globals = scopeManager?.scopes[0];
  if (!globals) return false;
  // A reference to a global is resolved only where the configuration declares it.
  for (const name of COMMONJS_GLOBALS) if (globals.set.get(name)?.references.length) return true;
  return globals.through.some(({ identifier }) => COMMONJS_GLOBALS.has(identifier.name));
}
