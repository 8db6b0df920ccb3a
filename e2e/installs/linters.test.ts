import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { PAGE, PAGE_PLACES, writeImportsProject } from './support/imports-project.js';
import { FIXTURE_SETTINGS, LINTER_SETUPS } from './support/linter-setups.js';
import { Project } from './support/project.js';
import { filesIn, lint, markedPlaces, placesOf } from './support/reports.js';

const projects = {};
const REFERENCE = 'ESLint 10';
const FOLDERS = ['faults', 'components'];
const reference = { reports: {}, fixed: {} };

function reset(name) {
  LINTER_SETUPS[name].configure(projects[name], FIXTURE_SETTINGS);
  for (const fixture of [...FOLDERS, 'typed']) projects[name].copyFixture(fixture);
}

beforeAll(async () => {
  for (const [name, { packages }] of Object.entries(LINTER_SETUPS)) {
    projects[name] = await Project.withTarballs(...packages);
  }
  reset(REFERENCE);
  for (const folder of FOLDERS) {
    reference.reports[folder] = await reportsOf(REFERENCE, folder);
    reference.fixed[folder] = await fixedBy(REFERENCE, folder);
  }
});
beforeEach(() => Object.keys(projects).forEach(reset));

const reportsOf = (name, ...args) => lint(projects[name], LINTER_SETUPS[name].linter, ...args);

async function fixedBy(name, folder) {
  await reportsOf(name, '--fix', folder);
  return filesIn(projects[name], folder);
}

const isOfUnread = ({ underlined }) => underlined === 'unread';

describe(REFERENCE, () => {
  test('reports what the fixture marks, with every rule', async () => {
    const project = projects[REFERENCE];
    const reports = reference.reports.faults;
    expect(placesOf(reports)).toEqual(markedPlaces(project, 'faults'));

    const names = await project.run('node', '--print', "Object.keys(require('eslint-plugin-errslot').rules).join()");
    const rules = names.trim().split(',');
    expect(new Set(reports.map(({ rule }) => rule))).toEqual(new Set(rules.map((name) => `errslot/${name}`)));
  });

  test('sees which errors a template reads', () => {
    const reports = reference.reports.components;
    expect(reports.filter(isOfUnread).map(({ file }) => file)).toEqual([
      'components/Order.svelte',
      'components/Order.vue',
    ]);
    const others = reports.filter((report) => !isOfUnread(report));
    expect(placesOf(others)).toEqual(markedPlaces(projects[REFERENCE], 'components'));
  });

  test('fixes modules, CommonJS, TypeScript and components', () => {
    expect({ ...reference.fixed.faults, ...reference.fixed.components }).toMatchObject({
      'faults/flow.js': expect.stringContaining('const [err] = await safeAwait(shop.cancel());'),
      'faults/legacy.cjs': expect.stringContaining("require('errslot')"),
      'faults/idioms.ts': expect.stringContaining("from 'errslot'"),
      'components/Order.vue': expect.stringContaining('await safeAwait(shop.cancel())'),
      'components/Order.svelte': expect.stringContaining('await safeAwait(shop.cancel())'),
    });
  });
});

describe.each(Object.keys(LINTER_SETUPS).filter((name) => name !== REFERENCE))('%s', (name) => {
  test(`gives the reports of ${REFERENCE}`, async () => {
    expect(await reportsOf(name, 'faults')).toEqual(reference.reports.faults);
  });

  test('gives them in components too, as far as it sees the template', async () => {
    const expected = reference.reports.components;
    const visible = name === 'oxlint' ? expected.filter((report) => !isOfUnread(report)) : expected;
    expect(await reportsOf(name, 'components')).toEqual(visible);
  });

  test.each(FOLDERS)(`makes the fixes of ${REFERENCE} in %s`, async (folder) => {
    expect(await fixedBy(name, folder)).toEqual(reference.fixed[folder]);
  });
});

describe.each(Object.entries(LINTER_SETUPS))('%s', (name, { linter, configure }) => {
  test('follows imports', async () => {
    writeImportsProject(projects[name]);
    expect(placesOf(await reportsOf(name, PAGE))).toEqual(PAGE_PLACES);
  });

  test('writes a fix that runs', async () => {
    await fixedBy(name, 'faults');
    const script = "require('./faults/legacy.cjs').save({ save: () => Promise.reject('disk full') })";
    expect(await projects[name].attempt('node', '--eval', script)).toEqual({
      status: 0,
      stdout: '',
      stderr: 'disk full\n',
    });
  });

  test('names the key of a bad setting, once', async () => {
    configure(projects[name], { sources: [{ module: 'a', export: 'b', shape: 'tuple' }] });
    // oxlint goes on to the next file after a plugin throws, so there it is once a file.
    const path = linter === 'oxlint' ? 'faults/flow.js' : 'faults';
    const { status, stdout, stderr } = await projects[name].attempt(linter, path);
    expect(status).not.toBe(0);
    expect((stdout + stderr).match(/settings\.errslot.*/g)).toEqual([
      "settings.errslot.sources[0].shape must be 'error-first', 'value-first' or 'object', but is 'tuple'.",
    ]);
  });
});

test.each(Object.keys(LINTER_SETUPS).filter((name) => name !== 'oxlint'))('%s finds results by type', async (name) => {
  projects[name].write('typed/tsconfig.json', { compilerOptions: { strict: true, target: 'es2022' } });
  expect(placesOf(await reportsOf(name, 'typed'))).toEqual(markedPlaces(projects[name], 'typed'));
});

test('oxlint does not import the runtime into both scripts of a component', async () => {
  const body = 'try { await load(); } catch (e) { console.warn(e); }';
  const component = `<script module>${body}</script>\n<script>${body}</script>\n`;
  projects.oxlint.write('Twice.svelte', component);
  const reports = await reportsOf('oxlint', '--fix', 'Twice.svelte');
  expect(placesOf(reports)).toEqual(['Twice.svelte:1 errslot/no-try-await', 'Twice.svelte:2 errslot/no-try-await']);
  expect(projects.oxlint.read('Twice.svelte')).toBe(component);
});

test('oxlint needs no ESLint', () => {
  expect(projects.oxlint.has('node_modules/eslint')).toBe(false);
});
