import { RuleTester } from '@typescript-eslint/rule-tester';
import { describe } from 'vitest';
import { cases } from '../../test/lint.js';
import plugin from '../index.js';
import { noIgnoredError } from './no-ignored-error.js';

const LOAD = 'const [err, row] = await safeAwait(load(id));';
const SAVE = 'await safeAwait(save(id))';
const BOTH = 'const [[errA, a], [errB, b]] = await Promise.all([safeAwait(one()), safeAwait(two())]);';

describe('a result that is thrown away', () =>
  cases({
    'as a statement': [`${SAVE};`, 'dropped'],
    'from a synchronous wrapper': ['safeCall(parse, id);', 'dropped'],
    'from a wrapped function': ['const store = safeFn(save); await store(id);', 'dropped'],
    'behind a condition': [`flag && (${SAVE});`, 'dropped'],
    'in both arms': [`flag ? ${SAVE} : ${SAVE};`, 'dropped', 'dropped'],
    'in a braceless if': [`if (flag) ${SAVE}; else stop();`, 'dropped'],
    'in a case': [`switch (id) { case 1: ${SAVE}; }`, 'dropped'],
    'before a comma': [`return ${SAVE}, 1;`, 'dropped'],
    'through a variable': ['const pending = safeAwait(save(id)); work(); await pending;', 'dropped'],
    'in Promise.all': ['await Promise.all([safeAwait(one()), other()]);', 'dropped'],
    'in Promise.race': ['await Promise.race([safeAwait(one()), safeAwait(two())]);', 'dropped'],
    'in a spread of map': ['await Promise.all([other(), ...ids.map((each) => safeAwait(save(each)))]);', 'dropped'],
    'from an async map callback': [
      'await Promise.all(ids.map(async (each) => { return await safeAwait(save(each)); }));',
      'dropped',
    ],
    'from a list that is pushed to': [
      'const jobs = []; for (const each of ids) jobs.push(safeAwait(save(each))); await Promise.all(jobs);',
      'dropped',
    ],
    'by a hole in a pattern': ['const [, b] = await Promise.all([safeAwait(one()), other()]); return b;', 'dropped'],
    'in a list that nobody reads': [
      'const all = await Promise.all(ids.map((each) => safeAwait(save(each))));',
      'dropped',
    ],
    'in a list that is only counted': [
      'const all = await Promise.all(ids.map((each) => safeAwait(save(each)))); return all.length;',
      'dropped',
    ],
    'by a then callback with no parameter': ['return safeAwait(save(id)).then(() => done());', 'dropped'],
    'unless voided': `void (${SAVE}); void safeCall(parse, id);`,
    'unless another reader has it': 'const pending = safeAwait(save(id)); await pending; return pending;',
    'unless it is handed on': `keep(${SAVE}); job.last = ${SAVE}; return { outcome: ${SAVE} };`,
    'unless the list is handed on':
      'const all = await Promise.all(ids.map((each) => safeAwait(save(each)))); return all;',
    'unless the assignment is used': `let last; return (last = ${SAVE});`,
  }));

describe('an error that is left out', () =>
  cases({
    'of a pattern': ['const [, row] = await safeAwait(load(id)); return row;', 'elided'],
    'of an empty pattern': [`const [] = ${SAVE};`, 'elided'],
    'by an index': ['return (await safeAwait(load(id)))[1];', 'elided'],
    'by a numeric key': ['const { 1: row } = await safeAwait(load(id)); return row;', 'elided'],
    'of a kept result': ['const result = await safeAwait(load(id)); const [, row] = result; return row;', 'elided'],
    'in a then callback': ['return safeAwait(load(id)).then(([, row]) => row);', 'elided'],
    'in a map over results': [
      'const all = await Promise.all(ids.map((each) => safeAwait(load(each)))); return all.map(([, row]) => row);',
      'elided',
    ],
    'in a loop over results': [
      'for (const [, row] of await Promise.all(ids.map((each) => safeAwait(load(each))))) use(row);',
      'elided',
    ],
    'in for await': ['for await (const [, row] of ids.map((each) => safeAwait(load(each)))) use(row);', 'elided'],
    'unless the errors were looked at first':
      'const all = await Promise.all(ids.map((each) => safeAwait(load(each)))); if (all.some(([err]) => err)) return []; return all.map(([, row]) => row);',
    'unless they were filtered out':
      'return (await Promise.all(ids.map((each) => safeAwait(load(each))))).filter(([err]) => !err).map(([, row]) => row);',
    'unless the value has a default': 'const [, rows = []] = await safeAwait(list()); return rows.length;',
    'unless a rest element has it': `const [...all] = ${SAVE}; return all;`,
    'unless a missing value throws':
      "const [, row] = await safeAwait(load(id)); if (!row) throw new Error('none'); return row.id;",
    'unless the value is asserted': 'const [, row] = await safeAwait(load(id)); assert(row); return row.id;',
  }));

describe('an error that some path does not read', () =>
  cases({
    never: [`${LOAD} return row;`, 'neverRead'],
    'never, in a whole result': ['const result = await safeAwait(load(id)); return result[1];', 'neverRead'],
    'never, taken by index': [`const err = (${SAVE})[0];`, 'neverRead'],
    'before an early return': [`${LOAD} if (flag) return; if (err) throw err;`, 'somePath'],
    'unless behind a test of its own value': `${LOAD} if (row && !err) return row.id; await other();`,
    'unless it matters only if both calls fail': `${LOAD} const [saveErr] = ${SAVE}; if (err && saveErr) throw err;`,
    'unless one success of three is enough': `const [a, b, c] = await Promise.all([safeAwait(go()), safeAwait(go()), safeAwait(go())]);
      if (!c[0] || !a[0] || !b[0]) return; stop();`,
    'unless it matters only if an unknown call fails too': `${LOAD} if (flag.error && err) throw err;`,
    'behind && after another error': [`${LOAD} if (!flag.error && id && err) throw err;`, 'somePath'],
    'where both calls fail, behind &&': [
      `${LOAD} const [saveErr] = ${SAVE}; if (flag && err && saveErr) throw err;`,
      'somePath',
      'somePath',
    ],
    'behind &&': [`${LOAD} if (flag && err) throw err;`, 'somePath'],
    'in one case': [`${LOAD} switch (id) { case 1: return err; default: return null; }`, 'somePath'],
    'before continue': [`for (const id of ids) { ${LOAD} if (flag) continue; if (err) throw err; }`, 'somePath'],
    'before a labelled break': [`done: { ${LOAD} if (flag) break done; if (err) throw err; }`, 'somePath'],
    'in a loop that may not run': [`${LOAD} for (const each of ids) if (err) return;`, 'somePath'],
    'in an optional call': [`${LOAD} flag?.report(err);`, 'somePath'],
    'in a default': [`${LOAD} const { a = err } = flag; return a;`, 'somePath'],
    'before its block ends': [`if (flag) { ${LOAD} } throw new Error('always');`, 'neverRead'],
    'only in a catch': [`${LOAD} try { risky(); } catch { report(err); }`, 'somePath'],
    'inside a catch': [`try { risky(); } catch { ${LOAD} }`, 'neverRead'],
    'inside a finally': [`try { return risky(); } finally { ${LOAD} }`, 'neverRead'],
    "inside another error's branch": [`${LOAD} if (err) { const [undoErr] = ${SAVE}; return null; }`, 'neverRead'],
    'where another thing has worked': [`${LOAD} if (flag.ok) return null; throw err;`, 'somePath'],
    'not where another thing has failed': `${LOAD} if (flag.ok && !err) return true; return false;`,
    'when the value is missing': [`${LOAD} if (row) { report(err); }`, 'somePath'],
    'under the opposite of the condition that it was made under': [
      `let err; if (flag) [err] = ${SAVE}; else [err] = ${SAVE}; if (flag && err) stop();`,
      'somePath',
    ],
    'overwritten by a result': [`let [err] = ${SAVE}; [err] = ${SAVE}; return err;`, 'overwritten'],
    'overwritten by anything': [`let [err] = ${SAVE}; err = null; return err;`, 'overwritten'],
    'overwritten on one branch': [`let [err] = ${SAVE}; if (flag) [err] = ${SAVE}; return err;`, 'overwritten'],
    'overwritten by a loop': [`let err; do { [err] = ${SAVE}; } while (more()); return err;`, 'overwritten'],
    'overwritten by falling through': [
      `let err; switch (id) { case 1: [err] = ${SAVE}; case 2: [err] = ${SAVE}; } return err;`,
      'overwritten',
    ],
    'overwritten in an undeclared variable': [`[err] = ${SAVE}; [err] = ${SAVE}; return err;`, 'overwritten'],
    'overwritten in a whole result': [`let result = ${SAVE}; result = ${SAVE}; return result;`, 'overwritten'],
  }));

describe('an error that is handled', () =>
  cases({
    'by any read': `const [a] = ${SAVE}; const [b] = ${SAVE}; const [c] = ${SAVE}; keep(a); job.err = b; return \`\${c}\`;`,
    'by a member target': `[job.error] = ${SAVE};`,
    'by an underscore': `const [_err] = ${SAVE}; const _result = ${SAVE};`,
    'in a closure': `${LOAD} return () => err;`,
    'in a hoisted function': `${LOAD} finish(); function finish() { report(err); }`,
    'by the function around': `let err; await each(async () => { [err] = ${SAVE}; }); return err;`,
    'in finally': `let err; try { [err] = ${SAVE}; return 1; } finally { report(err); }`,
    'after a finally': `let err; try { [err] = ${SAVE}; } finally { close(); } return err;`,
    'after something that may throw': `try { ${LOAD} risky(); if (err) return; } catch { stop(); }`,
    'by a path that throws': `${LOAD} if (flag) throw new Error('no'); return err;`,
    'after arms': `let err; switch (id) { case 1: [err] = ${SAVE}; break; default: [err] = ${SAVE}; } return err;`,
    'by a retry loop': `let err; do { [err] = ${SAVE}; } while (err);`,
    'by an endless loop': `while (true) { ${LOAD} if (!err) return row; }`,
    'by the next round': `let err; for (const each of ids) { if (err) break; [err] = ${SAVE}; } return err;`,
    'in turn': `${BOTH} if (errA) return; if (errB) return; return a.n + b.n;`,
    together: `${BOTH} if (errA || errB) return; return a.n + b.n;`,
    'together, by comparison': `${BOTH} if (errA !== null || errB !== null) return; return a.n + b.n;`,
    merged: `${BOTH} const err = errA ?? errB; if (err) return; return a.n + b.n;`,
    'in turn, with values': `${BOTH} if (errA || !a) return; if (errB || !b) return; return a.n + b.n;`,
    'in turn, by code': `${BOTH} if (errA?.code === 'GONE') return; if (errA || errB) return;`,
    'after an error from elsewhere': `${LOAD} if (flag.error) return; return err;`,
    'by switch (true)': `${BOTH} switch (true) { case !!errA: return 1; case !!errB: return 2; }`,
    'by a predicate': 'const result = await safeAwait(load(id)); if (isErr(result)) return; return result[1].id;',
    'where the value proves success': `${LOAD} if (row) return row.id; throw err;`,
    'where a field proves success': `${LOAD} if (row?.size > 0) return row.size; return err;`,
    'where a type test proves success': `${LOAD} if (Array.isArray(row)) return row.length; return err;`,
    'behind a test that we cannot read': `${LOAD} if (isEmpty(row)) return err; return row.id;`,
    'behind a copy of the value': `${LOAD} const found = !!row; if (!found) return err; return row.id;`,
    'behind a test that the result is set': `let result; if (flag) result = ${SAVE}; if (result && result[0]) stop();`,
    'under the condition that it was made under': `let err; if (flag) [err] = ${SAVE}; work(); if (flag && err) stop();`,
    'by an export': "import { safeAwait } from 'errslot'; export const [err] = await safeAwait(go());",
    'by an export list': "import { safeAwait } from 'errslot'; export { err }; const [err] = await safeAwait(go());",
    'by the next call':
      "import { safeAwait } from 'errslot'; let last; export async function poll() { if (last) return; [last] = await safeAwait(go()); }",
  }));

describe('work that has gone stale', () => {
  const after = (guard) => `const [err] = ${SAVE}; ${guard} if (err) report(err);`;
  cases({
    'by a signal': after('if (flag.signal.aborted) return;'),
    'by a flag that a clean-up sets': `let gone = false; (async () => { ${after('if (gone) return;')} })(); return () => { gone = true; };`,
    'by a flag that a clean-up clears': `let live = true; (async () => { const [err] = ${SAVE}; if (live) report(err); })(); return () => { live = false; };`,
    'by a function that is asked': after('if (abortRequested(flag)) return;'),
    'by a ref': after('if (!flag.mountedRef.current) return;'),
    'by a counter in a ref': after('if (id !== flag.current) return;'),
    'by a counter in a field': `const turn = ++this.turn; ${after('if (turn !== this.turn) return;')}`,
    'by a counter in a variable': `let last = 0; return async () => { const turn = ++last; ${after('if (turn !== last) return;')} };`,
    'by an earlier copy': `const asked = flag.id; ${after('if (flag.id !== asked) return;')}`,
    'not by a copy of something else': [
      `const asked = flag.name; ${after('if (flag.id !== asked) return;')}`,
      'somePath',
    ],
    'not the other way round': [after('if (!flag.signal.aborted) return;'), 'somePath'],
    'not by any comparison': [after('if (id !== flag.id) return;'), 'somePath'],
    'not with no check at all': [`const [err] = ${SAVE}; if (flag.signal.aborted) return;`, 'neverRead'],
  });
});

describe('a call that is made for its value', () =>
  cases({
    'on a path that does not need it': `${LOAD} if (flag) return null; if (err) throw err; return row.id;`,
    'to look something up': "const { error } = await supabase.from('a').select(); if (flag && error) throw error;",
    'as a spare': `${BOTH} if (!errA) return a.n; if (!errB) return b.n; throw errB;`,
    'unless that path uses it': [`${LOAD} if (flag) return row?.id; if (err) throw err; return row.id;`, 'somePath'],
    'unless it is an action': [
      'const [err, row] = await safeAwait(createRow()); if (flag) return; if (err) throw err; return row.id;',
      'somePath',
    ],
    'unless only an earlier call was checked': [
      `${LOAD.replace('const', 'let')} if (err) throw err; [err, row] = await safeAwait(refresh(row));`,
      'neverRead',
    ],
  }));

describe('a result whose other keys are read', () => {
  const after = (uses) =>
    `const run = async () => (await work()) ? { ok: true, text: read() } : { ok: false, error: 'No', text: read() };
     const reply = await run(); if (flag) return; ${uses}`;
  cases({
    'is made for its value': after('if (reply.ok) show(reply.text);'),
    'unless they are only logged': [after('if (!reply.ok) console.error(reply.text);'), 'somePath'],
    'or only thrown': [after('if (!reply.ok) throw new Error(reply.text);'), 'somePath'],
  });
});

describe('an error that is read to no effect', () =>
  cases({
    'by an empty guard': [`const [err] = ${SAVE}; if (err) {}`, 'idleGuard'],
    'unless a comment says why': `const [err] = ${SAVE}; if (err) { /* It is saved already. */ }`,
    'unless the guard has an else': `const [err] = ${SAVE}; if (err) {} else done();`,
    'shown, and followed by success': [
      `const [err] = ${SAVE}; if (err) toast.error('No'); toast.success('Yes');`,
      'falseSuccess',
    ],
    'logged, and followed by success': [
      `const [err] = ${SAVE}; if (err) console.error(err); setSuccess(true);`,
      'falseSuccess',
    ],
    'shown, and followed by good news': [
      `const [err] = ${SAVE}; if (err) toast({ variant: 'destructive' }); toast({ title: 'Saved' });`,
      'falseSuccess',
    ],
    'unless the guard leaves': `const [err] = ${SAVE}; if (err) return toast.error('No'); toast.success('Yes');`,
    'unless success is tested for': `const [err] = ${SAVE}; if (err) toast.error('No'); if (!err) toast.success('Yes');`,
    'shown, and followed by success in the same turn of a loop': [
      `for (const id of ids) { const [err] = ${SAVE}; if (err) toast.error('No'); toast.success('Yes'); }`,
      'falseSuccess',
    ],
    'unless it is about a batch': `for (const id of ids) { const [err] = ${SAVE}; if (err) toast.error('No'); } toast.success('Done');`,
    'unless a later action decides': `const [err] = ${SAVE}; if (err) toast.error('No picture'); const [err2] = ${SAVE}; if (err2) return; toast.success('Yes');`,
    'unless it is in a branch of a later action': `const [err] = ${SAVE}; if (err) toast.error('No picture'); const [err2] = ${SAVE}; if (err2) toast.error('No'); else toast.success('Yes');`,
    'unless it is a side task': `await store(); const [err] = await safeAwait(mail()); if (err) console.warn(err); toast.success('Yes');`,
  }));

describe('a result that is given to code that knows only rejection', () => {
  const WRITE = "supabase.from('a').insert(id)";
  cases({
    'a mutation with onError': [
      `return useMutation({ mutationFn: () => ${WRITE}, onError: warn });`,
      'takenForSuccess',
    ],
    'a mutation that is only fired': [
      `const save = useMutation({ mutationFn: () => ${WRITE}, onSuccess: () => close() }); save.mutate(id);`,
      'takenForSuccess',
    ],
    'unless onSuccess takes the result': `return useMutation({ mutationFn: () => ${WRITE}, onSuccess: ({ error }) => warn(error), onError: warn });`,
    'unless its callers may check': `return useMutation({ mutationFn: () => ${WRITE}, onSuccess: () => refresh() });`,
    'a toast': [`toast.promise(${WRITE}, { success: 'Yes', error: 'No' });`, 'takenForSuccess'],
    'unless the toast takes the result': `toast.promise(${WRITE}, { success: ({ error }) => say(error) });`,
    allSettled: [
      `const all = await Promise.allSettled(ids.map(() => ${WRITE})); return all.filter((each) => each.status === 'rejected');`,
      'takenForSuccess',
    ],
    'unless the values are read': `const all = await Promise.allSettled([${WRITE}]); return all.filter((each) => each.status === 'rejected' || each.value.error);`,
    'unless each outcome is handed on': `const all = await Promise.allSettled([${WRITE}]); return [all[0].status === 'rejected', all[0]];`,
    'unless the status is that of something else': `const all = await Promise.allSettled([${WRITE}]); return all.map((each) => [flag.status, each]);`,
    'an awaited empty then': [`await ${WRITE}.then();`, 'dropped'],
    'an async timer': [`setTimeout(async () => ${WRITE});`, 'dropped'],
  });
});

describe('what is no fault', () =>
  cases({
    'a literal that is overwritten': `import { Ok, safeAwait } from 'errslot'; let result = Ok(1); if (flag) result = ${SAVE}; use(result);`,
    'a race that is told from its time-out': `const result = await Promise.race([safeAwait(save()), later()]); if (result === TIMEOUT) return; if (result[0]) stop();`,
    'a result that is handed on with a fallback': `let result = null; if (flag) result = ${SAVE}; keep(result || none);`,
    'a read through several optional links': `const reply = await supabase.from('a').delete(); console.warn(reply?.error?.message);`,
  }));

describe('TypeScript', () =>
  cases(
    {
      'sees through casts': ['const [err, row] = (await safeAwait(load(id))!) as [any, any]; return row;', 'neverRead'],
      'does not take a type for a read': [`${LOAD} type Failure = typeof err;`, 'neverRead'],
      'follows a test through casts': `${LOAD} if ((err as unknown)!) return; return row!.id;`,
    },
    { ext: 'ts' },
  ));

describe('allowValueCheck', () =>
  cases(
    {
      'accepts a tested value': 'const [, row] = await safeAwait(load(id)); if (!row) return; return row.id;',
      'accepts an optional chain': `${LOAD} return row?.id;`,
      'accepts a fallback': 'return (await safeAwait(load(id)))[1] ?? null;',
      'accepts a comparison': `${LOAD} return row !== undefined;`,
      'accepts a test in a closure': `${LOAD} return () => row?.id;`,
      'accepts a test of a copy': `${LOAD} const copy = row; return copy ? 1 : 0;`,
      'does not accept a bare use': [`${LOAD} return row;`, 'neverRead'],
      'does not accept a test of a field': [`${LOAD} if (row.ok) stop();`, 'neverRead'],
      'does not accept a test of a later value': [
        `let [err, row] = ${SAVE}; [err, row] = await safeAwait(load(id)); return row?.id;`,
        'neverRead',
      ],
      'does not accept a dropped result': [`${SAVE};`, 'dropped'],
      'leaves an unguarded use to the value rule': [`${LOAD} if (row) keep(); return row.id;`, 'dereferenced'],
    },
    { rules: plugin.configs.correctness.rules },
  ));

const head = "import { safeAwait } from 'errslot'\n";
new RuleTester().run('no-ignored-error', noIgnoredError, {
  valid: [`${head}const [err] = await safeAwait(go())\nif (err) throw err`],
  invalid: [
    {
      name: 'suggests a check or a discard, in the style of the file',
      filename: import.meta.filename,
      code: `${head}if (ready) {\r\n\tawait safeAwait(go()) // note\r\n}`.replace("'\n", "'\r\n"),
      errors: [
        {
          messageId: 'dropped',
          line: 3,
          column: 8,
          endColumn: 17,
          suggestions: [
            {
              messageId: 'throwIfSet',
              output:
                "import { safeAwait } from 'errslot'\r\nif (ready) {\r\n\tconst [err] = await safeAwait(go()) // note\r\n\tif (err) throw err\r\n}",
            },
            {
              messageId: 'ignore',
              output:
                "import { ignoreErrors } from 'errslot'\r\nif (ready) {\r\n\tawait ignoreErrors(go()) // note\r\n}",
            },
          ],
        },
      ],
    },
    {
      name: 'names the error without hiding another',
      code: `${head}const [, row] = await safeAwait(go(err))\nuse(row)`,
      errors: [
        {
          messageId: 'elided',
          suggestions: [
            {
              messageId: 'throwIfSet',
              output: `${head}const [error, row] = await safeAwait(go(err))\nif (error) throw error\nuse(row)`,
            },
          ],
        },
      ],
    },
  ],
});
