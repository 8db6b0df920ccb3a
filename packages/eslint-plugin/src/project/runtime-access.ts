import { extname } from 'node:path';
import type { Context, Node, SourceCode, TSESTree } from '../syntax/ast.js';
import { encloses } from '../syntax/ordered.js';
import { perFile } from '../syntax/per-file.js';
import { isReassigned, isUnusedName } from '../syntax/references.js';
import { type ScriptBlock, scriptBlocksOf } from '../syntax/script-blocks.js';
import { lookUp } from '../syntax/variables.js';
import { hiddenSourceOf } from './components.js';
import { type Load, loadOf } from './loads.js';
import { canResolve, hasExport, isMappedWithout, isServedAsIs } from './manifests.js';
import { type ModuleSystem, moduleSystemOf, usesGlobal } from './module-system.js';

export const RUNTIME = 'errslot';

/** Text from standard input has none. */
const SCRIPT_EXTENSION = /^(?:|\.(?:[cm]?[jt]sx?|es6|vue|svelte))$/;
const URL_SPECIFIER = /^(?:https?|npm|jsr):/;

/** How the code at one place in a file reaches the runtime, or could. */
export interface RuntimeAccess {
  module: string;
  system: Exclude<ModuleSystem, 'none'>;
  block: ScriptBlock;
  /** The statements that already load the module for that place. */
  loads: Load[];
}

export type Unreachable = 'notInstalled' | 'noModuleSystem' | 'notBundled' | 'embeddedScript' | 'hiddenScript';

interface FileFacts {
  blocks: ScriptBlock[];
  loads: Map<string, (Load & { block: ScriptBlock })[]>;
  system?: ModuleSystem;
}

const factsOf = perFile((sourceCode): FileFacts => ({ blocks: scriptBlocksOf(sourceCode), loads: new Map() }));

function loadsOf(module: string, { blocks, loads }: FileFacts, { text }: SourceCode) {
  if (!loads.has(module)) {
    const all = (text.includes(module) ? blocks : []).flatMap((block) =>
      block.statements.map(loadOf).flatMap((load) => (load?.module === module ? { ...load, block } : [])),
    );
    loads.set(module, all);
  }
  return loads.get(module)!;
}

export function runtimeAccessAt(node: Node, context: Context, importFrom?: string): RuntimeAccess | Unreachable {
  const facts = factsOf(context.sourceCode);
  const module = importFrom ?? RUNTIME;
  const obstacle = obstacleIn(context) ?? (importFrom ? undefined : obstacleToPackage(context.sourceCode, context));
  if (obstacle) return obstacle;

  const system = (facts.system ??= moduleSystemOf(context));
  // Code in a component's markup belongs to its instance script.
  const block =
    facts.blocks.find((each) => encloses(each, node)) ??
    facts.blocks.find(({ isSvelteModule, statements }) => !isSvelteModule && statements.length > 0);
  if (system === 'none' || !block) return 'noModuleSystem';

  const loads = loadsOf(module, facts, context.sourceCode).filter(
    ({ statement, block: home }) =>
      (home === block || !block.isSvelteModule) &&
      (statement.type === 'ImportDeclaration' || statement.range[1] <= node.range[0]),
  );
  return { module, system, block, loads };
}

function obstacleIn(context: Context): Unreachable | undefined {
  const { physicalFilename, sourceCode } = context;
  // Astro's parser shows the front matter, which is a module. Its `<script>` tags come by other ways.
  const isFrontMatter = 'isAstro' in (sourceCode.parserServices ?? {});
  if (!isFrontMatter && !SCRIPT_EXTENSION.test(extname(physicalFilename))) return 'embeddedScript';
  // Each script would get an import of its own, and the two would clash.
  return /<script\b[^]*<script\b/.test(hiddenSourceOf(context) ?? '') ? 'hiddenScript' : undefined;
}

/** What keeps the bare name `errslot` from meaning the installed package. */
const obstacleToPackage = perFile((sourceCode, context: Context): Unreachable | undefined => {
  if (!canResolve(RUNTIME, context)) return 'notInstalled';
  if (loadsOf(RUNTIME, factsOf(sourceCode), sourceCode).length > 0) return undefined;
  const loadsByUrl = sourceCode.ast.body.some((statement) => URL_SPECIFIER.test(loadOf(statement)?.module ?? ''));
  // Code that asks whether it is in Deno is meant for other runtimes too.
  const needsDeno = usesGlobal(['Deno'], sourceCode) && !/\btypeof Deno\b/.test(sourceCode.text);
  const isDeno = needsDeno || isMappedWithout(RUNTIME, context);
  return loadsByUrl || isDeno || isServedAsIs(context) ? 'notBundled' : undefined;
});

/** Whether an export that the first release lacked is sure to be there. Of another module, only a use shows that. */
export function runtimeExports(name: string, node: Node, context: Context, importFrom = RUNTIME): boolean {
  const access = runtimeAccessAt(node, context, importFrom);
  if (typeof access !== 'string' && access.loads.some(({ named }) => named.has(name))) return true;
  return importFrom === RUNTIME && hasExport(RUNTIME, name, context);
}

/** An expression that already means the runtime's export `name` at `node`. */
export function existingName(name: string, { loads }: RuntimeAccess, node: Node, sourceCode: SourceCode) {
  const isUsable = (local: TSESTree.Identifier): boolean => {
    const variable = lookUp(local.name, node, sourceCode);
    const definition = variable?.defs[0];
    if (definition?.name !== local) return false;
    return definition.type !== 'Variable' || definition.parent.kind === 'const' || !isReassigned(variable!);
  };
  for (const { named, namespace } of loads) {
    const local = named.get(name);
    if (local && isUsable(local)) return local.name;
    if (namespace && isUsable(namespace)) return `${namespace.name}.${name}`;
  }
  return undefined;
}

/** `name`, numbered if need be, such that a new top-level binding of it is seen at `node` and hides no global. */
export function freeTopLevelName(name: string, node: Node, sourceCode: SourceCode): string {
  let free = name;
  for (let count = 2; !isUnusedName(free, node, sourceCode); count += 1) {
    free = `${name}${count}`;
  }
  return free;
}
