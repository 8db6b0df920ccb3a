import { describe, expect, it } from 'vitest';
import { applied, cases, inFunction, lint } from '../../test/lint.js';

const LOAD = 'await safeAwait(load(id))';
const QUERY = "await supabase.from('a').select()";
const TWO = `const [readErr] = ${LOAD}; if (readErr) return; const [writeErr] = ${LOAD};`;

describe('swapped slots', () =>
  cases({
    'by their names': [`const [row, loadError] = ${LOAD}; if (loadError) return; return row.a;`, 'swapped'],
    'with the value left out': [`const [, err] = ${LOAD}; if (err) return;`, 'swapped'],
    'with the error left out': [`const [row] = ${LOAD}; return row.name;`, 'swapped'],
    'in a value-first library': [
      "import resolve from 'resolvjs'; const [err, row] = await resolve(go()); use(err, row);",
      'swapped',
    ],
    'unless both are errors': `const [problem, lastError] = ${LOAD}; return problem ?? lastError;`,
    'unless an oddly named error is tested': `const [boom] = ${LOAD}; if (boom) return boom.name;`,
    'unless an error with a plain name is asked why': `const [denial] = ${LOAD}; return denial.reason;`,
    'unless an expected error is asserted on': `const [timeout] = ${LOAD}; expect(timeout.name).toBe('no');`,
    'unless an expected error is examined': `const [boom] = ${LOAD}; expect(boom.message).toBe('no');`,
  }));

describe('the wrong form', () =>
  cases({
    'an object pattern on a tuple': [`const { data, error } = ${LOAD}; return error ?? data;`, 'wrongForm'],
    'a key of a tuple, once': [`const reply = ${LOAD}; return reply.error ?? reply.data;`, 'wrongForm'],
    'an array pattern on an object': ["const [rows] = await supabase.from('a').select(); return rows;", 'wrongForm'],
    'an index of an object': ["return (await supabase.from('a').select())[0];", 'wrongForm'],
    'a key that it never has': [`const { data, err } = ${QUERY}; return err ?? data;`, 'unknownKey'],
    'a member that it never has': [`const reply = ${QUERY}; return reply.length;`, 'unknownKey'],
    'an object taken for its rows': [`const rows = ${QUERY}; return rows.map(label);`, 'wholeAsValue'],
    'an object looped over': [`const rows = ${QUERY}; for (const row of rows) use(row);`, 'wholeAsValue'],
    'a tuple taken for its rows': [`const rows = ${LOAD}; return rows.map(label);`, 'wholeAsValue'],
    'a tuple that is counted': [`const rows = ${LOAD}; return rows.length;`, 'wholeAsValue'],
    'a tuple looped over': [`const rows = ${LOAD}; for (const row of rows) use(row);`, 'wholeAsValue'],
    'rows taken at once': [`return (${QUERY}).map(label);`, 'wholeAsValue'],
    'a parameter taken for the value': ['safeAwait(load(id)).then((row) => show(row.label));', 'wrongForm'],
    'unless the key tells the outcome': `const { data, status } = ${QUERY}; return status === 200 ? data : [];`,
    'unless arrays have that key': `const result = ${LOAD}; return result.at(0);`,
  }));

describe('a whole result as a condition', () =>
  cases({
    directly: [`if (${LOAD}) done();`, 'wholeTested'],
    'through a variable': [`const row = ${LOAD}; return row ? row : null;`, 'wholeTested'],
    'right of &&': [`if (flag && (${LOAD})) done();`, 'wholeTested'],
    'as a predicate': ['return ids.filter((id) => safeAwait(load(id)));', 'wholeTested'],
    'as a named predicate': [`const isThere = async (id) => ${LOAD}; return ids.some(isThere);`, 'wholeTested'],
    'assigned later': [`let row; row = ${LOAD}; if (!row) stop();`, 'wholeTested'],
    'before only its value is read': [
      `const row = ${LOAD}; const isIn = row && flag; if (isIn) use(row[1]?.id);`,
      'wholeTested',
    ],
    'unless it may be unset': `let result; if (flag) result = ${LOAD}; if (result) keep(result);`,
    'unless it may be something else': `const result = flag ? ${LOAD} : null; if (result) keep(result);`,
    'unless it is asked for a key too': `const reply = ${QUERY}; return reply && 'error' in reply;`,
    'unless its error is tested too': `const result = ${LOAD}; if (!result || result[0]) stop();`,
  }));

describe('an error that is known to be empty', () =>
  cases({
    returned: [`${TWO} if (writeErr) return { readErr };`, 'emptyError'],
    logged: [`${TWO} if (writeErr) console.error(readErr.message);`, 'emptyError'],
    'as a cause': [`${TWO} if (writeErr) throw new Error('no', { cause: readErr });`, 'emptyError'],
    'in a whole result': [
      `const a = ${LOAD}; if (a[0]) return; const b = ${LOAD}; if (b[0]) throw a[0];`,
      'emptyError',
    ],
    'thrown behind an inverted test': [`const [err] = ${LOAD}; if (!err) throw err;`, 'emptyThrow'],
    'dereferenced behind an inverted test': [
      `const [err] = ${LOAD}; if (!err) complain(err.message);`,
      'invertedCheck',
    ],
    'logged behind an inverted test': [`const [err] = ${LOAD}; if (!err) console.error(err);`, 'invertedCheck'],
    'dereferenced where only the value is missing': [
      `const [err, row] = ${LOAD}; if (err || !row) throw new Error(err.message);`,
      'maybeEmptyError',
    ],
    'thrown after a success too': [`const [err] = ${LOAD}; if (isSoldOut(err)) return; throw err;`, 'maybeEmptyError'],
    'compared with the wrong empty value': [
      `const { error } = ${QUERY}; if (error !== undefined) throw error;`,
      'wrongEmpty',
    ],
    'unless it is compared with both': `const { error } = ${QUERY}; if (error !== undefined && error !== null) throw error;`,
    'unless its type is asked too': `const { error } = ${QUERY}; return typeof error === 'object' && error !== undefined;`,
    'unless a success has left': `const [err] = ${LOAD}; if (isNil(err)) return; throw err;`,
    'unless the arm tests it again': `const [err, row] = ${LOAD}; if (err || !row) throw new Error(err ? err.message : 'none');`,
    'unless it is handed to a callback': `const [err, row] = ${LOAD}; if (!err) done(err, row);`,
    'unless it may be set where the value is missing': `const [err, row] = ${LOAD}; if (err || !row) throw err;`,
    'unless both are listed': `${TWO} if (writeErr) throw readErr ?? writeErr;`,
    'unless it may be set': `const [readErr] = ${LOAD}; if (readErr) note(); const [writeErr] = ${LOAD}; if (writeErr) throw readErr;`,
    'unless no error is set there': `${TWO} report(writeErr); return readErr;`,
    'unless a closure may set it': `let [readErr] = ${LOAD}; if (readErr) return; on(() => { readErr = flag; }); const [writeErr] = ${LOAD}; if (writeErr) throw readErr;`,
    'unless a throw may come before its check': `let readErr; try { [readErr] = ${LOAD}; risky(); if (readErr) return; } catch {} const [writeErr] = ${LOAD}; if (writeErr) throw readErr;`,
    'unless one way into a finally leaves it set': `const [readErr] = ${LOAD}; try { if (readErr) return; } finally { const [closeErr] = ${LOAD}; if (closeErr) report(readErr); }`,
  }));

it('suggests the right order, and the error that is set', () => {
  const suggested = (body) => applied(inFunction(body), lint(inFunction(body))[0].suggestions[0].fix);
  expect(suggested(`const [row, err] = ${LOAD}; use(err, row);`)).toContain('const [err, row] =');
  expect(suggested(`${TWO} if (writeErr) throw readErr;`)).toContain('if (writeErr) throw writeErr;');
});
