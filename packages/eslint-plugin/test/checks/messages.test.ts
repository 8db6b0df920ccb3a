import { expect, it } from 'vitest';
import { inFunction, lint } from '../lint.js';
import { helper, ScratchProject } from '../project/scratch-project.js';

const messagesOf = (body) => lint(inFunction(body)).map(({ message }) => message);

it.each([
  ["await getSupabase().from('jars').delete().eq('id', id);", "`from('jars').delete(…)`"],
  ["await supabase.rpc('seal', { id });", "`rpc('seal')`"],
  ["await supabase.storage.from(id).upload('a', flag);", '`from(id).upload(…)`'],
  ['await getSupabase().auth.updateUser(flag);', '`auth.updateUser(…)`'],
  ['const shell = safeFn(async () => 1); await shell`make`;', '`shell`'],
])('names the call that fails in %s', (body, name) => {
  expect(messagesOf(body)).toEqual([expect.stringContaining(name)]);
});

it('says it once for one Promise.all', () => {
  expect(messagesOf('await Promise.all([safeAwait(a()), safeAwait(b())]);')).toHaveLength(1);
  expect(
    messagesOf('const [[, a], [, b]] = await Promise.all([safeAwait(c()), safeAwait(d())]); use(a, b);'),
  ).toHaveLength(1);
});

it('gives no advice to check an underscore', () => {
  expect(messagesOf('const [_, row] = await safeAwait(go()); return row.id;')).toEqual([
    expect.stringContaining('Check the error first'),
  ]);
});

it('says which file a result comes from', () => {
  const project = new ScratchProject({
    'main.js': "import { save } from './lib/save.js'; await save();",
    'lib/save.js': `export ${helper()}`,
  });
  expect(project.lint('main.js')[0].message).toContain('The result comes from lib/save.js.');
});
