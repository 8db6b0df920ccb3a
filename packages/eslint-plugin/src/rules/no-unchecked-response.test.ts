import { describe } from 'vitest';
import { cases } from '../../test/lint.js';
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

describe('the released presets', () =>
  cases({ 'leave responses alone': 'await fetch(id);' }, { rules: plugin.configs.correctness.rules }));
