// Each suggestion is applied, and must leave code that neither these rules nor `strictTypeChecked` object to.
import { fileURLToPath } from 'node:url';
import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { describe, expect, it } from 'vitest';
import plugin from '../../src/index.js';
import { applied, configFor, inFunction, lint } from '../lint.js';

const cwd = fileURLToPath(new URL('..', import.meta.url));
const linter = new Linter({ cwd });
const rules = { ...plugin.configs.strict.rules, 'errslot/no-try-await': 'off' };
const config = [...tseslint.configs.strictTypeChecked, ...configFor({ rules, typed: true })];
const verify = (code) => linter.verify(code, config, `${cwd}case.ts`);

const run = (body, names = 'safeAwait') =>
  `import { ${names} } from 'errslot';\nexport declare function load(): Promise<{ id: number }>;\nexport async function run() {\n  await load();\n  ${body}\n}\n`;
const QUERY = `import { createClient } from '@supabase/supabase-js';\nconst supabase = createClient('', '');\n`;
const own = (type) =>
  `export declare function act(): Promise<${type}>;\nexport async function run() {\n  await act();\n}\n`;

/** Each piece of code, with the suggestions that its one report must offer. */
const CASES = {
  'a dropped result': [run('await safeAwait(load());'), 'throwIfSet', 'ignore'],
  'a dropped result beside another': [
    run('await safeAwait(load());\n  return safeAwait(load());'),
    'throwIfSet',
    'ignore',
  ],
  'a dropped synchronous result': [run('safeCall(() => 1);', 'safeCall'), 'discard'],
  'a dropped query': [`${QUERY}await supabase.from('a').delete();\n`, 'addThrowingStep', 'throwIfSet', 'ignore'],
  'a dropped union with a flag': [own('{ ok: true } | { ok: false; error: string }'), 'throwIfSet', 'ignore'],
  'a dropped error or nothing': [own('{ error: string } | undefined'), 'throwIfSet', 'ignore'],
  'a dropped object with a string for an error': [
    own('{ data: number; error: null } | { data: null; error: string }'),
    'throwIfSet',
    'ignore',
  ],
  'an error that is left out': [run('const [, row] = await safeAwait(load());\n  return row;'), 'throwIfSet'],
  'an error that is not read': [run('const [err, row] = await safeAwait(load());\n  return row;'), 'throwIfSet'],
  'a value that is checked instead': [run('const [, row] = await safeAwait(load());\n  return row?.id;'), 'unwrapOr'],
  'a result in finally': [run('try {\n    await load();\n  } finally {\n    await safeAwait(load());\n  }'), 'ignore'],
  'a result under an executor': [
    run(
      'return new Promise((resolve, reject) => {\n    void (async () => {\n      const [, row] = await safeAwait(load());\n      resolve(row);\n    })();\n  });',
    ),
    'throwIfSet',
  ],
  'a floating promise': [run('safeAwait(load());'), 'awaitAndCheck', 'discard'],
  'a floating list': [run('[1, 2].map(() => safeAwait(load()));'), 'discard'],
  'a promise that is spread': [run('return [...safeAwait(load())];'), 'addAwait'],
  'a promise in a plain function': [
    run('return () => {\n    const [err] = safeAwait(load());\n    return err;\n  };'),
    'makeAsync',
  ],
  'swapped slots': [run('const [row, err] = await safeAwait(load());\n  if (err) throw err;\n  return row;'), 'swap'],
  'the wrong error': [
    run(
      'const [readErr] = await safeAwait(load());\n  if (readErr) return;\n  const [writeErr] = await safeAwait(load());\n  if (writeErr) throw readErr;',
    ),
    'useFailed',
  ],
  'an await inside': [run('return safeAwait(await load());'), 'removeAwait'],
  'work that has run': [run("return safeAwait(encodeURI('a'));"), 'passFunction'],
  'a lost cause': [run("const [err] = await safeAwait(load());\n  if (err) throw new Error('No');"), 'addCause'],
};

describe.each(Object.entries(CASES))('%s', (_name, [code, ...expected]) => {
  it(`is mended by ${expected.join(', ')}`, () => {
    const reports = verify(code).filter(({ ruleId }) => ruleId?.startsWith('errslot/'));
    expect(reports).toHaveLength(1);
    expect(reports[0].suggestions.map(({ messageId }) => messageId)).toEqual(expected);
    for (const { fix } of reports[0].suggestions) {
      const mended = applied(code, fix);
      expect(
        verify(mended).map(({ ruleId, message }) => `${ruleId}: ${message}`),
        mended,
      ).toEqual([]);
    }
  }, 60_000);
});

it('rejects in an executor, where a throw would be lost', () => {
  const code = inFunction('return new Promise(async (resolve, fail) => { await safeAwait(go()); resolve(); });');
  expect(applied(code, lint(code)[0].suggestions[0].fix)).toContain('if (err) { fail(err); return; }');
});
