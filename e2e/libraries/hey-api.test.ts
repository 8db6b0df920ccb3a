import { join } from 'node:path';
import { describe } from 'vitest';
import { tryLibrary } from '../../packages/eslint-plugin/test/try-library.js';
import { install } from './install.js';

const { folder, modules } = await install(
  ['@hey-api/openapi-ts@0.87.5', '@hey-api/client-fetch@0.13.1', 'typescript@5.9.3'],
  ['@hey-api/openapi-ts', '@hey-api/client-fetch'],
);

const operation = (operationId) => ({ operationId, responses: { 200: { description: 'Done' } } });
const input = {
  openapi: '3.1.0',
  info: { title: 'Shelves', version: '1' },
  servers: [{ url: 'http://localhost' }],
  paths: { '/shelves': { get: operation('listShelves'), post: operation('addShelf') } },
};

for (const [name, client] of Object.entries({
  fetch: '@hey-api/client-fetch',
  next: '@hey-api/client-next',
  strict: { name: '@hey-api/client-fetch', throwOnError: true },
})) {
  const output = join(folder, name);
  const plugins = [client, '@hey-api/sdk'];
  await modules['@hey-api/openapi-ts'].createClient({ input, output, plugins, logs: { level: 'silent', file: false } });
  modules[`./${name}`] = await import(join(output, 'index.ts'));
}

describe.each(['./fetch', './next'])('the functions generated in %s', (sdk) => {
  const { givesResult, throwsInstead } = tryLibrary(modules, `const sdk = require('${sdk}')`, folder);
  givesResult('sdk.listShelves()', { purpose: 'read' });
  givesResult('sdk.addShelf({ body: {} })', { purpose: 'write' });
  throwsInstead('sdk.addShelf({ throwOnError: true })');
});

describe('a client that is generated to throw', () => {
  tryLibrary(modules, "const sdk = require('./strict')", folder).throwsInstead('sdk.addShelf()');
});

describe('the client as a package', () => {
  const { givesResult, throwsInstead } = tryLibrary(
    modules,
    "const client = require('@hey-api/client-fetch').createClient({ baseUrl: 'http://localhost' })",
  );
  givesResult("client.post({ url: '/a' })");
  throwsInstead("client.post({ url: '/a' })", { setUp: 'client.setConfig({ throwOnError: true })' });
  throwsInstead("client.post({ url: '/a' })", {
    setUp: "client.interceptors.response.use((reply) => { if (!reply.ok) throw new Error('no'); return reply; })",
  });
});
