import { tryLibrary } from '../../packages/eslint-plugin/test/try-library.js';
import { install } from './install.js';

const { modules } = await install(['next-safe-action@8.7.3', 'zod@4.6.7'], ['next-safe-action', 'zod']);
const { givesResult, throwsInstead } = tryLibrary(
  modules,
  `const { createSafeActionClient } = require('next-safe-action'), { z } = require('zod');
  const work = async () => { if (fails) throw new Error('no'); return 1; };
  const client = createSafeActionClient({ handleServerError: (error) => error.message })`,
);

givesResult('client.use(({ next }) => next()).metadata({}).outputSchema(z.number()).action(work)()');
givesResult("client.inputSchema(z.string()).action(async () => 1)(fails ? 1 : 'text')");
givesResult('client.bindArgsSchemas([z.number()]).action(work).bind(null, 1)()');
givesResult('client.stateAction(work)({})');
throwsInstead('client.action(work, { throwServerError: true })()');
throwsInstead('createSafeActionClient({ handleServerError(error) { throw error; } }).action(work)()');
