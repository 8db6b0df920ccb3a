import { Linter } from 'eslint';
import tseslint from 'typescript-eslint';
import { expect, it } from 'vitest';
import plugin from '../../src/index.js';
import { withTypes } from './compile.js';
import { FOLDER, RULE } from './lint.js';

const BODIES = [
  'try { await save(id); } catch { /* Best effort. */ }',
  'try { await save(id); return true; } catch { return false; }',
  'try { return await load(id); } catch { return null; }',
  'try { await save(id); } catch (e) { report((e as Error).message); }',
  'try { await save(id); } catch (e) { if (!(e instanceof Error)) throw e; note(e); }',
  'try { await save(id); } catch (e) { report(e instanceof Error ? e.message : String(e)); throw e; }',
  "let user: User; try { user = await request('/'); } catch { return; } note(user, id);",
  'let user: User | undefined; note(); try { user = await load(id); } catch { return; } note(user);',
  'let user: User, size: number; try { user = await load(id); } catch { return; } size = 1; size++; note(user, size);',
  'let key: string; try { const user = await load(id); key = user.id; } catch { return; } note(key);',
  'try { await save(id); } catch (e) { if (isError(e)) return; throw e; }',
  'try { const user = await load(id); setName(user.id); } catch (e) { note(e); } finally { note(); }',
];

const CODE = [
  "import { load, note, report, request, save, type User } from './api';",
  'declare function setName(name: string): void;',
  'declare function isError(value: unknown): value is Error;',
  ...BODIES.map((body, index) => `export async function run${index}(id: string) { ${body} }`),
].join('\n');

it.each([
  ['recommended', 2],
  ['adopt', 5],
  ['migrate', 0],
])('one fix with %s and strictTypeChecked leaves neither anything to say', (preset, left) => {
  const linter = new Linter({ cwd: FOLDER });
  const strict = [...tseslint.configs.strictTypeChecked, withTypes()];
  const path = `${FOLDER}subject.ts`;
  expect(linter.verify(CODE, strict, path)).toEqual([]);

  const { output, messages } = linter.verifyAndFix(CODE, [...strict, plugin.configs[preset]], path);
  expect(
    messages.filter(({ ruleId, fix }) => ruleId !== RULE || fix),
    output,
  ).toEqual([]);
  expect(output.match(/\bcatch\b/g) ?? []).toHaveLength(left);
});

it('migrate adds no report about an `any` that is reported already', () => {
  const linter = new Linter({ cwd: FOLDER });
  const strict = [...tseslint.configs.strictTypeChecked, withTypes()];
  const path = `${FOLDER}subject.ts`;
  const code = `import { load, note, type User } from './api';
declare function raw(): Promise<any>;
export async function plain(): Promise<User> { try { note(); return await raw(); } catch { return load(); } }
export async function boxed(): Promise<User> { try { const got = await raw(); return got.user; } catch { return load(); } }`;
  const rulesOf = (messages: Linter.LintMessage[]) => messages.map(({ ruleId }) => ruleId).filter((id) => id !== RULE);

  const { output, messages } = linter.verifyAndFix(code, [...strict, plugin.configs.migrate], path);
  expect(rulesOf(messages), output).toEqual(rulesOf(linter.verify(code, strict, path)));
  expect(output.match(/\bcatch\b/g)).toHaveLength(1);
});
