import { beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { PAGE, writeImportsProject } from './support/imports-project.js';
import { FIXTURE_SETTINGS, LINTER_SETUPS } from './support/linter-setups.js';
import { Project } from './support/project.js';
import { filesIn } from './support/reports.js';

const FOLDERS = ['faults', 'components'].flatMap((fixture) => [1, 2, 3].map((n) => [fixture, `src/${fixture}-${n}`]));

describe.each(['ESLint 10', 'ESLint 9'])('%s', (name) => {
  const { packages, configure } = LINTER_SETUPS[name];
  let project;

  const copyFixtures = () => FOLDERS.forEach(([fixture, path]) => project.copyFixture(fixture, path));

  // Fixes and suggestions are in the JSON too, so they are compared.
  async function output(...flags) {
    const { stdout, stderr } = await project.attempt('eslint', '--format', 'json', ...flags, 'src', 'shop');
    expect(stdout, stderr).toContain('errslot/no-try-await');
    expect(JSON.parse(stdout).find(({ filePath }) => filePath.endsWith(PAGE)).messages).toHaveLength(1);
    return JSON.parse(stdout);
  }

  beforeAll(async () => {
    project = await Project.withTarballs(...packages);
    configure(project, FIXTURE_SETTINGS);
    writeImportsProject(project);
  });
  beforeEach(copyFixtures);

  test('--concurrency gives the output of a plain run', async () => {
    expect(await output('--concurrency', '3')).toEqual(await output());
  });

  test('--concurrency makes the fixes of a plain run', async () => {
    const sources = () => FOLDERS.map(([, path]) => filesIn(project, path));
    const original = sources();
    await project.attempt('eslint', '--fix', 'src');
    const fixed = sources();
    expect(fixed).not.toEqual(original);

    copyFixtures();
    await project.attempt('eslint', '--fix', '--concurrency', '3', 'src');
    expect(sources()).toEqual(fixed);
  });

  test.each([['--cache'], ['--cache --concurrency 3']])('%s gives it cold, warm and after an edit', async (line) => {
    const flags = line.split(' ');
    const plain = await output();
    expect(await output(...flags)).toEqual(plain);
    expect(project.read('.eslintcache')).toContain('errslot/no-try-await');
    expect(await output(...flags)).toEqual(plain);

    project.write(
      'src/faults-2/flow.js',
      project.read('src/faults-2/flow.js').replace('[err, order]', '[_err, order]'),
    );
    const edited = await output(...flags);
    expect(edited).not.toEqual(plain);
    expect(edited).toEqual(await output());
  });
});
