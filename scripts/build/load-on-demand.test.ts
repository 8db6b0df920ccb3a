import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

/** Fixes `code` with the built plugin, in a process that has loaded none of it yet. */
function fix(code, preset) {
  const script = `
    const { Linter } = require('eslint');
    const { configs } = require('eslint-plugin-errslot');
    const { output, messages } = new Linter().verifyAndFix(${JSON.stringify(code)}, configs.${preset});
    const bundles = Object.keys(require.cache).flatMap((path) => /(on-demand|on-first-result|parser)\\.cjs$/.exec(path)?.[1] ?? []);
    console.log(JSON.stringify({ output, messages, bundles }));`;
  const cwd = fileURLToPath(new URL('../../packages/eslint-plugin', import.meta.url));
  return JSON.parse(execFileSync(process.execPath, ['--input-type=commonjs', '-e', script], { cwd, encoding: 'utf8' }));
}

const withImport = (code) => `import { safeAwait } from 'errslot';\n${code}`;

it('loads nothing more for a file with no result', { timeout: 60_000 }, () => {
  expect(fix('await go();', 'correctness').bundles).toEqual([]);
});

it('loads neither the rewrite nor the parser for a file that handles its results', { timeout: 60_000 }, () => {
  const code = withImport('const [err] = await safeAwait(go());\nif (err) throw err;');
  expect(fix(code, 'correctness')).toEqual({ output: code, messages: [], bundles: ['on-first-result'] });
});

it('loads the suggestions for a report', { timeout: 60_000 }, () => {
  const { messages, bundles } = fix(withImport('await safeAwait(go());'), 'correctness');
  expect(messages[0].suggestions).not.toHaveLength(0);
  expect(bundles).toContain('on-demand');
});

it('loads the rewrite for a fix', { timeout: 60_000 }, () => {
  const { output } = fix(withImport('try {\n  await go();\n} catch {\n  stop();\n}'), 'migrate');
  expect(output).toContain('await safeAwait(');
});
