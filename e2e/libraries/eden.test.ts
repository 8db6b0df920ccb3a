import { tryLibrary } from '../../packages/eslint-plugin/test/try-library.js';
import { install } from './install.js';

const { modules } = await install(['@elysiajs/eden@1.4.9'], ['@elysiajs/eden']);
const { givesResult, throwsInstead } = tryLibrary(
  modules,
  "const { edenFetch, treaty } = require('@elysiajs/eden'), url = 'http://localhost', api = treaty(url)",
);

givesResult('api.shelves.get()', { purpose: 'read' });
for (const verb of ['post', 'put', 'patch', 'delete'])
  givesResult(`api.shelves({ id: 1 }).books.${verb}({})`, { purpose: 'write' });
givesResult("edenFetch(url)('/a', {})");
throwsInstead('api.shelves.get({ throwHttpError: true })');
throwsInstead('api.shelves.post({}, { throwHttpError: true })');
throwsInstead('treaty(url, { throwHttpError: true }).shelves({ id: 1 }).get()');
throwsInstead("edenFetch(url, { throwHttpError: true })('/a', {})");
