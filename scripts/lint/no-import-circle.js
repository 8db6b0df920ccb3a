import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, relative, resolve } from 'node:path';
import ts from 'typescript';

// The usual `no-cycle` rules pass over `import type`, which tangles files for a reader just as much.

const known = new Map();

function fileNamedBy(specifier, importer) {
  if (!specifier.startsWith('.')) return undefined;
  const path = resolve(dirname(importer), specifier);
  return [path.replace(/\.js$/, '.ts'), path].find((each) => /\.[jt]s$/.test(each) && existsSync(each));
}

function importsOf(file) {
  const { mtimeMs } = statSync(file);
  if (known.get(file)?.mtimeMs !== mtimeMs) {
    const { importedFiles } = ts.preProcessFile(readFileSync(file, 'utf8'));
    known.set(file, { mtimeMs, files: importedFiles.flatMap(({ fileName }) => fileNamedBy(fileName, file) ?? []) });
  }
  return known.get(file).files;
}

/** The shortest chain of imports from `start` to `goal`, both included. */
function chainBetween(start, goal) {
  const chains = new Map([[start, [start]]]);
  for (const [file, chain] of chains) {
    if (file === goal) return chain;
    for (const next of importsOf(file)) if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return undefined;
}

export const noImportCircle = {
  meta: { type: 'problem', schema: [], messages: { circle: 'This import leads back here: {{chain}}.' } },
  create(context) {
    const { filename } = context;
    return {
      ':matches(ImportDeclaration, ExportNamedDeclaration, ExportAllDeclaration) > Literal.source'(node) {
        const imported = fileNamedBy(node.value, filename);
        const files = imported && chainBetween(imported, filename);
        if (!files) return;
        const chain = files.map((file) => relative(dirname(filename), file)).join(' → ');
        context.report({ node, messageId: 'circle', data: { chain } });
      },
    };
  },
};
