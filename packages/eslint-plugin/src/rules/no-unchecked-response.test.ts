import { describe, expect, it } from 'vitest';
import { cases, inFunction, lint } from '../../test/lint.js';
import plugin from '../index.js';

const { rules } = plugin.configs.audit;
const HEAD = "await fetch(id, { method: 'HEAD' });";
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
      'unless a comment above lets it fail': '\n// Best effort.\nawait fetch(id);',
      'under a comment that denies it': [
        'try { await fetch(id); } catch { /* Not best-effort. */ warn(); }',
        'dropped',
      ],
      'unless it is a POST whose catch only logs':
        "fetch(id, { method: 'POST' }).catch(console.error); fetch(id, { method: 'POST' }).catch((e) => { logger.warn(e); });",
      'as a POST whose catch tells the user': ["fetch(id, { method: 'POST' }).catch(() => alert('No'));", 'dropped'],
      'unless the program ends if no server answers': `try { ${HEAD} } catch { process.exit(1); }`,
      'unless it asks whether a server answers': `try { ${HEAD} return true; } catch { return false; }`,
      'when it asks whether a file is there': [
        `async function fileExists() { try { ${HEAD} return true; } catch { return false; } }`,
        'dropped',
      ],
      'when it asks whether a server is well': [
        "try { await fetch('/health'); return true; } catch { return false; }",
        'dropped',
      ],
      'as a write that is taken to have worked': [
        "try { await fetch(id, { method: 'POST' }); return true; } catch { return false; }",
        'dropped',
      ],
      'unless it signs out and leaves the page': "await fetch('/api/logout', { method: 'POST' }); router.push('/');",
      'as a sign-out that stays': ["await fetch('/api/logout', { method: 'POST' }); setUser(null);", 'dropped'],
      'unless it gets a cookie': "await fetch('/csrf'); await fetch(id); return fetch('/api/auth/session');",
      'as a write before the session is looked up': [
        "await fetch(id, { method: 'PUT' }); return fetch('/session');",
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
      'unless it is a picture': 'embed(await (await fetch(new URL(`${flag}/logo.svg`))).arrayBuffer());',
      'unless it is a file that ships with the code': "show(await (await fetch('/data/cities.json')).json());",
      'as a file that may not be there': ['show(await (await fetch(`/data/${id}.json`)).json());', 'bodyUsed'],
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
      'unless a helper is given it with a schema': `${GET} return fit(rowSchema, await res.json());`,
      'by a helper that is given something else': [`${GET} return fit(layout, await res.json());`, 'bodyUsed'],
      'unless a call makes a local URL':
        'return [(await fetch(canvas.toDataURL())).bytes(), (await fetch(chrome.runtime.getURL(id))).text()];',
      'unless no server is asked': "return [(await fetch(dataUrl)).arrayBuffer(), (await fetch('data:,a')).text()];",
    },
    { rules },
  ));

describe('a list of responses', () => {
  const ALL = 'await Promise.all(ids.map((id) => fetch(id)))';
  cases(
    {
      'is dropped': [`${ALL}; done();`, 'dropped'],
      'is dropped after a variable held its promises': [
        'const jobs = ids.map(async (id) => { return await fetch(id); }); await Promise.all(jobs);',
        'dropped',
      ],
      'has its bodies used': [`const all = ${ALL}; return Promise.all(all.map((res) => res.json()));`, 'bodyUsed'],
      'is checked one by one': `const all = ${ALL}; return all.map((res) => (res.ok ? res.json() : null));`,
      'is checked as a whole': `const all = ${ALL}; if (all.every(isFine)) return all.map((res) => res.json());`,
      'is returned': `return ${ALL};`,
      'is let go': `try { ${ALL}; } catch {} await Promise.allSettled(ids.map((id) => fetch(id)));`,
    },
    { rules },
  );
});

describe('a body that goes elsewhere in its file', () => {
  const STATE = `const [reply, setReply] = useState(); ${GET} setReply(await res.json());`;
  cases(
    {
      'is asked through state': `${STATE} return reply?.error;`,
      'is only shown through state': [`${STATE} return reply?.rows;`, 'bodyUsed'],
      'is asked by a function that takes it': `function take(at, body) { if (!body.ok) warn(); } ${GET} take(1, await res.json());`,
      'is asked by a named callback':
        'const take = (body) => body.error; fetch(id).then((res) => res.json()).then(take);',
      'goes to a function that asks another argument': [
        `function take(at, body) { if (!at.ok) show(body); } ${GET} take(1, await res.json());`,
        'bodyUsed',
      ],
      'is asked by the caller of a method':
        'class Api { async #get() { return (await fetch(id)).json(); } async rows() { return (await this.#get()).error; } }',
      'is compared with the word for an outcome': `${GET} const body = await res.json(); show(body.type === 'success');`,
      'is switched on by such a word': `${GET} const body = await res.json(); switch (body.type) { case 'error': warn(); }`,
      'has its flag returned': `${GET} return (await res.json()).success;`,
      'has its status compared': `${GET} return (await res.json()).status === 200;`,
      'has a field required by a choice': `${GET} const body = await res.json(); body.token ? keep(body) : warn();`,
      'is asked after a fallback': `${GET} const body = (flag ? await res.json() : null) ?? {}; return body.error;`,
      'is asked through a property': `${GET} reply.value = await res.json(); if (reply.value.error) warn();`,
      'is kept in a property while another is asked': [
        `${GET} reply.value = await res.json(); if (reply.old.error) warn();`,
        'bodyUsed',
      ],
      'is compared with another word': [`${GET} const body = await res.json(); show(body.type === 'pdf');`, 'bodyUsed'],
      "is the result of one of SvelteKit's actions": `${GET} await applyAction(deserialize(await res.text()));`,
    },
    { rules },
  );
});

describe("a use that throws for an error's body", () => {
  const caught = (use) => `try { ${GET} const body = await res.json(); ${use} } catch (e) { warn(e); }`;
  cases(
    {
      'is heard by a catch': caught('console.log(body); show(body.rows.length);'),
      'is heard if it is a method of lists': caught('return body.map(nameOf);'),
      'is heard if it is a nested pattern': caught('const { user: { name } } = body; return name;'),
      'is heard by the caller of a client':
        "const body = await (await fetch('https://a.test/' + id + '/rows', flag)).json(); return body.rows[0];",
      'is heard by the catch of a chain':
        'fetch(id).then((res) => res.json()).then((body) => show(body.rows[0])).catch(warn);',
      'is heard by a query': `useQuery({ queryFn: async () => { ${GET} return (await res.json()).page.rows; } });`,
      'is reported with no catch': [`${GET} const body = await res.json(); show(body.rows.length);`, 'bodyUsed'],
      'comes too late after the body is kept': [caught('keep(body); show(body.rows.length);'), 'bodyUsed'],
      'is none with optional chaining': [caught('show(body.rows?.length);'), 'bodyUsed'],
      'is none if fields are only taken': [caught('const { rows } = body; show(rows, body.count);'), 'bodyUsed'],
    },
    { rules },
  );
});

describe('a catch that leads to the same as an error does', () => {
  const under = (use, handling, request = GET) =>
    `try { ${request} const body = await res.json(); ${use} } catch (e) { ${handling} }`;
  const POST = "const res = await fetch(id, { method: 'POST' });";
  const chained = (before, handler, after = '') =>
    `${before} await fetch(id, { method: 'POST' }).then((res) => res.json()).catch(${handler}); ${after}`;
  cases(
    {
      'returns a failure where the body is returned': under('return body;', 'return { success: false };', POST),
      "gives a failure in place of a chain's body": chained('return', '() => ({ success: false })'),
      'gives its message in place of the body': chained(
        'const { row, note } =',
        '(e) => { return { note: e.message }; }',
        'show(row, note);',
      ),
      'does not if the chain gives a default': [chained('return', '() => ({ rows: [] })'), 'bodyUsed'],
      'does not if the chain is dropped': [chained('', '() => ({ success: false })'), 'bodyUsed'],
      'does not if the chain takes the body apart': [
        "return fetch(id, { method: 'POST' }).then((res) => res.json()).then((body) => [body.row]).catch((error) => ({ error }));",
        'bodyUsed',
      ],
      'stores one where the body is stored': under('checks[id] = body;', "checks[id] = { error: 'No' };"),
      'does not if it stores one elsewhere': [under('setRows(body);', "setState({ error: 'No' });"), 'bodyUsed'],
      'does not if it returns a default': [under('return body;', 'return { rows: [] };'), 'bodyUsed'],
      'is as quiet as a fallback': under('setRows(body.rows ?? []);', 'console.error(e);'),
      'is as quiet as a test for a field': under('if (body.user && flag) greet(body);', 'console.error(e);'),
      'is not if it tells the user': [under('setRows(body.rows ?? []);', "toast.error('No');"), 'bodyUsed'],
      'is not if it sets an error': [under('setRows(body.rows ?? []);', "loadError.value = 'No';"), 'bodyUsed'],
      'is not if a field is taken as it is': [under('show(body.rows ?? [], body.total);', 'reset();'), 'bodyUsed'],
      'is not for a write': [under('if (body.url) go(body.url);', 'console.error(e);', POST), 'bodyUsed'],
    },
    { rules },
  );
});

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
      'is accepted under such a type whatever its callers do': `class Api { async add(): Promise<{ error?: string }> { return ${OWN}; } async run() { show(await this.add()); } }`,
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
