import { describe, expect, it } from 'vitest';
import { cases, inFunction, lint } from '../../test/lint.js';
import plugin from '../index.js';

const { rules } = plugin.configs.audit;
const GET = 'const res = await fetch(id);';

describe('a response that is dropped', () =>
  cases(
    {
      awaited: ["await fetch(id, { method: 'DELETE' }); done();", 'dropped'],
      floating: ['window.fetch(id);', 'dropped'],
      'under a catch that expects its failure': ['try { await fetch(id); } catch (e) { warn(e); }', 'dropped'],
      'in a variable': [`${GET} done();`, 'dropped'],
      'by a then callback': ['fetch(id).then(() => done()).catch(warn);', 'dropped'],
      'inside a wrapper': ['const [err] = await safeAwait(fetch(id)); return err;', 'dropped'],
      'in Promise.all': ['await Promise.all([fetch(id), other()]);', 'dropped'],
      'unless it sends measurements': "await fetch('/v1/traces', flag);",
      'unless it refreshes a cache': 'await fetch(`${flag}/api/revalidate?path=${id}`);',
      'where only its query speaks of a cache': ['await fetch(`/api/publish?revalidate=${id}`);', 'dropped'],
      'unless it is a POST that nothing follows': "fetch(id, { method: 'POST' });",
      'as a POST that something follows': ["fetch(id, { method: 'POST' }).then(() => done());", 'dropped'],
      'as a DELETE that nothing follows': ["fetch(id, { method: 'DELETE' });", 'dropped'],
      'unless an effect sets it off': "useEffect(() => { fetch(id, { method: 'PUT' }).then(() => done()); });",
      'unless a comment lets it fail': 'try { await fetch(id); } catch { /* Non-fatal. */ warn(); }',
      'under a comment that denies it': [
        'try { await fetch(id); } catch { /* Not best-effort. */ warn(); }',
        'dropped',
      ],
      'unless voided': 'void fetch(id);',
      'unless failures are ignored': 'fetch(id).catch(() => {}); try { await fetch(id); } catch {}',
      'unless it cleans up': 'try { await work(); } finally { await fetch(id); }',
      'unless it outlives the page': 'fetch(id, { keepalive: true });',
      'unless its status is hidden': "await fetch(id, { mode: 'no-cors' });",
      'unless fetch is something else': 'const fetch = () => refresh(); await fetch(id); await store.fetch(id);',
    },
    { rules },
  ));

describe('a body that is used with the status unread', () =>
  cases(
    {
      returned: [`${GET} return res.json();`, 'bodyUsed'],
      'at once': ['return (await fetch(id)).text();', 'bodyUsed'],
      'in a then callback': ['return fetch(id).then((res) => res.json()).then(show);', 'bodyUsed'],
      'on one path': [`${GET} if (flag) return res.json(); return res.ok;`, 'bodyUsed'],
      'after only a header': [`${GET} use(res.headers.get('etag')); return res.text();`, 'bodyUsed'],
      'from a wrapper': [
        'const [err, res] = await safeAwait(fetch(id)); if (err) throw err; return res.json();',
        'bodyUsed',
      ],
      'from Promise.all': [
        'const [a, b] = await Promise.all([fetch(id), fetch(flag)]); if (a.ok) return b.json();',
        'bodyUsed',
      ],
      'with a default for a missing field': [
        `${GET} const body = await res.json(); show(body.rows ?? []);`,
        'bodyUsed',
      ],
      'unless ok is read': `${GET} if (!res.ok) throw new Error('No'); return res.json();`,
      'unless the status is read afterwards': `${GET} const body = await res.json(); if (res.status > 399) return null; return body;`,
      'unless the response is handed on': `${GET} await check(res); return res.json();`,
      'unless the body is only cancelled': `${GET} await res.body?.cancel();`,
      'as a blob from a request with options': ['return (await fetch(id, flag)).blob();', 'bodyUsed'],
      'unless it is a plain download of a blob': 'return (await fetch(id)).blob();',
      'unless a list is only left empty': 'fetch(id).then((res) => res.json()).then((body) => show(body.rows ?? []));',
      'by a caller in the file': ['const get = async () => (await fetch(id)).json(); show(await get());', 'bodyUsed'],
      'unless that caller asks':
        'const get = async () => (await fetch(id)).json(); const body = await get(); if (body.error) warn();',
      'unless that caller asks after Promise.all':
        'const get = async () => (await fetch(id)).json(); const [, body] = await Promise.all([other(), get()]); if (body.error) warn();',
      'where that caller asks another item of Promise.all': [
        'const get = async () => (await fetch(id)).json(); const [a, b] = await Promise.all([other(), get()]); if (a.error) show(b);',
        'bodyUsed',
      ],
      'unless it is a font': 'embed(await (await fetch(`${flag}/fonts/a.woff2`)).arrayBuffer());',
      'by a function that calls itself': [
        'async function get() { return flag ? null : (await fetch(id)).json(); return get(); }',
        'bodyUsed',
      ],
      'unless a parser of replies takes it': `${GET} return parseInviteResponse(await res.json());`,
      'as a stream that is only tested for being there': [
        `${GET} if (!res.body) throw new Error('No'); return res.body.getReader();`,
        'bodyUsed',
      ],
      'as a number': [`${GET} return parseInt(await res.text());`, 'bodyUsed'],
      'as text that JSON.parse takes': [`${GET} return JSON.parse(await res.text());`, 'bodyUsed'],
      'unless it is only logged': `${GET} console.log({ body: await res.json() });`,
      'logged before success is announced': [`${GET} console.log(await res.json()); toast.success('Yes');`, 'bodyUsed'],
      'shown by an effect': [
        'useEffect(() => { fetch(id).then((res) => res.json()).then((body) => show(body.rows)); });',
        'bodyUsed',
      ],
      'unless an effect only tests it':
        'useEffect(() => { fetch(id).then((res) => res.json()).then((body) => { if (body.isNew) greet(); }); });',
      'unless it is returned': 'return fetch(id);',
      'unless the body is asked for its error': `${GET} const body = await res.json(); if (body.error) return null; return body;`,
      'unless a pattern takes the error': `${GET} const { rows, error } = await res.json(); return error ?? rows;`,
      'unless a later callback asks':
        'return fetch(id).then((res) => res.json()).then((body) => (body.success ? 1 : 0));',
      'unless a field is required': `${GET} const { token } = await res.json(); if (!token) throw new Error('No'); return token;`,
      'unless a schema parses it': `${GET} return Row.parse(await res.json());`,
      'unless no server is asked': "return [(await fetch(dataUrl)).arrayBuffer(), (await fetch('data:,a')).text()];",
    },
    { rules },
  ));

describe('a body from another service', () => {
  const SIGNED = 'await fetch(`https://a.test/${id}`, { headers: { key: flag } })';
  cases(
    {
      'may be a public file': "const host = 'https://a.test'; return (await fetch(`${host}/${id}.ttf`)).arrayBuffer();",
      'may be a public JSON file': "return (await fetch('https://a.test/rates.json')).json();",
      'may be picked apart': `const body = await (${SIGNED}).json(); show(body.tags.length, body.count);`,
      'may be mapped': `const rows = await (${SIGNED}).json(); return rows.map(nameOf);`,
      'may not be a private file': [`return (${SIGNED}).arrayBuffer();`, 'bodyUsed'],
      'may not be handed on whole': ["show(await (await fetch('https://a.test/rows')).json());", 'bodyUsed'],
      'may not have a field returned': [`const body = await (${SIGNED}).json(); return body.name;`, 'bodyUsed'],
      'may not answer a write': [
        "const body = await (await fetch('https://a.test', { method: 'POST' })).json(); keep(body.token);",
        'bodyUsed',
      ],
      'may not answer what could be a write': [
        "const body = await (await fetch('https://a.test', flag)).json(); keep(body.token);",
        'bodyUsed',
      ],
    },
    { rules },
  );
});

describe('a body that is returned whole', () => {
  const REMOTE = "(await fetch('https://a.test/rows', { method: 'POST' })).json()";
  const OWN = "(await fetch('/api/rows')).json()";
  cases(
    {
      'is left to importers if another service gave it': `export const add = async () => ${REMOTE};`,
      'is left to them by a list of exports': `async function add() { return ${REMOTE}; } export { add };`,
      "is reported if the project's own server gave it": [`export const add = async () => ${OWN};`, 'bodyUsed'],
      'is reported if it answers a DELETE': [
        `export const drop = async () => ${REMOTE.replace('POST', 'DELETE')};`,
        'bodyUsed',
      ],
      'is reported if nothing imports it': [`const add = async () => ${REMOTE}; register(add);`, 'bodyUsed'],
      'is reported if a caller in the file drops it': [
        `export const add = async () => ${REMOTE}; await add();`,
        'bodyUsed',
      ],
      'is reported under the type of a success': [
        `export const add = async (): Promise<Row> => ${REMOTE};`,
        'bodyUsed',
      ],
      'is reported when cast to one': [`export const add = async () => (await ${REMOTE}) as Row;`, 'bodyUsed'],
      'is accepted under a type with an error': `export const add = async (): Promise<Row & { error?: string }> => ${OWN};`,
    },
    { rules, whole: true, filename: 'client.ts' },
  );
});

describe("a developer's script", () => {
  const code = inFunction(`await fetch(flag); ${GET} return res.json();`);
  const idsIn = (filename) => lint(code, { rules, filename }).map(({ messageId }) => messageId);

  it.each(['scripts/a.js', 'web/scripts/db/a.js', 'examples/a.js', 'vite.config.js'])('%s may use a body', (filename) =>
    expect(idsIn(filename)).toEqual(['dropped']),
  );

  it.each(['src/scripts/a.js', 'api/examples/route.js'])('%s is none', (filename) =>
    expect(idsIn(filename)).toEqual(['dropped', 'bodyUsed']),
  );
});

describe('the released presets', () =>
  cases({ 'leave responses alone': 'await fetch(id);' }, { rules: plugin.configs.correctness.rules }));
