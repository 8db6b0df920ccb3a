import { type AbstractValue, type Members, object } from '../model/abstract-values.js';
import type { Node, SourceCode } from '../syntax/ast.js';
import { lastNameOf } from '../syntax/calls.js';
import { keyOf } from '../syntax/keys.js';
import { type Binding, bindingOf } from '../syntax/references.js';
import { innermost } from '../syntax/transparent.js';
import { exportsConfiguredBy } from './configured-exports.js';
import { HEY_API_CLIENT_MODULE, isHeyApiClient } from './libraries/hey-api.js';
import { exportsObject } from './libraries/library.js';
import { bareSpecifierOf, JSR_NAMES } from './libraries/specifiers.js';
import { LIBRARIES } from './libraries/table.js';
import { configuredSourcesOf, type Importer, spellingsOf } from './settings.js';

/** Text that a file must hold to import one of the libraries. */
export const LIBRARY_HINT = new RegExp(
  `['"\`:/*](?:${[...Object.keys(LIBRARIES), ...JSR_NAMES.keys()].join('|')})['"\`@/?]`,
);

export interface Imported {
  readonly module: string;
  /** `default` for a default import, and for the whole module. */
  readonly name: string;
}

/** The result-producing exports of `module`, from the table or else from the settings. */
export function evaluateModule(module: string, importer: Importer): AbstractValue | undefined {
  const known = libraryNamed(bareSpecifierOf(module));
  const sources = configuredSourcesOf(importer);
  const spellings = sources.length > 0 ? spellingsOf(module, importer) : [];
  const configured = sources.filter(({ matches }) => spellings.some(matches));
  if (configured.length === 0) return known && exportsObject(known);
  return exportsObject({ ...exportsConfiguredBy(configured), ...known });
}

/** What a module exports, if its text shows it to be a copy of a library that a code generator made. */
export function exportsOfGeneratedModule(text: string): AbstractValue | undefined {
  return isHeyApiClient(text) ? object(HEY_API_CLIENT_MODULE) : undefined;
}

function libraryNamed(module: string): Members | undefined {
  if (Object.hasOwn(LIBRARIES, module)) return LIBRARIES[module];
  // `es-toolkit/util/attemptAsync` holds the one export that it is named after.
  const [, parent = '', name = ''] = /^(.+)\/(\w+)(?:\.[cm]?js)?$/.exec(module) ?? [];
  const siblings = Object.hasOwn(LIBRARIES, parent) ? LIBRARIES[parent]! : {};
  return Object.hasOwn(siblings, name) ? { [name]: siblings[name]!, default: siblings[name]! } : undefined;
}

/** `'x'` of `require('x')` or `import('x')`. */
export function moduleLoadedBy(node: Node, sourceCode: SourceCode): string | undefined {
  const isRequire = node.type === 'CallExpression' && isRequireFunction(node.callee, sourceCode);
  const source = isRequire ? node.arguments[0] : node.type === 'ImportExpression' ? node.source : undefined;
  if (source?.type === 'TemplateLiteral' && source.quasis.length === 1) return source.quasis[0]!.value.raw;
  return source?.type === 'Literal' && typeof source.value === 'string' ? source.value : undefined;
}

function isRequireFunction(callee: Node, sourceCode: SourceCode): boolean {
  if (callee.type !== 'Identifier' || callee.name !== 'require') return false;
  const declared = bindingOf(callee, sourceCode)?.defs[0]?.node;
  if (!declared) return true;
  const init = declared.type === 'VariableDeclarator' ? declared.init : undefined;
  return init?.type === 'CallExpression' && lastNameOf(init.callee) === 'createRequire';
}

/** What an import declaration binds to `binding`. */
export function importedAs({ defs: [definition] }: Binding): Imported | undefined {
  if (definition?.type !== 'ImportBinding') return undefined;
  const { node, parent } = definition;
  if (parent.type === 'TSImportEqualsDeclaration') {
    const { moduleReference: reference } = parent;
    return reference.type === 'TSExternalModuleReference'
      ? { module: reference.expression.value, name: 'default' }
      : undefined;
  }
  if (node.type !== 'ImportSpecifier') return { module: parent.source.value, name: 'default' };
  return {
    module: parent.source.value,
    name: node.imported.type === 'Literal' ? node.imported.value : node.imported.name,
  };
}

/** The export that `node` names, through `import`, `require` or a namespace. */
export function exportNamedBy(node: Node, sourceCode: SourceCode): Imported | undefined {
  const inner = innermost(node);
  if (inner.type === 'MemberExpression' && innermost(inner.object).type !== 'MemberExpression') {
    const whole = exportNamedBy(inner.object, sourceCode);
    return whole?.name === 'default' ? { module: whole.module, name: keyOf(inner) ?? '' } : undefined;
  }
  const binding = inner.type === 'Identifier' ? bindingOf(inner, sourceCode) : undefined;
  const definition = binding?.defs[0];
  if (definition?.type !== 'Variable') return binding && importedAs(binding);

  const module = definition.node.init && moduleLoadedBy(definition.node.init, sourceCode);
  const entry = definition.name.parent;
  return module ? { module, name: (entry.type === 'Property' && keyOf(entry)) || 'default' } : undefined;
}

/** The same as a key for tables, such as `react useRef`. It is empty if `node` names no export. */
export function exportKeyOf(node: Node, sourceCode: SourceCode): string {
  const imported = exportNamedBy(node, sourceCode);
  return imported ? `${imported.module} ${imported.name}` : '';
}
