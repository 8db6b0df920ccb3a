import { describe } from 'vitest';
import { cases } from '../../../test/lint.js';

const withOption = (allowValueCheck) => ({ rules: { 'errslot/no-ignored-error': ['error', { allowValueCheck }] } });
const READ = "const { data: row } = await supabase.from('a').select().maybeSingle();";
const COUNT = "const { count } = await supabase.from('a').select('*', { count: 'exact' });";
const write = (value) => `await supabase.from('a').update(${value}).throwOnError();`;

const HARMLESS = {
  'empties a search that is posted':
    'const [, rows] = await safeAwait(api.post(`/${id}/search?n=5`)); show(rows ?? []);',
  'stops the work': `${READ} if (!row) return null; ${write('{ n: (row.n ?? 0) + 1 }')}`,
  'is refused': `${READ} if (row?.role !== 'owner') return { error: 'No' }; ${write('{}')}`,
  'is refused by a copy': `${READ} const isStaff = row && row.role !== 'guest'; if (!isStaff) throw new Error('No');`,
  'of a write is thrown':
    "const reply = await supabase.from('a').insert({}).select(); const rows = reply.data; if (!rows) throw new Error('No');",
  'empties a display': `${READ} show(row?.tags ?? []);`,
  'hides a hint': `${COUNT} return <p>{(count ?? 0) > limit && 'Many'}</p>;`,
  'misses a cache': `${READ} if (row) return row.text; return render();`,
  'waits and tries again': `${READ} if (row) return row; await sleep(10);`,
  'skips a step': `${READ} if (row) await greet(row); return done();`,
  'ends in an error': `${READ} if (row) return row; return { error: 'None' };`,
  'stops a copy before it is written': `${READ} const copy = row; if (!copy) return; ${write('{ tags: copy.tags ?? [] }')}`,
  'is reported, of a call named as a write':
    "const [, row] = await safeAwait(createRow()); if (!row) return toast.error('No');",
};

const HARMFUL = {
  'loses what was posted': "const [, row] = await safeAwait(api.post('/search/history')); show(row ?? {});",
  'gets past a refusal': `${READ} if (row) throw new Error('Used'); await grant();`,
  'gets past a refusal by a field': `${READ} if (row?.state === 'banned') return reply({ status: 403 }); await grant();`,
  'gets past a refusal by a copy': `${READ} const isUsed = !!row; if (isUsed) return { error: 'Used' }; await grant();`,
  'gets past a refusal by length': `${READ} if (row && row.length > 0) throw new Error('Used'); await grant();`,
  'stays under a limit': `${COUNT} if ((count ?? 0) >= limit) return; await grant();`,
  'stays under a number': `${COUNT} if ((count || 0) >= 5) throw new Error('Full'); await grant();`,
  'is returned as under a limit': `${COUNT} return (count ?? 0) < maxSeats;`,
  'is returned as a yes': `${READ} return !row;`,
  'skips a check': `${READ} if (row) { if (row.owner !== id) throw new Error('No'); } ${write('{}')}`,
  'leads to a second insert': `${READ} if (!row) await supabase.from('a').insert({}).throwOnError();`,
  'gets past an early return to a write': `${READ} if (row) return row; ${write('{}')}`,
  'is written back as an empty list': `${READ} const tags = [...(row?.tags ?? []), id]; ${write('{ tags }')}`,
  'gets past an early return to an action': `${READ} if (row?.isBanned) return null; await admit();`,
  'gets past a thrown redirect to an action': `${READ} if (row) throw redirect('/'); await admit();`,
  'gets past a redirect to an action': `${READ} if (row) redirect('/'); await admit();`,
  'is written back as JSON':
    "const [, text] = await safeAwait(read()); await writeFile(id, JSON.stringify([...JSON.parse(text ?? '[]'), 1]));",
  'is written back as zero': `${READ} ${write('{ n: (row?.n ?? 0) + 1 }')}`,
  'is written back as an empty object': `${READ} ${write('{ prefs: { ...row?.prefs, id } }')}`,
  'is that of a write': "const { data } = await supabase.from('a').insert({}).select(); if (data) done();",
  'is that of a call named as a write': 'const [, row] = await safeAwait(createRow()); if (row) done();',
};

describe("allowValueCheck: 'safe' accepts a failure that", () => cases(HARMLESS, withOption('safe')));

describe("allowValueCheck: 'safe' reports a failure that", () =>
  cases(
    Object.fromEntries(Object.entries(HARMFUL).map(([name, code]) => [name, [code, 'elided']])),
    withOption('safe'),
  ));

describe('allowValueCheck: true accepts a failure that', () => cases(HARMFUL, withOption(true)));
