import { describe, expect, it } from 'vitest';
import { ScratchProject } from '../../../test/project/scratch-project.js';
import plugin from '../../index.js';

const BODY = "(await fetch('/api/rows')).json()";
const FUNCTION = `export async function load() { return ${BODY}; }`;
const asks = (call) => `export async function show() { const body = await ${call}; if (body.error) warn(); }`;

function projectOf(client, page, others = {}) {
  return new ScratchProject({ 'package.json': {}, 'api/client.js': client, 'page.js': page, ...others });
}

const isReported = (project, settings) =>
  project.lint('api/client.js', settings, plugin.configs.audit.rules).length > 0;

describe('a body that is returned to another file', () => {
  it.each([
    ['a function', FUNCTION, `import { load as get } from './api/client.js'; ${asks('get()')}`],
    ['a namespace', FUNCTION, `import * as api from './api/client.js'; ${asks('api.load()')}`],
    ['a barrel', FUNCTION, `import { load } from './api'; ${asks('load()')}`],
    [
      'an object',
      `export default { load: async () => ${BODY} };`,
      `import api from './api/client.js'; ${asks('api.load()')}`,
    ],
    [
      'a class and a shared helper',
      `const send = async () => ${BODY}; export class Api { load() { return send(); } }`,
      `import { Api } from './api/client.js'; ${asks('new Api().load()')}`,
    ],
  ])('is accepted if it is asked there, through %s', (_way, client, page) => {
    expect(isReported(projectOf(client, page, { 'api/index.js': "export * from './client.js';" }))).toBe(false);
  });

  it.each([
    ['only uses it', "import { load } from './api/client.js'; show((await load()).rows);"],
    ['asks a namesake', `import { load } from './old/client.js'; ${asks('load()')}`],
    ['cannot be parsed', `import { load } from './api/client.js'; ${asks('load()')} }`],
  ])('is reported if that file %s', (_what, page) => {
    expect(isReported(projectOf(FUNCTION, page, { 'old/client.js': FUNCTION }))).toBe(true);
  });

  it('is reported once the caller stops asking, or if imports are not followed', () => {
    const project = projectOf(FUNCTION, `import { load } from './api/client.js'; ${asks('load()')}`);
    expect([isReported(project), isReported(project, { errslot: { followImports: false } })]).toEqual([false, true]);
    project.write({ 'page.js': "import { load } from './api/client.js'; await load();" });
    expect(isReported(project)).toBe(true);
  });
});
