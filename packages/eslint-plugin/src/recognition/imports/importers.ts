import { realpathSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { orUnknown } from '../../project/or-unknown.js';
import { sourcesMentioning } from '../../project/package-sources.js';
import { openModule } from '../../project/parsing/open-module.js';
import { nearestManifest } from '../../project/resolving/workspaces.js';
import type { Node, ParsedModule, SourceCode } from '../../syntax/ast.js';
import { targetOf } from '../../syntax/positions.js';
import { bindingOf, hasMemberAccess } from '../../syntax/references.js';
import { outermost } from '../../syntax/transparent.js';
import { followsImports } from '../settings.js';
import { findExport } from './find-export.js';
import { DEFAULT_EXPORT, importedNameOf, outlineOf } from './outline.js';

/** A name that an import declares. */
export interface ImportedName {
  readonly name: Node;
  readonly sourceCode: SourceCode;
}

/** Where the other files of its package import `value`, if it is exported. Only those that hold `text` are parsed. */
export function importsOf(value: Node, text: string, parsed: ParsedModule): ImportedName[] {
  const local = followsImports(parsed) ? exportedLocalOf(value, parsed.sourceCode) : undefined;
  const home = local && orUnknown(() => realpathSync.native(resolve(parsed.cwd, parsed.filename)));
  const manifest = home && nearestManifest(dirname(home));
  if (!manifest) return [];

  return sourcesMentioning(text, dirname(manifest)).flatMap((path) => {
    const sourceCode = path === home ? undefined : openModule(path);
    const declarations = sourceCode?.ast.body.filter((each) => each.type === 'ImportDeclaration') ?? [];
    return declarations.flatMap(({ source, specifiers }) =>
      specifiers.flatMap((specifier) => {
        // Following every import of the file would read far more.
        if (!hasMemberAccess(bindingOf(specifier.local, sourceCode!)!)) return [];
        const place = findExport({ module: source.value, name: importedNameOf(specifier) }, path, parsed);
        const isSame = place && 'local' in place && place.path === home && place.local === local;
        return isSame ? { name: specifier.local, sourceCode: sourceCode! } : [];
      }),
    );
  });
}

function exportedLocalOf(value: Node, sourceCode: SourceCode): string | undefined {
  if (outermost(value).parent?.type === 'ExportDefaultDeclaration') return DEFAULT_EXPORT;
  const target = targetOf(value);
  const name = target?.type === 'Identifier' ? target.name : undefined;
  return name && [...outlineOf(sourceCode).exports.values()].includes(name) ? name : undefined;
}
