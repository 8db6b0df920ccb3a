import { describe, expect, it } from 'vitest';
import { lint } from '../../test/lint.js';

const count = (code, errslot?) => lint(code, { settings: errslot ? { errslot } : {} }).length;

describe('a specifier', () => {
  const dropping = (module, name = 'attemptAsync') => count(`import { ${name} } from '${module}'; await ${name}(go);`);

  it.each([
    'npm:es-toolkit',
    'npm:/es-toolkit@^1.2/util',
    'jsr:@es-toolkit/es-toolkit@1',
    'https://esm.sh/es-toolkit@1.2.3?target=deno',
    'https://esm.sh/v135/*es-toolkit@1/util/',
    'https://esm.sh/jsr/@es-toolkit/es-toolkit',
    'es-toolkit/util/attemptAsync',
    'npm:es-toolkit@1/util/attemptAsync.js',
  ])('is known as %s', (module) => {
    expect(dropping(module)).toBe(1);
  });
  it.each([
    'npm:es-toolkit-extra',
    'npm:@other/es-toolkit',
    'es-toolkit/compat/attemptAsync',
    'npm:',
    'npm:constructor',
  ])('is not known as %s', (module) => {
    expect(dropping(module)).toBe(0);
  });
  it('may have a scope and a version', () => {
    const code = "import { createClient } from 'jsr:@supabase/supabase-js@2'; await createClient(a, b).rpc('c');";
    expect(count(code)).toBe(1);
  });
});

describe('the export of a configured source', () => {
  const dropping = (call, ...paths) =>
    count(`import sdk, { client, save } from 'sdk'; await ${call}();`, {
      sources: paths.map((path) => ({ module: 'sdk', export: path, shape: 'object' })),
    });

  it.each([
    ['*', 'save', 1],
    ['*', 'sdk', 1],
    ['*', 'sdk.save', 1],
    ['*', 'client.save', 0],
    ['client.save', 'client.save', 1],
    ['client.save', 'client.load', 0],
    ['client.users.*', 'client.users.remove', 1],
    ['client.users.*', 'client.users', 0],
    ['client.users.*', 'client.teams.remove', 0],
    ['client.*.remove', 'client.teams.remove', 1],
    ['default.users.*', 'sdk.users.remove', 1],
  ])('%s and a dropped %s() give %i reports', (path, call, reports) => {
    expect(dropping(call, path)).toBe(reports);
  });
  it('adds up with the others', () => {
    const paths = ['client.*.remove', 'client.users.add'];
    expect([dropping('client.users.remove', ...paths), dropping('client.users.add', ...paths)]).toEqual([1, 1]);
  });
});

it('takes only true or false for followImports', () => {
  expect(count('1;', { followImports: false })).toBe(0);
  expect(() => count('1;', { followImports: 'no' })).toThrow(
    "settings.errslot.followImports must be true or false, but is 'no'.",
  );
});
