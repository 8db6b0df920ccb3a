import { describe, expect, it } from 'vitest';
import { applied, cases, lint } from '../../test/lint.js';

const options = { ext: 'ts', rules: { 'errslot/prefer-error-like': 'error' } };
const caught = (body) => `try { go(); } catch (e) { ${body} }`;

describe('a cast of a caught value', () =>
  cases(
    {
      'to Error': [caught('return (e as Error).message;'), 'cast'],
      'to any, optionally': [caught('return (e as any)?.code;'), 'cast'],
      'twice over, once': [caught('return(e as unknown as Error).stack;'), 'cast'],
      'in angle brackets': [caught('return (<Error>e).name;'), 'cast'],
      destructured: [caught('const { message, stack } = e as Error;'), 'cast'],
      'in a rejection handler': ['go().catch((e: unknown) => (e as Error).message);', 'cast'],
      'unless errorLike lacks the field': caught('return (e as HttpError).status;'),
      'unless it is written to': caught("(e as Error).message += '!';"),
      'unless instanceof vouches for it': caught('if (e instanceof Error) return (e as Error).message;'),
      'unless it is reassigned': caught('e = wrap(e); return (e as Error).message;'),
      'unless it was not caught': 'return (id as Error).message;',
    },
    options,
  ));

it('suggests errorLike, with its import', () => {
  const code = `export {};\n${caught('warn((e as Error).message);')}`;
  const rules = { 'errslot/prefer-error-like': ['error', { importFrom: '~/errors' }] };
  const output = applied(code, lint(code, { ...options, rules })[0].suggestions[0].fix);
  expect(output).toContain("import { errorLike } from '~/errors';");
  expect(output).toContain("warn(errorLike(e, 'Unknown error').message);");
});

it.each([
  ["(e as Error).message || 'Failed'", "errorLike(e).message || 'Failed'"],
  ["(e as any)?.['code']", "errorLike(e)['code']"],
  ['(e as any)?.message?.trim()', 'errorLike(e).message?.trim()'],
  ['(e as Error).message.trim()', "errorLike(e, 'Unknown error').message.trim()"],
])('rewrites %s', (before, after) => {
  const code = `export {};\n${caught(`warn(${before});`)}`;
  expect(applied(code, lint(code, options)[0].suggestions[0].fix)).toContain(`warn(${after});`);
});

it.each(['warn((e as Error).name.trim());', 'const { name } = e as Error; warn(`${name}!`);'])(
  'suggests nothing where a field with no fallback must be a string: %s',
  (body) => {
    const [report] = lint(`export {};\n${caught(body)}`, options);
    expect(report.suggestions).toBeUndefined();
  },
);
