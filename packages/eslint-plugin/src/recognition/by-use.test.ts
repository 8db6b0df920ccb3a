import { describe } from 'vitest';
import { cases } from '../../test/lint.js';

const after = (seen, body = 'await load(id);') =>
  `import { load, lib } from 'unknown-package'; export async function run(id) { { ${seen} } ${body} }`;
const TESTED = 'const { data, error } = await load(id); if (error) throw error; use(data);';

describe('a helper that gives objects', () => {
  cases({
    'by a pattern': [after(TESTED), 'dropped'],
    'with its error left out': [after(TESTED, 'const { data } = await load(id); return data;'), 'elided'],
    'as asynchronous': [after(TESTED, 'load(id);'), 'statement'],
    'by a member': [after('const reply = await load(id); if (reply?.error) return;'), 'dropped'],
    'by a flag': [after('const reply = await load(id); if (!reply.ok) throw reply.error;'), 'dropped'],
    'by serverError': [after('const reply = await load(id); if (reply.serverError) return;'), 'dropped'],
    'by isErr': [after('const reply = await load(id); if (reply.isErr()) return;'), 'dropped'],
    'whose value is taken apart beside its error': after(
      'const { data: { user }, error } = await load(id); if (error) throw error; use(user);',
      '',
    ),
    'whose value is taken apart with no error beside it': [
      after(TESTED, 'const { data: { user } } = await load(id); use(user);'),
      'elided',
    ],
    'not a response': after('const reply = await load(id); if (!reply.ok) throw new Error(reply.statusText);'),
    'not an error that is only passed on': after('const { error } = await load(id); use(error);'),
    'not a record': after('const job = await load(id); if (job.error) use(job.title, job.owner);'),
    'not a generic function': after(`${TESTED} const list = await load(1); use(list.length);`),
    'not a variable that several calls fill': after(
      'let out = await load(id); out = await go(); if (out.error) return;',
    ),
    'not where it is told to throw': after(TESTED, 'await load({ throwOnError: true });'),
    'not where it is given a callback': after(TESTED, 'await load(id, { onError: warn });'),
    'not where its `catch` recovers': after(TESTED, 'await load({ try: go, catch: () => lib.Ok([]) });'),
    'not where its `catch` keeps the error': after(TESTED, 'await load({ try: go, catch(cause) { warn(cause); } });'),
    'not where its `catch` cannot be read': after(TESTED, 'await load({ try: go, catch: lib.handle });'),
    'where its `catch` may make an error': [
      after(TESTED, 'await load({ try: go, catch(cause) { if (id) return lib.Ok(1); return lib.Err(cause); } });'),
      'dropped',
    ],
    "not Slack's client": after(
      'const reply = await lib.chat.post(id); if (!reply.ok) throw reply.error;',
      'await lib.chat.post(id);',
    ),
    'not a stored job': after('const job = await load(id); if (job.error) use(job.id, job.result);'),
    'not dispatch': after('const { error } = await lib.dispatch(id); if (error) return;', 'lib.dispatch(id);'),
    "not a query's refetch": `import { useRows } from 'unknown-package';
      const { refetch: reload } = useRows();
      const { error } = await reload(); if (error) throw error; await reload();`,
    'not a sign-in that leaves the page': `import { signIn } from 'next-auth/react';
      const { error } = await signIn('mail', { redirect: false }); if (error) throw error; await signIn('github');`,
    'not a whole result, where only its error is known': after(
      'const reply = await load(id); if (reply.error) throw reply.error;',
      'const rows = await load(id); if (rows.error) return; use(rows.map(show));',
    ),
    'not where a hook keeps the error': `import { useSave } from 'unknown-package';
      const { save, error: shown } = useSave(); use(shown);
      const { error } = await save(); if (error) throw error; await save();`,
  });
});

describe('a synchronous helper', () => {
  cases({
    'with tuples': [after('const [err, row] = load(id); if (err) return; use(row);', 'load(id);'), 'dropped'],
    'with objects': [after('const { error } = load(id); if (error) return;', 'load(id);'), 'dropped'],
    'not if the error is never tested': after('const [err, row] = load(id); use(err, row);', 'load(id);'),
    'not a store': after('const { error } = load(); if (error) return;', 'return load().data;'),
    'not dotenv': after('const { error } = lib.config(id); if (error) return;', 'lib.config();'),
    'not a signal': after('const [error, setError] = load(); if (error) setError();', 'const [, set] = load(); set();'),
    'not a method of strings': after("const [err, text] = id.split(':'); if (err) use(text);", "id.split(':');"),
  });
});
