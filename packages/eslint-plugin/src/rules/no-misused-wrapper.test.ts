import { describe } from 'vitest';
import { cases } from '../../test/lint.js';

const NEXT =
  "import { safeAwait, safeFn } from 'errslot'; import { notFound, redirect as go, unstable_rethrow } from 'next/navigation';";
const QUERY = "supabase.from('a').select()";

describe('an argument that is past guarding', () =>
  cases({
    awaited: ['return safeAwait(await /* soon */ load(id));', 'awaitedInside'],
    'awaited in one arm': ['return safeAwait(flag ? await load(id) : other());', 'awaitedInside'],
    'awaited, in another library': ["import to from 'await-to-js'; export default to(await go());", 'awaitedInside'],
    'a synchronous global': ['return safeCall(new URL(id));', 'alreadyRan'],
    "one of Node's blocking calls": ['return safeAwait(fs.readFileSync(id));', 'alreadyRan'],
    'a synchronous function of the file': [
      'const parse = (text) => JSON.parse(text); return safeAwait(parse(id));',
      'alreadyRan',
    ],
    'one that awaits, with no suggestion': ['return safeAwait(JSON.parse(await read()));', 'alreadyRan'],
    'unless it is an argument of the work': 'return safeAwait(save(await load(id), JSON.parse(id)));',
    'unless the function to wrap is awaited': 'return safeFn(await handlerFor(id));',
    'unless the global is shadowed': 'const JSON = flag; return safeAwait(JSON.parse(id));',
    'unless the function may return a promise': 'const get = () => fetch(id); return safeAwait(get());',
    'unless the name only ends in Sync': 'return safeAwait(startSync());',
  }));

describe('a result that is wrapped again', () =>
  cases({
    directly: ['return safeAwait(safeAwait(load(id)));', 'wrappedTwice'],
    'through a function': ['return safeAwait(() => safeAwait(load(id)));', 'wrappedTwice'],
    'through a local helper': ['const get = () => safeAwait(load(id)); return safeAwait(get());', 'wrappedTwice'],
    'through safeFn': ['return safeFn(safeFn(load));', 'wrappedTwice'],
    'a query': [`const [err, rows] = await safeAwait(${QUERY}); return err ?? rows;`, 'wrappedTwice'],
    'a request whose own result is dropped': [
      'const [err] = await safeAwait(supabase.auth.signOut()); return err;',
      'wrappedTwice',
    ],
    'unless both errors of a query are read': `const [err, reply] = await safeAwait(${QUERY}); return err ?? reply.error;`,
    'unless the function can also throw': 'return safeAwait(async () => { prepare(); return safeAwait(load(id)); });',
  }));

describe('work of the wrong kind', () =>
  cases({
    'a function for a promise': ["import to from 'await-to-js'; export default to(async () => go());", 'wrongWork'],
    'a promise for a function': ['return safeCall(fetch(id));', 'wrongWork'],
    'an async function for a synchronous wrapper': [
      "import { attempt } from 'es-toolkit'; export default attempt(async () => go());",
      'wrongWork',
    ],
    'a list of promises': ['const [err] = await safeAwait(ids.map(async (id) => save(id))); return err;', 'wrongWork'],
    'a list of calls': ['const [err] = await safeAwait([save(1), save(2)]); return err;', 'wrongWork'],
    'unless the list is awaited afterwards':
      'const [err, jobs] = await safeAwait(ids.map(async (id) => save(id))); return err ?? Promise.all(jobs);',
    'results in Promise.all': [`const [err] = await safeAwait(Promise.all([${QUERY}])); return err;`, 'resultsInGroup'],
    'results in safeAll': [
      `import { safeAll } from 'errslot'; export const [err] = await safeAll({ a: ${QUERY} });`,
      'resultsInGroup',
    ],
    'results in safeSeries': [
      `import { safeSeries } from 'errslot'; export const [err] = await safeSeries([() => ${QUERY}]);`,
      'resultsInGroup',
    ],
    'unless the results are read': `import { safeAll } from 'errslot'; const [err, all] = await safeAll([${QUERY}]); use(err, all);`,
    'a catch on a query': [`void ${QUERY}.catch(report);`, 'noSuchMethod'],
    'a finally on a query': [`await ${QUERY}.finally(close);`, 'noSuchMethod'],
  }));

describe('a redirect in a plain try', () => {
  const KIT = "import { error, isRedirect, redirect } from '@sveltejs/kit';";
  const ROUTER = "import { redirect } from 'react-router';";
  cases({
    'of Next.js': [`${NEXT} try { go('/'); } catch (e) { console.error(e); }`, 'caughtRedirect'],
    'of SvelteKit': [`${KIT} try { error(404); } catch { error(500); }`, 'caughtRedirect'],
    'of React Router': [`${ROUTER} try { throw redirect('/'); } catch {}`, 'caughtRedirect'],
    'of TanStack Router': [
      "import { redirect } from '@tanstack/react-router'; try { redirect({ to: '/', throw: true }); } catch {}",
      'caughtRedirect',
    ],
    'where only other errors go on': [
      `${NEXT} try { go('/'); } catch (e) { if (e instanceof RangeError) throw e; }`,
      'caughtRedirect',
    ],
    'unless it is a failure of the server': `${KIT} try { error(500); } catch { showEmpty(); }`,
    'unless a response is expected': `${ROUTER} try { throw redirect('/'); } catch (e) { seen = e instanceof Response; }`,
    "unless the catch of a helper's redirect has its own": `${NEXT} const need = () => go('/in'); try { need(); } catch { go('/in'); }`,
    'unless it is thrown again': `${NEXT} try { go('/'); } catch (e) { console.error(e); throw e; }`,
    'unless it is looked out for': `${KIT} try { redirect(303, '/'); } catch (e) { if (isRedirect(e)) throw e; }`,
    'unless a handler may throw it again': `${NEXT} try { go('/'); } catch (e) { handle(e); }`,
    'unless the catch goes to the same place': `${NEXT} try { notFound(); } catch { notFound(); }`,
    'unless it is returned': `${ROUTER} export function loader() { try { return redirect('/'); } catch {} }`,
    'unless it is in a callback': `${NEXT} try { later(() => go('/')); } catch {}`,
  });
});

describe('a redirect that is no Error', () => {
  const after = (rest) =>
    `import { safeAwait, thrownValue } from 'errslot'; import { redirect } from 'react-router'; const [err] = await safeAwait(() => { throw redirect('/'); }); ${rest}`;
  cases({
    'swallowed by a wrapper': [after('if (err) console.error(err);'), 'swallowedRedirect'],
    'thrown again inside an Error': [after('if (err) throw err;'), 'boxedRedirect'],
    'unless it is taken out first': after('if (err) throw thrownValue(err);'),
    'unless the wrapper keeps it as it is':
      "import to from 'await-to-js'; import { redirect } from '@sveltejs/kit'; const [err] = await to(save().then(() => redirect(303, '/'))); if (err) throw err;",
  });
});

describe("Next.js's throwing helpers", () =>
  cases({
    'in a callback': [
      `${NEXT} export default safeAwait(async () => { if (!(await find())) notFound(); });`,
      'swallowedRedirect',
    ],
    'in a named function, once': [
      `${NEXT} async function submit() { go('/'); } export default [safeFn(submit), safeAwait(submit())];`,
      'swallowedRedirect',
    ],
    'in a then callback': [`${NEXT} export default safeAwait(save().then(() => go('/')));`, 'swallowedRedirect'],
    'unless it comes after': `${NEXT} const [err] = await safeAwait(save); if (!err) go('/');`,
    'unless the error is rethrown': `${NEXT} const [err] = await safeAwait(async () => go('/')); if (err) unstable_rethrow(err);`,
    'unless the redirect is returned':
      "import { safeAwait } from 'errslot'; import { redirect } from 'react-router'; export default safeAwait(async () => redirect('/'));",
  }));

describe('a catch that never sees the failure', () =>
  cases({
    'around a wrapper, as the one report': [
      'try { await safeAwait(save(id)); } catch (e) { report(e); }',
      'needlessCatch',
    ],
    'around a query': [`try { return await ${QUERY}; } catch (e) { report(e); }`, 'needlessCatch'],
    'not an empty one, which is deliberate': [`try { await ${QUERY}; } catch {}`, 'dropped'],
    'unless the block does more': `try { const { error } = await ${QUERY}; if (error) throw error; } catch (e) { report(e); }`,
    'unless something else is awaited':
      'try { return await safeAwait(save(await load(id))); } catch (e) { report(e); }',
    'unless the source also throws': 'try { return await supabase.auth.getUser(); } catch (e) { report(e); }',
    'unless there is only a finally': 'try { return await safeAwait(save(id)); } finally { close(); }',
  }));

describe('a test', () =>
  cases({ 'may catch a redirect': `${NEXT} try { go('/'); } catch (e) { seen = e; }` }, { filename: 'page.test.js' }));
