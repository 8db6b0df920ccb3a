// Compiles and runs every example in the docs and in the JSDoc, against the built package. In an example,
// `expression; // => value` and `expression; // throws message` are checked, and imports of errslot may be left out.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';

const PACKAGE = fileURLToPath(new URL('..', import.meta.url));
const SCRATCH = join(PACKAGE, '.cache/examples');
const PAGES = ['README.md', '../../docs/runtime.md', '../../docs/guide.md', '../../docs/coming-from.md'];
const ENTRIES = { errslot: 'index', 'errslot/chain': 'chain', 'errslot/match': 'match', 'errslot/codes': 'codes' };
const OPTIONS = { strict: true, target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.Preserve, skipLibCheck: true };

const declarationsOf = (name: string): string => join(PACKAGE, `dist/${name}.d.ts`);
const declarations = ts.createProgram(Object.values(ENTRIES).map(declarationsOf), { ...OPTIONS, noLib: true });
const checker = declarations.getTypeChecker();

const exported = Object.entries(ENTRIES).flatMap(([entry, file]) => {
  const module = checker.getSymbolAtLocation(declarations.getSourceFile(declarationsOf(file))!)!;
  return checker.getExportsOfModule(module).map((alias) => {
    const symbol = checker.getAliasedSymbol(alias);
    const example = symbol.getJsDocTags(checker).find(({ name }) => name === 'example');
    const summary = ts.displayPartsToString(symbol.getDocumentationComment(checker));
    return { entry, name: alias.name, summary, code: ts.displayPartsToString(example?.text) };
  });
});

const examples = [
  ...exported,
  ...PAGES.flatMap((page) =>
    [...readFileSync(join(PACKAGE, page), 'utf8').matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code = ''], index) => ({
      name: `${page} #${index + 1}`,
      code,
    })),
  ),
].map(({ name, code }, index) => ({ name, source: asModule(code), file: join(SCRATCH, `${index}.ts`) }));

function asModule(code: string): string {
  if (/^import .* from 'errslot/m.test(code)) return code;
  const imports = exported.map(({ name, entry }) => `import { ${name} } from '${entry}';`);
  const ownImports = code.match(/^import .*/gm) ?? [];
  return `${[...imports, ...ownImports].join('\n')}\n{\n${code.replace(/^import .*/gm, '')}\n}`;
}

/** Rewrites each statement that ends in a claim into a call that checks it. */
function withChecks(source: string): string {
  let rewritten = '';
  let copied = 0;
  const visit = (node: ts.Node): void => {
    const claim = ts.isExpressionStatement(node) && /^ \/\/ (=>|throws) (.*)/.exec(source.slice(node.end));
    if (!claim) return ts.forEachChild(node, visit);
    const expression = node.expression.getText();
    rewritten += source.slice(copied, node.getStart());
    rewritten +=
      claim[1] === '=>'
        ? `expect(${expression}).toStrictEqual(${claim[2]});`
        : `await expect(async () => ${expression}).rejects.toThrow(${JSON.stringify(claim[2])});`;
    copied = node.end;
  };
  visit(ts.createSourceFile('example.ts', source, ts.ScriptTarget.ES2022, true));
  return `import { expect } from 'vitest';\n${rewritten}${source.slice(copied)}`;
}

mkdirSync(SCRATCH, { recursive: true });
afterAll(() => rmSync(SCRATCH, { recursive: true }));

test('every export has a summary, an example that uses it, and a place in the reference', () => {
  const reference = readFileSync(join(PACKAGE, PAGES[1]!), 'utf8');
  const lacking = exported.filter(
    ({ name, summary, code }) => !summary || !code.includes(name) || !new RegExp(`\`(new )?${name}\\b`).test(reference),
  );
  expect(exported.length).toBeGreaterThan(0);
  expect(lacking.map(({ name }) => name)).toEqual([]);
});

test('the declarations hold no `any`', () => {
  const holdsAny = (node: ts.Node): boolean =>
    node.kind === ts.SyntaxKind.AnyKeyword || !!ts.forEachChild(node, holdsAny);
  expect(
    declarations
      .getSourceFiles()
      .filter(holdsAny)
      .map(({ fileName }) => fileName),
  ).toEqual([]);
});

test('the examples compile', () => {
  for (const { file, source } of examples) writeFileSync(file, source);
  const program = ts.createProgram(
    examples.map(({ file }) => file),
    { ...OPTIONS, lib: ['lib.es2023.d.ts'], types: ['node'] },
  );
  const faults = ts.getPreEmitDiagnostics(program).map(({ file, messageText }) => {
    const example = examples.find((candidate) => candidate.file === file?.fileName);
    return `${example?.name}: ${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
  });
  expect(faults).toEqual([]);
});

test.each(examples)('the example $name does what it claims', async ({ file, source }) => {
  const claims = source.match(/\/\/ (=>|throws) /g) ?? [];
  expect(claims).not.toEqual([]);
  expect.assertions(claims.length + 1);

  const runnable = file.replace(/\.ts$/, '.mjs');
  writeFileSync(runnable, ts.transpile(withChecks(source), OPTIONS));
  await import(runnable);
});
