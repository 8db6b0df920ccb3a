import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { Linter } from 'eslint';
import { describe, expect, it } from 'vitest';
import plugin from '../../packages/eslint-plugin/dist/index.js';
import { breaksIn, exportedNames, pluginNames } from './public-names.js';

const released = readFileSync(new URL('names.txt', import.meta.url), 'utf8')
  .split('\n')
  .filter(Boolean);
const exported = await exportedNames(fileURLToPath(new URL('../..', import.meta.url)));
const breaksWith = (changes, names = exported) =>
  breaksIn([...names, ...pluginNames({ ...plugin, ...changes })], released);
const without = (object, key) => Object.fromEntries(Object.entries(object).filter(([each]) => each !== key));

it('every released name is still there, and no released preset has gained a rule', () => {
  expect(breaksWith({})).toEqual([]);
});

describe('the comparison notices', () => {
  it.each(['value require errslot safeAwait', 'type import errslot/chain Chain', 'entry git:errslot/eslint-plugin'])(
    'the loss of %s',
    (name) =>
      expect(
        breaksWith(
          {},
          exported.filter((each) => each !== name),
        ),
      ).toEqual([`gone: ${name}`]),
  );

  it('the loss of a rule', () => {
    expect(breaksWith({ rules: without(plugin.rules, 'prefer-fail-me') })).toContain('gone: rule prefer-fail-me');
  });

  it('the loss of an option, or of one of its values', () => {
    const schema = [{ properties: { wrapBlocks: { enum: [true] }, importFrom: { type: 'string' } } }];
    const breaks = breaksWith({ rules: { ...plugin.rules, 'no-try-await': { meta: { schema } } } });
    expect(breaks).toContain('gone: option no-try-await assumeErrors true');
    expect(breaks).toContain('gone: option no-try-await wrapBlocks false');
    expect(breaks).not.toContain('gone: option no-try-await wrapBlocks true');
  });

  it('the loss of a preset', () => {
    expect(breaksWith({ configs: without(plugin.configs, 'legacy-strict') })).toContain('gone: preset legacy-strict');
  });

  it('a rule that joins a released preset, but not a new one', () => {
    const grown = { rules: { ...plugin.configs.migrate.rules, 'errslot/prefer-fail-me': 'error' } };
    expect(breaksWith({ configs: { ...plugin.configs, migrate: grown, fresh: grown } })).toEqual([
      'gained: member migrate errslot/prefer-fail-me',
    ]);
  });
});

// Settings have no schema to read, so each is shown to do its work.
describe('released settings', () => {
  const reportsOf = (code, errslot) =>
    new Linter().verify(code, [plugin.configs.recommended, { settings: { errslot } }]).map(({ ruleId }) => ruleId);

  it.each([
    ['error-first', '[, row]'],
    ['value-first', '[row]'],
    ['object', '{ data: row }'],
  ])('sources, with the shape %s', (shape, pattern) => {
    const code = `import { load } from 'some-client/rows';\nconst ${pattern} = await load();\nshow(row);`;
    const sources = [{ module: 'some-client/*', export: 'load', shape }];
    expect(reportsOf(code, { sources })).toEqual(['errslot/no-ignored-error']);
    expect(reportsOf(code, {})).toEqual([]);
  });
});
