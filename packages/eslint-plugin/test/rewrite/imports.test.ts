import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import tseslint from 'typescript-eslint';
import { afterAll, describe, expect, it } from 'vitest';
import { fix, lint, MIGRATE, type Setup } from './lint.js';

const TRY = 'try { await go(); } catch {}';
const FIXED = 'await ignoreErrors(() => go());';
const VOIDED = 'void (await safeAwait(() => go()));';
const IMPORT = "import { ignoreErrors } from 'errslot';";
const REQUIRE = "const { ignoreErrors } = require('errslot');";

/** `%` marks the `try` in the input, and its replacement in the output. */
function expectFix(input: string, output: string, setup?: Setup): void {
  expect(fix(input.replaceAll('%', TRY), setup)).toEqual({ output: output.replaceAll('%', FIXED), messages: [] });
}

describe('the import goes', () => {
  it.each([
    ['after a shebang', '#!/usr/bin/env node\n%', `#!/usr/bin/env node\n${IMPORT}\n\n%`],
    ['after directives', "'use server';\n\n%", `'use server';\n\n${IMPORT}\n\n%`],
    ['after a byte-order mark', '\uFEFFgo();\n%', `\uFEFF${IMPORT}\n\ngo();\n%`],
    ['below comments about the file', '// @ts-nocheck\ngo();\n%', `// @ts-nocheck\n${IMPORT}\n\ngo();\n%`],
    [
      'above comments about the first statement',
      '/** Goes. */\nfunction a() {}\n%',
      `${IMPORT}\n\n/** Goes. */\nfunction a() {}\n%`,
    ],
    [
      'after packages',
      "import a from 'a'; // why\nimport b from './b';\n%",
      `import a from 'a'; // why\n${IMPORT}\nimport b from './b';\n%`,
    ],
    [
      'above a directive',
      "// @ts-ignore\nimport b from './b';\n%",
      `${IMPORT}\n// @ts-ignore\nimport b from './b';\n%`,
    ],
    ['in once', '%\n%', `${IMPORT}\n\n%\n%`],
    ['into an existing import', "import { Ok } from 'errslot';\n%", "import { Ok, ignoreErrors } from 'errslot';\n%"],
    [
      'on its own line in a tall import',
      "import {\n  Ok,\n} from 'errslot';\n%",
      "import {\n  Ok,\n  ignoreErrors,\n} from 'errslot';\n%",
    ],
  ])('%s', (_name, input, output) => expectFix(input, output));

  it('beside a type-only import, never into it', () => {
    const types = "import type { Result } from 'errslot';";
    expectFix(`${types}\n%`, `${types}\n${IMPORT}\n%`, { file: 'subject.ts' });
  });

  it('in with a later fix, when the first report is disabled', () => {
    const disabled = '// eslint-disable-next-line errslot/no-try-await\ntry { await first(); } catch {}';
    expectFix(`${disabled}\n%`, `${IMPORT}\n\n${disabled}\n%`);
  });
});

describe('an existing import is used', () => {
  it.each([
    ["import { ignoreErrors as to } from 'errslot';", 'to'],
    ["import * as slot from 'errslot';", 'slot.ignoreErrors'],
    ["const { ignoreErrors: to } = require('errslot');", 'to'],
    ["const slot = require('errslot');", 'slot.ignoreErrors'],
  ])('%s', (load, name) => expectFix(`${load}\n%`, `${load}\nawait ${name}(() => go());`));

  it('and no name that leaves the block comes to hide it', () => {
    const code =
      "import { safeAwait as to } from 'errslot';\nasync function run() { try { const to = await go(); return to; } catch { stop(); } }";
    expect(fix(code).output).toContain('const [err, awaitedTo] = await to(');
  });

  it('unless a local hides it', () => {
    const { output } = fix(`${IMPORT}\nasync function run(ignoreErrors) { ${TRY} }`);
    expect(output).toContain('{ ignoreErrors, ignoreErrors as ignoreErrors2 }');
    expect(output).toContain('await ignoreErrors2(');
  });
});

describe('CommonJS gets a require', () => {
  const run = 'async function run() {\n  %\n}';
  it.each([
    ['subject.cjs', run, `${REQUIRE}\n\n${run}`],
    ['subject.js', `${run}\nmodule.exports = run;`, `${REQUIRE}\n\n${run}\nmodule.exports = run;`],
    [
      'subject.js',
      `'use strict';\nconst a = require('a');\n${run}`,
      `'use strict';\nconst a = require('a');\n${REQUIRE}\n${run}`,
    ],
    [
      'subject.js',
      `const { Ok } = require('errslot');\n${run}`,
      `const { Ok, ignoreErrors } = require('errslot');\n${run}`,
    ],
  ])('%s: %#', (file, input, output) => expectFix(input, output, { file }));

  it('in the form that TypeScript takes', () => {
    const { output } = fix(`export = async () => { ${TRY} };`, { file: 'subject.cts' });
    expect(output).toMatch(/^import errslot = require\('errslot'\);[^]*await errslot\.ignoreErrors\(/);
  });

  it('but a classic script gets no fix', () => {
    const reports = lint(run.replace('%', TRY), { config: { languageOptions: { sourceType: 'script' } } });
    expect(reports.map(({ messageId, fix }) => [messageId, fix])).toEqual([['noModuleSystem', undefined]]);
  });
});

describe('in a component', () => {
  it.each([
    [
      'subject.vue',
      '<script>\nexport default {};\n</script>\n<script setup>\n@%\n</script>\n<template><p /></template>',
    ],
    [
      'subject.vue',
      '<template><p /></template>\n<script lang="ts">\n@%\n</script>\n<script setup lang="ts">\ngo();\n</script>',
    ],
    [
      'subject.svelte',
      '<script module>\ngo();\n</script>\n<script>\n@async function run() {\n  %\n}\n</script>\n<p></p>',
    ],
  ])('the import goes in the script that needs it: %s', (file, code) =>
    expectFix(code.replace('@', ''), code.replace('@', `${IMPORT}\n\n`), { file }),
  );

  it('a new top-level name hides nothing from the template', () => {
    const code = '<script setup>\ntry { await go(); } catch { stop(); }\n</script>\n<template>{{ err }}</template>';
    expect(fix(code, { file: 'subject.vue' }).output).toContain('const [goErr] =');
  });

  it('Vue keeps sight of its top-level awaits', () => {
    const code = '<script setup>\ntry { await go(); onMounted(start); } catch {}\n</script>';
    expect(lint(code, { ...MIGRATE, file: 'subject.vue' })).toMatchObject([{ messageId: 'componentSetup' }]);
  });
});

describe('in a project that lacks the runtime', () => {
  const folder = mkdtempSync(join(tmpdir(), 'errslot-'));
  writeFileSync(join(folder, 'package.json'), '{}');
  afterAll(() => rmSync(folder, { recursive: true }));

  it('the report says what to install, and offers no edit', () => {
    const [report] = lint(TRY, { folder });
    expect(report!.message).toContain('Install `errslot`');
    expect([report!.fix, report!.suggestions]).toEqual([undefined, undefined]);
  });

  it('importFrom names another module', () => {
    expectFix('%', `import { safeAwait } from '#safe';\n\n${VOIDED}`, { folder, options: { importFrom: '#safe' } });
  });

  it('ignoreErrors comes from that module only where the file shows that it is there', () => {
    const load = "import { ignoreErrors } from '#safe';\n";
    expectFix(`${load}%`, `${load}%`, { folder, options: { importFrom: '#safe' } });
  });

  it('a component that is linted a script at a time is read from disk', () => {
    const script = 'try { await go(); } catch { stop(); }';
    const setup = {
      folder,
      options: { importFrom: 'errslot' },
      config: { languageOptions: { parser: tseslint.parser } },
    };
    writeFileSync(join(folder, 'one.vue'), `<template>{{ err }}</template><script setup>${script}</script>`);
    writeFileSync(join(folder, 'two.svelte'), `<script module></script><script>${script}</script>`);

    expect(fix(script, { ...setup, file: 'one.vue' }).output).toContain('const [goErr] =');
    expect(lint(script, { ...setup, file: 'two.svelte' })).toMatchObject([{ messageId: 'hiddenScript' }]);
  });

  it('a script for Node that shows no module system follows its package', () => {
    const { output } = fix(`async function run() { ${TRY} }\nrun(process.argv);`, {
      folder,
      options: { importFrom: 'errslot' },
    });
    expect(output).toMatch(/^const { safeAwait } = require\('errslot'\);/);
  });
});

describe('in a project with the first release of the runtime', () => {
  const folder = mkdtempSync(join(tmpdir(), 'errslot-'));
  afterAll(() => rmSync(folder, { recursive: true }));
  for (const [path, content] of Object.entries({
    'package.json': '{ "type": "module" }',
    'node_modules/errslot/package.json': '{ "name": "errslot", "exports": "./index.cjs" }',
    'node_modules/errslot/index.cjs': 'module.exports = { safeAwait() {}, thrownValue() {} };',
    'edge/deno.json': '{ "imports": {} }',
    'mapped/deno.json': '{ "imports": { "errslot": "npm:errslot" } }',
    'old/package.json': '{}',
  })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  const run = `async function run() { ${TRY} }`;

  it('an empty catch does without ignoreErrors', () => {
    expectFix('%', `import { safeAwait } from 'errslot';\n\n${VOIDED}`, { folder });
  });

  it.each([
    ['noModuleSystem', 'src/worker.js', `self.onmessage = run;\n${run}`],
    ['noModuleSystem', 'src/globals.ts', run],
    ['noModuleSystem', 'old/page.js', run],
    ['notBundled', 'public/app.js', `export ${run}`],
    ['notBundled', 'public/static/app.mjs', run],
    ['notBundled', 'edge/hook/index.ts', `export ${run}`],
    ['notBundled', 'src/serve.ts', `export ${run}\nDeno.serve(run);`],
    ['notBundled', 'src/cdn.js', `import 'https://example.com/a.js';\n${run}`],
    ['embeddedScript', 'index.html', `export ${run}`],
    ['embeddedScript', 'src/page.astro', `export ${run}`],
  ])('%s: %s cannot take the import', (reason, file, code) => {
    const reports = lint(code, { folder, file, config: { files: ['**/*.{html,astro}'] } });
    expect(reports.map(({ messageId, fix }) => [messageId, fix])).toEqual([[reason, undefined]]);
  });

  it.each([
    ['src/public/routes.js', `export ${run}`],
    ['mapped/index.ts', `export ${run}`],
    ['src/typed.ts', `import type { A } from './a';\n${run}`],
    ['src/task.js', run],
    ['src/anywhere.js', `export ${run}\nif (typeof Deno !== 'undefined') Deno.unrefTimer(1);`],
  ])('%s can', (file, code) => expect(fix(code, { folder, file }).output).toContain("from 'errslot'"));
});
