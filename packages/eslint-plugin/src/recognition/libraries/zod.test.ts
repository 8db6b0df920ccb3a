import { describe } from 'vitest';
import { tryLibrary } from '../../../test/try-library.js';

const MODULES = ['zod', 'zod/v3', 'zod/v4', 'zod/mini', 'zod/v4-mini', 'zod/v4/mini'];
const modules = Object.fromEntries(await Promise.all(MODULES.map(async (name) => [name, await import(name)])));
const setUpFor = (module) => `const { z } = require('${module}'), input = fails ? {} : 'text'`;

describe.each(MODULES)('%s', (module) => {
  const { givesResult, throwsInstead } = tryLibrary(modules, setUpFor(module));
  givesResult('z.string().safeParse(input)', { purpose: 'read' });
  givesResult(`require('${module}').object({ a: z.string() }).safeParseAsync({ a: input })`);
  throwsInstead('z.string().parse(input)');
});

describe('the rest of version 4', () => {
  const { givesResult } = tryLibrary(modules, setUpFor('zod'));
  givesResult('z.object({ a: z.string() }).strict().shape.a.min(1).spa(input)');
  givesResult('z.safeParse(z.string(), input)');
  for (const method of ['safeEncode', 'safeDecode', 'safeEncodeAsync', 'safeDecodeAsync'])
    givesResult(`z.string().${method}(input)`);
});
