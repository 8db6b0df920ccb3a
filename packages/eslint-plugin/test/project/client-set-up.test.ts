import { describe, expect, it } from 'vitest';
import { projects, ScratchProject } from './scratch-project.js';

const THROWING = '{ onResponse({ response }) { if (!response.ok) throw new Error(); } }';

const openapi = (mark, others) => ({
  'src/main.ts': `import { api } from './api';\nawait api.DELETE('/jar');${mark}`,
  'src/api.ts': "import createClient from 'openapi-fetch'; export const api = createClient();",
  'package.json': '{}',
  ...others,
});
const heyApi = (mark, setUp) => ({
  'main.ts': `import { sealJar } from './gen/sdk.gen';\nawait sealJar();${mark}`,
  'gen/sdk.gen.ts': "import { client } from './client.gen'; export const sealJar = () => client.post({ url: '/jar' });",
  'gen/client.gen.ts': "import { createClient } from '@hey-api/client-fetch'; export const client = createClient();",
  'package.json': '{}',
  'app/boot.tsx': `import { client } from '../gen/client.gen'; ${setUp};`,
});

describe('a client that another file sets up', () =>
  projects({
    'with middleware that throws': openapi('', { 'src/boot.ts': `import { api } from './api'; api.use(${THROWING});` }),
    'through a barrel, and under another name': openapi('', {
      'src/index.ts': "export * from './api';",
      'plugins/boot.js': `import { api as http } from '../src'; export const install = () => http\n.use(${THROWING});`,
    }),
    'as a default export': {
      'main.ts': "import api from './api';\nawait api.DELETE('/jar');",
      'api.ts': "import createClient from 'openapi-fetch'; export default createClient();",
      'boot.ts': `import api from './api'; api.use(${THROWING});`,
      'package.json': '{}',
    },
    'in the file that makes it': {
      'api.ts': "import createClient from 'openapi-fetch'; export const api = createClient(); await api.PUT('/jar');",
      'boot.ts': `import { api } from './api'; api.use(${THROWING});`,
      'package.json': '{}',
    },
    'with throwOnError': heyApi('', 'client.setConfig({ throwOnError: true })'),
    'with an interceptor that throws': heyApi('', 'client.interceptors.response.use((reply) => { throw reply; })'),

    'with other options': heyApi(' // lost', "client.setConfig({ baseUrl: '/api' })"),
    'with middleware that only adds a header': openapi(' // lost', {
      'src/boot.ts': "import { api } from './api'; api.use({ onRequest: ({ request }) => request });",
    }),
    'when that is another client': openapi(' // lost', {
      'src/strict.ts': "import createClient from 'openapi-fetch'; export const api = createClient();",
      'src/boot.ts': `import { api } from './strict'; api.use(${THROWING});`,
    }),
    'when that is a test or build output': openapi(' // lost', {
      'src/api.test.ts': `import { api } from './api'; api.use(${THROWING});`,
      'dist/boot.js': `import { api } from '../src/api'; api.use(${THROWING});`,
    }),
  }));

it('follows a set-up file that is added and removed', () => {
  const project = new ScratchProject(openapi('', {}));
  expect(project.reportedLines('src/main.ts')).toEqual([2]);
  project.write({ 'src/setup/boot.ts': `import { api } from '../api'; api.use(${THROWING});` });
  expect(project.reportedLines('src/main.ts')).toEqual([]);
  project.remove('src/setup/boot.ts');
  expect(project.reportedLines('src/main.ts')).toEqual([2]);
});
