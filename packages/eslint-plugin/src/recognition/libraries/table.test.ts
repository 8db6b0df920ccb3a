import { describe, expect, it } from 'vitest';
import { expectExport } from '../../../test/expect-export.js';
import { LIBRARIES, WRAPPER_LIBRARIES } from './table.js';

/** It is not on the registry, so its row follows its README. */
const UNAVAILABLE = 'resolvjs';

const rows = Object.entries(WRAPPER_LIBRARIES).filter(([module]) => module !== UNAVAILABLE);
describe.each(rows)('%s', (module, members) => {
  // try-to-catch had a default export until version 4.
  const names = Object.keys(members).filter((name) => `${module} ${name}` !== 'try-to-catch default');
  it.each(names)('%s behaves as its row says', async (name) => {
    await expectExport(members[name], (await import(module))[name]);
  });
});

it('leaves out the attempt of es-toolkit/compat, which gives no tuple', async () => {
  expect((await import('es-toolkit/compat')).attempt(() => 'value')).toBe('value');
  expect(LIBRARIES).not.toHaveProperty(['es-toolkit/compat']);
});
