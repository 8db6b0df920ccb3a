import { beforeAll, describe, expect, test } from 'vitest';
import { documented } from './support/manual.js';
import { Project } from './support/project.js';
import { lint } from './support/reports.js';
import { PINNED } from './support/versions.js';

const BUG_FINDERS = [
  'no-ignored-error',
  'no-misread-result',
  'no-misused-wrapper',
  'no-unawaited-result',
  'no-unchecked-value',
];
const RECOMMENDED = [...BUG_FINDERS, 'no-try-await'];

// What each preset finds in the JavaScript fixtures.
const PRESETS = Object.entries({
  correctness: BUG_FINDERS,
  audit: [...BUG_FINDERS, 'no-unchecked-response'],
  recommended: RECOMMENDED,
  strict: [...RECOMMENDED, 'preserve-error-cause', 'prefer-fail-me'],
  migrate: ['no-try-await'],
});

async function expectRules(project, config, rules) {
  const reports = await lint(project, 'eslint', '--config', config, 'faults/flow.js', 'faults/legacy.cjs');
  expect(new Set(reports.map(({ rule }) => rule))).toEqual(new Set(rules.map((rule) => `errslot/${rule}`)));
}

async function projectWith(...packages) {
  const project = await Project.withTarballs(...packages);
  project.copyFixture('faults');
  return project;
}

describe.each([PINNED.eslint10, PINNED.eslint9])('%s', (eslint) => {
  let project;
  beforeAll(async () => {
    project = await projectWith(eslint, PINNED.typescript6, PINNED.typescriptEslint);
  });

  function expectConfig(entries, rules) {
    project.write(
      'eslint.config.js',
      `import { defineConfig } from 'eslint/config';
       import errslot from 'eslint-plugin-errslot';
       export default ${entries};`,
    );
    return expectRules(project, 'eslint.config.js', rules);
  }

  test.each(PRESETS)('takes %s directly, and through extends by name and by value', async (preset, rules) => {
    await expectConfig(`[errslot.configs.${preset}]`, rules);
    await expectConfig(`defineConfig({ plugins: { errslot }, extends: ['errslot/${preset}'] })`, rules);
    await expectConfig(`defineConfig({ extends: [errslot.configs.${preset}] })`, rules);
  });

  test('takes a shared CommonJS config beside an ES module one', async () => {
    project.write('shared.cjs', "module.exports = require('eslint-plugin-errslot').configs.correctness;");
    await expectConfig("[(await import('./shared.cjs')).default, errslot.configs.migrate]", RECOMMENDED);
  });

  test.each(['eslint.config.mjs', 'eslint.config.cjs'])('takes the documented %s', async (file) => {
    project.write(file, documented(file));
    await expectRules(project, file, RECOMMENDED);
  });
});

describe(PINNED.eslint8, () => {
  let project;
  beforeAll(async () => {
    project = await projectWith(PINNED.eslint8);
  });

  test.each(PRESETS)('takes the documented .eslintrc.json with legacy-%s', async (preset, rules) => {
    project.write('.eslintrc.json', documented('.eslintrc.json').replace('legacy-recommended', `legacy-${preset}`));
    await expectRules(project, '.eslintrc.json', rules);
  });

  test('takes a flat config', async () => {
    project.write('eslint.config.js', "import e from 'eslint-plugin-errslot'; export default [e.configs.recommended];");
    await expectRules(project, 'eslint.config.js', RECOMMENDED);
  });
});
