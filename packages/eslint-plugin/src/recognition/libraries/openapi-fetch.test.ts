import createClient, { createPathBasedClient } from 'openapi-fetch';
import { expect, it } from 'vitest';
import { tryLibrary } from '../../../test/try-library.js';

const { givesResult, throwsInstead } = tryLibrary(
  { 'openapi-fetch': { default: createClient, createPathBasedClient } },
  `const library = require('openapi-fetch'), baseUrl = 'http://localhost', api = library.default({ baseUrl });
  const strict = { onResponse({ response }) { if (!response.ok) throw new Error('no'); } }`,
);

for (const verb of ['GET', 'OPTIONS']) givesResult(`api.${verb}('/a')`, { purpose: 'read' });
for (const verb of ['POST', 'PUT', 'PATCH', 'DELETE']) givesResult(`api.${verb}('/a')`, { purpose: 'write' });
givesResult("api.request('post', '/a')");
givesResult("library.createPathBasedClient({ baseUrl })['/a'].POST()");
givesResult("api.GET('/a')", { setUp: 'api.use({ onRequest({ request }) { return request; } })' });
throwsInstead("api.GET('/a')", { setUp: 'api.use(strict)' });
throwsInstead("api.GET('/a', { middleware: [strict] })");

it('leaves only the response to tell of a failure with an empty body', async () => {
  const fetch = async () => new Response(null, { status: 500, headers: { 'Content-Length': '0' } });
  const { error, response } = await createClient({ baseUrl: 'http://localhost', fetch }).GET('/a');
  expect([error, response.ok]).toEqual([undefined, false]);
});
