import {
  existingName,
  freeTopLevelName,
  RUNTIME,
  type RuntimeAccess,
  runtimeAccessAt,
  type Unreachable,
} from '../project/runtime-access.js';
import type { Context, Node, SourceCode } from '../syntax/ast.js';
import { indentationAt, opensLine } from '../syntax/lines.js';
import { type Edit, insertAt } from './edit.js';
import { insertLoad } from './import-place.js';
import { styleOf } from './style.js';

export type RuntimeImport<Name extends string> =
  { resolved: true; names: Record<Name, string>; edits: Edit[] } | { resolved: false; reason: Unreachable };

/**
 * What to call each of the runtime's exports at `node`, and the edits that bring in those the file lacks.
 * Put the edits in every fix that uses the names. They overlap, so ESLint applies only one of them in a pass.
 */
export function importRuntime<Name extends string>(
  context: Context,
  node: Node,
  wanted: readonly Name[],
  importFrom?: string,
): RuntimeImport<Name> {
  const { sourceCode } = context;
  const access = runtimeAccessAt(node, context, importFrom);
  if (typeof access === 'string') return { resolved: false, reason: access };

  const names = {} as Record<Name, string>;
  const missing: [exported: string, local: string][] = [];
  const namespace = access.system === 'import-equals' ? freeTopLevelName(RUNTIME, node, sourceCode) : undefined;
  for (const name of wanted) {
    const existing = existingName(name, access, node, sourceCode);
    names[name] = existing ?? (namespace ? `${namespace}.${name}` : freeTopLevelName(name, node, sourceCode));
    if (!existing) missing.push([name, names[name]]);
  }
  if (missing.length === 0) return { resolved: true, names, edits: [] };

  const edit = namespace
    ? newLoad(`import ${namespace} = require(%)`, access, sourceCode)
    : addNames(missing, access, sourceCode);
  return { resolved: true, names, edits: [edit] };
}

function addNames(missing: [string, string][], access: RuntimeAccess, sourceCode: SourceCode): Edit {
  const { statement, lastEntry } = access.loads.find((load) => load.lastEntry) ?? {};
  const isImport = statement ? statement.type === 'ImportDeclaration' : access.system === 'import';
  const entries = missing.map(([name, local]) => (name === local ? name : `${name}${isImport ? ' as' : ':'} ${local}`));

  if (!lastEntry) {
    const list = `{ ${entries.join(', ')} }`;
    return newLoad(isImport ? `import ${list} from %` : `const ${list} = require(%)`, access, sourceCode);
  }
  const gap = opensLine(lastEntry.range[0], sourceCode.text)
    ? styleOf(sourceCode).eol + indentationAt(lastEntry, sourceCode)
    : ' ';
  return insertAt(lastEntry.range[1], entries.map((entry) => `,${gap}${entry}`).join(''));
}

/** `%` in `template` stands for the quoted module. */
function newLoad(template: string, { module, block }: RuntimeAccess, sourceCode: SourceCode): Edit {
  const { quote, semicolon } = styleOf(sourceCode);
  const source = quote + module.replace(/['"\\]/g, '\\$&') + quote;
  return insertLoad(template.replace('%', () => source) + semicolon, block, sourceCode);
}
