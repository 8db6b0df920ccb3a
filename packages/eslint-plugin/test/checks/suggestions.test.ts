// Each suggestion is applied, and must leave code that neither these rules nor `strictTypeChecked` object to.
import { fileURLToPath } from 'node:url';
import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { describe, expect, it } from 'vitest';
import plugin from '../../src/index.js';
import { applied, configFor, inFunction, lint } from '../lint.js';

const cwd = fileURLToPath(new URL('..', import.meta.url));
const linter = new Linter({ cwd });
const rules = {
  ...plugin.configs.strict.rules,
  'errslot/prefer-fail-me': 'error',
  'errslot/prefer-error-like': 'error',
  'errslot/no-try-await': 'off',
};
const config = [...tseslint.configs.strictTypeChecked, ...configFor({ rules, typed: true })];
const verify = (code) => linter.verify(code, config, `${cwd}case.ts`);

const run = (body, names = 'safeAwait') =>
  `import { ${names} } from 'errslot';\nexport declare function load(): Promise<{ id: number }>;\nexport async function run() {\n  await load();\n  ${body}\n}\n`;
const QUERY = `import { createClient } from '@supabase/supabase-js';\nconst supabase = createClient('', '');\n`;
const own = (type) =>
  `export declare function act(): Promise<${type}>;\nexport async function run() {\n  await act();\n}\n`;
const caught = (body) =>
  `export function run(work: () => void) {\n  try {\n    work();\n  } catch (thrown) {\n    ${body}\n  }\n}\n`;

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
  'a guard that throws an error of its own class': [
    `class Missing extends Error {}\nexport function run(rows: Map<string, Date>) {\n  const row = rows.get('a');\n  if (!row) throw new Missing('No row');\n  return row.getTime();\n}\n`,
    'useFailMe',
  ],
  'a guard whose variable an earlier closure reads': [
    `export function run(sizes: Map<string, number>) {\n  const peek = () => size;\n  const size = sizes.get('a');\n  if (size == null) throw new Error('No size');\n  return [size + 1, peek];\n}\n`,
    'useFailMe',
  ],
  'a cast of a caught value': [caught('return (thrown as Error).message;'), 'useErrorLike'],
  'a cast in a template': [caught('return `Failed: ${(thrown as Error).message}`;'), 'useErrorLike'],
  'a cast that is read with ?.': [caught('return (thrown as Error | undefined)?.message;'), 'useErrorLike'],
  'a cast with a fallback': [caught("return (thrown as { message?: string }).message ?? 'Failed';"), 'useErrorLike'],
  'a cast that is destructured': [
    caught('const { name, message } = thrown as Error;\n    return [name, message.trim()];'),
    'useErrorLike',
  ],
  'a cast for a code': [caught("return (thrown as { code?: string }).code === 'ENOENT';"), 'useErrorLike'],
  // React Router is not installed here, so its `redirect` has no type.
  'a redirect in an Error': [
    `import { redirect } from 'react-router';\n${run("const [err] = await safeAwait(async () => {\n    await load();\n    // eslint-disable-next-line @typescript-eslint/no-unsafe-call\n    throw redirect('/');\n  });\n  if (err) throw err;")}`,
    'unbox',
  ],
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
