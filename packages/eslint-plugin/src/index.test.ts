import { Linter } from 'eslint';
import { defineConfig } from 'eslint/config';
import { expect, it } from 'vitest';
import { inFunction, lint } from '../test/lint.js';
import plugin from './index.js';

const names = (preset) =>
  Object.keys(plugin.configs[preset].rules)
    .map((id) => id.replace('errslot/', ''))
    .sort();
const ALL = Object.keys(plugin.rules).sort();

it('puts the right rules in each preset', () => {
  expect(ALL).toHaveLength(10);
  expect(names('strict')).toEqual(ALL.filter((name) => name !== 'no-unchecked-response'));
  expect(names('audit')).toEqual([...names('correctness'), 'no-unchecked-response'].sort());
  expect(names('adopt')).toEqual(['no-try-await']);
  expect(names('recommended')).toEqual(names('strict').filter((name) => name.startsWith('no-')));
  expect(names('correctness')).toEqual(names('recommended').filter((name) => name !== 'no-try-await'));
  expect(plugin.configs.migrate.rules).toEqual({ 'errslot/no-try-await': ['error', { wrapBlocks: true }] });
});

it.each(['correctness', 'audit', 'recommended', 'strict', 'migrate', 'adopt'])(
  'offers %s flat and for eslintrc, at error',
  (preset) => {
    const { plugins, rules } = plugin.configs[preset];
    expect(plugins.errslot).toBe(plugin);
    expect(plugin.configs[`legacy-${preset}`]).toEqual({ plugins: ['errslot'], rules });
    for (const entry of Object.values(rules)) expect([entry].flat()[0]).toBe('error');
  },
);

it.each([
  ['directly', [plugin.configs.recommended]],
  ['through extends', defineConfig({ extends: [plugin.configs.recommended] })],
  ['through extends, by name', defineConfig({ plugins: { errslot: plugin }, extends: ['errslot/recommended'] })],
])('works %s', (_how, config) => {
  expect(new Linter().verify(inFunction('safeAwait(go());'), config)).toMatchObject([
    { ruleId: 'errslot/no-unawaited-result' },
  ]);
});

it('gives a fault to whichever rule is on, also when one parse is linted twice', () => {
  const linter = new Linter();
  const run = (code, ...on) =>
    linter
      .verify(code, {
        plugins: { errslot: plugin },
        rules: Object.fromEntries(on.map((name) => [`errslot/${name}`, 'error'])),
      })
      .map(({ ruleId }) => ruleId);
  const code = inFunction('const [err, row] = await safeAwait(go()); return row.a;');
  expect(run(code, 'no-unchecked-value', 'no-ignored-error')).toEqual(['errslot/no-ignored-error']);
  expect(run(linter.getSourceCode(), 'no-unchecked-value')).toEqual(['errslot/no-unchecked-value']);
});

it.each(ALL)('rejects an unknown option of %s', (name) => {
  expect(() => lint('', { rules: { [`errslot/${name}`]: ['error', { typo: true }] } })).toThrow(`errslot/${name}`);
});

it.each([
  ['CRLF', (code) => code.replaceAll('\n', '\r\n')],
  ['a byte-order mark', (code) => `\uFEFF${code}`],
  ['no semicolons', (code) => code.replaceAll(';', '')],
  ['a shebang', (code) => `#!/usr/bin/env node${code}`],
  ['a directive', (code) => `'use server';${code}`],
])('reports the same with %s', (_how, saved) => {
  const code = `\n${inFunction('const [err, größe] = await safeAwait(go());\nsafeAwait(go());\ntry {\n\tawait go(größe);\n} catch {}')}`;
  const reports = (text) =>
    lint(text, { rules: plugin.configs.strict.rules }).map(({ message, line, column }) => [message, line, column]);
  expect(reports(code)).toHaveLength(3);
  expect(reports(saved(code))).toEqual(reports(code));
});

it.each(ALL)('links %s to its page', (name) => {
  expect(plugin.rules[name].meta.docs.url).toMatch(new RegExp(`^file:.*/docs/rules/${name}\\.md$`));
});

it.each([
  [inFunction('return safeAwait(go());'), true],
  ['export default fetch(url);', true],
  ['export default go();', false],
])('tells the command whether a file has results: %#', (code, expected) => {
  const answers = [];
  const create = (context) => ({
    Program: () => answers.push(plugin[Symbol.for('errslot.internals')].hasResults(context)),
  });
  new Linter().verify(code, { plugins: { probe: { rules: { ask: { create } } } }, rules: { 'probe/ask': 'error' } });
  expect(answers).toEqual([expected]);
});
