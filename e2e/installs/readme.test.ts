import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, expect, inject, test } from 'vitest';
import { deadLinksIn } from './support/links.js';
import { Project } from './support/project.js';

const { repository } = inject('artifacts');
const README = readFileSync(join(repository, 'README.md'), 'utf8');
const fences = [...README.matchAll(/^```(\w+).*\n([^]*?)^```/gm)].map(([, language, code]) => ({ language, code }));
const blocksIn = (language) => fences.filter((fence) => fence.language === language).map(({ code }) => code);

const [bug, mended, usingRuntime] = blocksIn('ts');
const [report] = blocksIn('text');
const [config] = blocksIn('js');
const [inClone, forCommand, forEslint, forRuntime] = blocksIn('sh').map((block) =>
  block.replaceAll('/path/to/errslot', repository).trim().split('\n'),
);

const project = new Project();

/** Types each line into a shell. The last one is the check, whose outcome is returned. */
async function follow(lines) {
  for (const line of lines.slice(0, -1)) await project.run('sh', '-c', line);
  return project.attempt('sh', '-c', lines.at(-1));
}

beforeAll(async () => {
  project.remove('package.json');
  await project.run('npm', 'init', '-y');
  project.write('orders.ts', bug);
});

// These run in order on one project, as a reader would.
test('the command that packs the tarballs is the one that made these', () => {
  expect(inClone).toContainEqual(expect.stringMatching(/^npm run tarballs\b/));
});

test('the command gives the report that the README shows, with no TypeScript installed', async () => {
  expect(await follow(forCommand)).toMatchObject({ status: 1, stdout: expect.stringContaining(report) });
  expect(project.has('node_modules/typescript')).toBe(false);
});

test('the config makes ESLint report the same in a TypeScript file', async () => {
  project.write(/^\/\/ (\S+)/.exec(config)[1], config);
  const message = report.split('\n')[1].trim().replace(/\.$/, '');
  expect(await follow(forEslint)).toMatchObject({ status: 1, stdout: expect.stringContaining(message) });
});

test('both accept the mended code', async () => {
  project.write('orders.ts', mended);
  expect(await follow(forCommand.slice(-1))).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^No problems/),
  });
  expect(await follow(forEslint.slice(-1))).toMatchObject({ status: 0, stdout: '' });
});

test('the runtime installs, and its example compiles and runs', async () => {
  expect(await follow(forRuntime)).toMatchObject({ status: 0 });
  project.write('address.mts', `${usingRuntime}\nconsole.log(await addressOf(Promise.reject()));`);
  await project.run('npx', 'tsc', '--strict', '--module', 'nodenext', 'address.mts');
  expect(await project.run('node', 'address.mjs')).toBe('Unknown\n');
});

test('the one line joins an existing config', async () => {
  const [, line] = /`(export default \[\.\.\.yours.*)`/.exec(README);
  const imports = config.slice(0, config.indexOf('export default'));
  project.write('joined.mjs', `${imports}const yours = tseslint.configs.recommended;\n${line}`);
  project.write('orders.ts', bug);
  expect((await project.attempt('npx', 'eslint', '-c', 'joined.mjs', 'orders.ts')).stdout).toContain(
    'errslot/no-ignored-error',
  );
});

test('the installed command reads components, and fixes', async () => {
  project.copyFixture('components');
  const { stdout } = await project.attempt('npx', 'errslot', '--fix', 'components');
  expect(stdout).toContain('Fixed 2 files:\n  components/Order.svelte\n  components/Order.vue\n');
});

test("each rule's address opens its page, whose links are alive", async () => {
  const script =
    "JSON.stringify(Object.entries(require('eslint-plugin-errslot').rules).map(([name, { meta }]) => [name, meta.docs.url]))";
  for (const [name, url] of JSON.parse(await project.run('node', '--print', script))) {
    const page = fileURLToPath(url);
    expect(page.startsWith(project.folder)).toBe(true);
    expect(readFileSync(page, 'utf8')).toMatch(new RegExp(`^# errslot/${name}\n`));
    expect(deadLinksIn(page)).toEqual([]);
  }
});
