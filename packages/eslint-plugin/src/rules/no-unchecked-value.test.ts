import { describe, expect, it } from 'vitest';
import { cases, inFunction, lint } from '../../test/lint.js';

const LOAD = 'const [err, row] = await safeAwait(load(id));';
const LET = LOAD.replace('const', 'let');
const BOTH = 'const [[errA, a], [errB, b]] = await Promise.all([safeAwait(one()), safeAwait(two())]);';

describe('a value that may be missing', () =>
  cases({
    'before the check, once': [`${LOAD} use(row.a, row.b); if (err) return;`, 'dereferenced'],
    called: [`${LOAD} row(); if (err) return;`, 'dereferenced'],
    iterated: [`${LOAD} for (const cell of row) use(cell); if (err) return;`, 'dereferenced'],
    spread: [`${LOAD} const copy = [...row]; if (err) return;`, 'dereferenced'],
    destructured: [`${LOAD} const { a } = row; if (err) return;`, 'dereferenced'],
    'destructured in place': [
      'const [err, { a }] = await safeAwait(load(id)); if (err) return; return a;',
      'dereferenced',
    ],
    'in a whole result': [
      'const result = await safeAwait(load(id)); use(result[1].a); if (result[0]) return;',
      'dereferenced',
    ],
    'after a logger': [
      `${LOAD} if (err) { this.logger.warn('no', { why: err.message }); } next(); return row.a;`,
      'dereferenced',
    ],
    'after a logger behind &&': [`${LOAD} err && console.error(err); return row.a;`, 'dereferenced'],
    'after a bare log': [`${LOAD} console.log(err?.message); return row.a;`, 'dereferenced'],
    'after the error is only stored': [`${LOAD} if (err) this.error = err; return row.a;`, 'dereferenced'],
    'after a count': [`let failures = 0; ${LOAD} if (err) failures++; return [failures, row.a];`, 'dereferenced'],
    'after a guard that leaves on one path': [
      `${LOAD} if (err && flag) return fallback(); return row.a;`,
      'dereferenced',
    ],
    'with the error underscored': ['const [_err, row] = await safeAwait(load(id)); return row.a;', 'dereferenced'],
    'with an empty default': ['const [, row = null] = await safeAwait(load(id)); return row.a;', 'dereferenced'],
    "after the other call's check": [`${BOTH} if (errA) return; use(b.n); if (errB) return;`, 'dereferenced'],
    'once for several arms': [
      'let err, row; if (flag) [err, row] = await safeAwait(one()); else [err, row] = await safeAwait(two()); use(row.a); return err;',
      'dereferenced',
    ],
    "in the error's own branch": [`${LOAD} if (err) return reply(err, row.id);`, 'hasFailed'],
    'behind an inverted check': [`${LOAD} if (!err) return; notify(); return row.id;`, 'hasFailed'],
    'after a guard for one code': [`${LOAD} if (err?.code === 'ENOENT') return; return row.a;`, 'dereferenced'],
    'after a guard for one class': [`${LOAD} if (err instanceof RangeError) return; return row.a;`, 'dereferenced'],
    'after a setter': [`${LOAD} if (err) setProblem(describe(err)); return row.a;`, 'dereferenced'],
    'after a toast': [`${LOAD} if (err) toast.error(t('failed')); return row.a;`, 'dereferenced'],
    'after an answer to a request': [`${LOAD} if (err) res.status(500).json({ err }); return row.a;`, 'dereferenced'],
    'after next': [`${LOAD} if (err) next(err); return row.a;`, 'dereferenced'],
    'after a function that returns': [
      `const note = (why) => { console.warn(why); }; ${LOAD} if (err) note(err); return row.a;`,
      'dereferenced',
    ],
    'after a response that is not returned': [`${LOAD} if (err) c.json({ err }, 500); return row.a;`, 'dereferenced'],
    'after a Response that is not returned': [`${LOAD} if (err) NextResponse.json({}); return row.a;`, 'dereferenced'],
    'after an Error that is not thrown': [`${LOAD} if (err) new TypeError('No'); return row.a;`, 'dereferenced'],
    'after a dispatch': [`${LOAD} if (err) dispatch(failed(err)); return row.a;`, 'dereferenced'],
    'after the error joins a list': [
      `const errors = []; ${LOAD} if (err) errors.push(err); return [errors, row.a];`,
      'dereferenced',
    ],
    'after a switch on some codes': [
      `${LOAD} switch (err?.code) { case 'GONE': return; } return row.a;`,
      'dereferenced',
    ],
    'after guards under unrelated conditions': [
      `${LOAD} if (err && flag) throw err; if (err && !id) return; return row.a;`,
      'dereferenced',
    ],
    'after guards for two codes': [
      `${LOAD} if (err && err.code === 'A') return; if (err && err.code === 'B') return; return row.a;`,
      'dereferenced',
    ],
    'after a nested guard alone': [`${BOTH} if (!errA) { if (errB) return; } return b.n;`, 'dereferenced'],
    'after a nested guard on a call that is then made again': [
      'let [[errA], [errB, b]] = await Promise.all([safeAwait(one()), safeAwait(two())]); if (!errA) { if (errB) return; } [errA] = await safeAwait(one()); if (errA) return; return b.n;',
      'dereferenced',
    ],
    'after retries that run out': [
      'let err, row; for (let n = 0; n < 3; n++) { [err, row] = await safeAwait(load(id)); if (!err) break; await pause(n); } return row.a;',
      'dereferenced',
    ],
    'unless it is one of several arguments there': `${LOAD} if (err) return reply(row, 404);`,
    "handed on in the error's branch": [`${LOAD} if (err) return wrap(row);`, 'hasFailed'],
    'after a write that asks for nothing back': [
      "const { data, error } = await supabase.from('a').insert(id); if (error) throw error; return data[0];",
      'alwaysEmpty',
    ],
    'after a comparison with the wrong empty value': [
      "const { data, error } = await supabase.from('a').select(); console.log(error); if (data !== undefined) use(data.length);",
      'dereferenced',
    ],
    'passed on early': [`${LOAD} await store({ row }); if (err) throw err;`, 'passedOn'],
    'as the one report of an unread error': [`${LOAD} return row.a;`, 'neverRead'],
  }));

describe('with no other rule on', () =>
  cases(
    {
      'reports an unread error at the use': [`${LOAD} return row.a;`, 'dereferenced'],
      'reports an index': ['return (await safeAwait(load(id)))[1].a;', 'dereferenced'],
      'leaves a dropped result alone': 'await safeAwait(load(id));',
    },
    { rules: { 'errslot/no-unchecked-value': 'error' } },
  ));

describe('a value that is safe', () =>
  cases({
    'after an exit': `for (const id of ids) { ${LOAD} if (err) continue; use(row.a); }`,
    'in the else': `${LOAD} if (err) console.error(err); else use(row.a);`,
    'behind ||': `${LOAD} if (err || row.size === 0) return;`,
    'in a ternary': `${LOAD} return err ? null : row.a;`,
    'after a comparison': `${LOAD} if (err != null) return; return row.a;`,
    'after instanceof': `${LOAD} if (err instanceof Error) return; return row.a;`,
    'after a call that may throw': `${LOAD} if (err) { console.error(err); process.exit(1); } return row.a;`,
    'after one guard for two': `${BOTH} if (errA || errB) bail(); return a.n + b.n;`,
    'after an else-if chain that may throw': `${BOTH} if (errA) bail(); else if (errB) bail(); return a.n + b.n;`,
    'after guards taken together': `${BOTH} if (errA && errB) return; if (errA) return b.n; if (errB) return a.n; return a.n + b.n;`,
    'after guards on the values taken together': `${BOTH} console.log(errA, errB); if (!a && !b) return; return a ? a.n : b.n;`,
    'after a nested guard, and one on the outer call': `${BOTH} if (!errA) { if (errB) return; } if (errA) return; return a.n + b.n;`,
    'after guards for a condition and its opposite': `${LOAD} if (err && flag) throw err; if (err && !flag) return; return row.a;`,
    'after such guards with the condition first': `${LOAD} if (flag && err) throw err; if (!flag && err) return; return row.a;`,
    'after guards that cover two conditions': `${LOAD} if (err && flag && id) throw err; if (err && !flag) return; if (err && !id) return; return row.a;`,
    'after guards for opposite comparisons': `${LOAD} if (err && flag.n < 3) return; if (err && flag.n >= 3) throw err; return row.a;`,
    'after guards that may cover what a variable can be': `${LOAD} if (err && id > 0) return; if (err && id === 0) throw err; return row.a;`,
    "under the guard's other condition": `${LOAD} if (flag && err) throw err; if (flag) use(row.a);`,
    'after guards for one code, and then for all others': `${LOAD} if (err?.code === 'GONE') return; if (err && err.code !== 'GONE') throw err; return row.a;`,
    'after a switch with a default': `${LOAD} switch (err?.code) { case undefined: break; default: throw err; } return row.a;`,
    'after a switch on the codes that a guard lets through': `${LOAD} if (err && !ids.includes(err.code)) throw err; switch (err?.code) { case 'GONE': return; } return row.a;`,
    'in a switch on a flag': `const save = () => (id ? { ok: true, value: id } : { ok: false, error: new Error() }); const saved = save(); switch (saved.ok) { case true: return saved.value.a; case false: throw saved.error; }`,
    'after a list that is tested': `const errors = []; ${LOAD} if (err) errors.push(err); if (errors.length > 0) return; return row.a;`,
    'behind a stored problem': `let problem; ${LOAD} if (err) problem = err.message; return problem ?? row.a;`,
    'after a count whose test is kept': `let failures = 0; ${LOAD} if (err) failures++; const isClean = failures === 0; if (isClean) use(row.a);`,
    'after a field that a method may test': `${LOAD} if (err) this.error = err; this.throwIfFailed(); return row.a;`,
    'after a setter that is known to throw': `const setFailed = (why) => { throw why; }; ${LOAD} if (err) setFailed(err); return row.a;`,
    'after retries whose last round throws': `let err, row; for (let n = 0; n < 3; n++) { [err, row] = await safeAwait(load(id)); if (!err) break; if (n === 2) throw err; } return row.a;`,
    'after guards for one code and for all others': `${LOAD} if (err && err.code !== 'GONE') throw err; if (err?.code === 'GONE') return; return row.a;`,
    'after a guard for any message': `${LOAD} if (err?.message != null) return; return row.a;`,
    'after a guard for one code, and one for the rest': `${LOAD} if (err?.code === 'ENOENT') return; if (err) throw err; return row.a;`,
    "returned with its error in the error's branch": `${LOAD} if (err) return { err, row }; return row.a;`,
    'as the count of a query that gives no rows':
      "const { count, error } = await supabase.from('a').delete({ count: 'exact' }); if (error) throw error; return count.toFixed();",
    'after a guard on both': `${LOAD} if (err || !row) bail(); return row.a;`,
    'after an assertion': `${LOAD} expect(err).toBeNull(); return row.a;`,
    'after a flag': `let ok = true; ${LOAD} if (err) ok = false; return ok ? row.a : null;`,
    'after a field that is tested': `${LOAD} if (err) this.error = err; if (!this.error) use(row.a);`,
    'after a record that is handed on': `${LOAD} if (err) flag.error = err; throwIfFailed(flag); return row.a;`,
    'after a kept test': `${LOAD} const failed = err !== null; if (!failed) use(row.a);`,
    'after a fallback': `${LET} if (err) { console.warn(err); row = {}; } return row.a;`,
    'after a logical assignment': `${LET} console.warn(err); row ??= {}; return row.a;`,
    'after a retry': `${LET} if (err) [err, row] = await safeAwait(load(id)); if (err) return; return row.a;`,
    'after a retry loop': `let err, row, tries = 0; for (; tries < 3; tries++) { [err, row] = await safeAwait(load(id)); if (!err) break; } if (tries === 3) return; return row.a;`,
    'after a throw that is caught outside': `let err, row; try { [err, row] = await safeAwait(load(id)); if (err) throw err; } catch { bail(); } return row.a;`,
    'behind its own test': `${LOAD} console.log(err); return row && row.a;`,
    'in an optional chain': `${LOAD} console.log(err); return row?.pick(row.key);`,
    'in an object spread': `${LOAD} console.log(err); return { ...row };`,
    'passed with its error': `${LOAD} done(row, err); if (err) stop();`,
    'passed next to its error': `${LOAD} setRow(row); setError(err);`,
    'logged early': `${LOAD} console.log(row); if (err) return;`,
    'checked in a closure': `${LOAD} const check = () => { if (err) throw err; }; check(); return row.a;`,
    'behind isOk': 'const result = await safeAwait(load(id)); return isOk(result) ? result[1].a : null;',
  }));

describe('with types', () =>
  cases(
    {
      'a logger that never returns': `import { safeAwait } from 'errslot'; declare const log: { error(why: unknown): never }; const id = 1; ${LOAD} if (err) log.error(err); use(row.a);`,
    },
    { ext: 'ts', typed: true },
  ));

describe('a value that is handed to a function', () =>
  cases({
    'whose answer is tested along with the error': `${LOAD} const key = keyOf(row); if (err || !key) return;`,
    'whose answer is not': [`${LOAD} const key = keyOf(row); if (err || flag) return; use(key);`, 'passedOn'],
  }));

it('takes `!` for an assertion in a test, and nowhere else', () => {
  const code = inFunction(`${LOAD} const size = row!.size; expect(err).toBeNull();`);
  expect(['a.test.ts', 'a.ts'].map((filename) => lint(code, { filename }).length)).toEqual([0, 1]);
});
