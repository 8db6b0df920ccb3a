// The calls of a function, in its own file and in those that import it.
import { realpathSync } from 'node:fs';
import { basename, dirname, parse, resolve } from 'node:path';
import { readText } from '../../project/files.js';
import { orUnknown } from '../../project/or-unknown.js';
import { sourcesImporting } from '../../project/package-sources.js';
import { openModule } from '../../project/parsing/open-module.js';
import { nearestManifest } from '../../project/resolving/workspaces.js';
import { findExport } from '../../recognition/imports/find-export.js';
import { DEFAULT_EXPORT, outlineOf, WHOLE_MODULE } from '../../recognition/imports/outline.js';
import { recognizerOf } from '../../recognition/recognizer.js';
import { followsImports } from '../../recognition/settings.js';
import type { Context, Node, SourceCode } from '../../syntax/ast.js';
import { callOf, lastNameOf } from '../../syntax/calls.js';
import type { FunctionNode } from '../../syntax/functions.js';
import { nodeIndexOf } from '../../syntax/node-index.js';
import { targetOf } from '../../syntax/positions.js';
import { type Binding, bindingOf, readsOf } from '../../syntax/references.js';

/** How many other files are parsed for the calls of one function. */
const MAX_IMPORTERS = 20;

export interface Caller {
  readonly call: Node;
  readonly sourceCode: SourceCode;
}

/** The variable that holds a function. */
export function variableOf(fn: FunctionNode, sourceCode: SourceCode): Binding | undefined {
  const name = fn.type === 'FunctionDeclaration' ? fn.id : targetOf(fn);
  return name?.type === 'Identifier' ? bindingOf(name, sourceCode) : undefined;
}

/** The name of the function's variable, or its key in an object or class. */
export function nameOf(fn: FunctionNode): string | undefined {
  const name = 'key' in fn.parent ? fn.parent.key : (targetOf(fn) ?? fn.id);
  return name?.type === 'PrivateIdentifier' ? name.name : name ? lastNameOf(name) : undefined;
}

export function callsInFile(fn: FunctionNode, sourceCode: SourceCode): Node[] {
  if ('key' in fn.parent) return methodCallsNamed(nameOf(fn), sourceCode);
  const binding = variableOf(fn, sourceCode);
  return (binding ? readsOf(binding) : []).flatMap((read) => callOf(read) ?? []);
}

/** The calls in the other files of the package. A method is known by its name, in a file that imports from its own. */
export function* callsInImporters(fn: FunctionNode, context: Context): Generator<Caller> {
  const name = followsImports(context) ? nameOf(fn) : undefined;
  const home = name && orUnknown(() => realpathSync.native(resolve(context.cwd, context.filename)));
  const manifest = home && nearestManifest(dirname(home));
  if (!manifest) return;
  // It makes sure that what is known of other files is up to date.
  recognizerOf(context);
  const setup = { cwd: context.cwd, settings: context.settings };

  // An import names the file, or the folder of its barrel.
  const hints = [parse(home).name, basename(dirname(home))];
  const paths = [...new Set(hints.flatMap((hint) => sourcesImporting(`/${hint}`, dirname(manifest))))];
  for (const path of paths.filter((each) => each !== home && readText(each)?.includes(name)).slice(0, MAX_IMPORTERS)) {
    const sourceCode = openModule(path);
    if (!sourceCode) continue;
    const imported = [...outlineOf(sourceCode).imports].flatMap(([alias, source]) => {
      const place = findExport(source, path, setup);
      return place && 'local' in place && place.path === home ? { alias, local: place.local } : [];
    });
    const hasOwner = imported.some(
      ({ local }) => 'key' in fn.parent || local === WHOLE_MODULE || local === DEFAULT_EXPORT,
    );
    const aliases = imported.filter(({ local }) => local === name).map(({ alias }) => alias);
    const calls = [...(hasOwner ? methodCallsNamed(name, sourceCode) : []), ...plainCallsNamed(aliases, sourceCode)];
    for (const call of calls) yield { call, sourceCode };
  }
}

function methodCallsNamed(name: string | undefined, sourceCode: SourceCode): Node[] {
  return callsWhere(
    (callee) => callee.type === 'MemberExpression' && !!name && lastNameOf(callee) === name,
    sourceCode,
  );
}

function plainCallsNamed(names: readonly string[], sourceCode: SourceCode): Node[] {
  return callsWhere((callee) => callee.type === 'Identifier' && names.includes(callee.name), sourceCode);
}

function callsWhere(test: (callee: Node) => boolean, sourceCode: SourceCode): Node[] {
  return nodeIndexOf(sourceCode).producers.filter((node) => node.type === 'CallExpression' && test(node.callee));
}
