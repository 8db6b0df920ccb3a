import { documented } from './manual.js';
import type { Project } from './project.js';
import type { Linter } from './reports.js';
import { PINNED } from './versions.js';

/** How one linter is installed and given every rule, with a parser for each fixture. */
export interface LinterSetup {
  linter: Linter;
  packages: string[];
  configure(project: Project, settings: unknown): void;
}

/** What `fixtures/faults` needs to be understood. */
export const FIXTURE_SETTINGS = { sources: [{ module: '**/lib/settle', export: 'settle', shape: 'value-first' }] };

const COMPONENT_PARSERS = [PINNED.vueParser, PINNED.svelte, PINNED.svelteParser];
const PARSERS = [PINNED.typescript6, PINNED.typescriptParser8, ...COMPONENT_PARSERS];

function configureFlat(project: Project, settings: unknown): void {
  project.write(
    'eslint.config.js',
    `import typescript from '@typescript-eslint/parser';
     import errslot from 'eslint-plugin-errslot';
     import * as svelte from 'svelte-eslint-parser';
     import vue from 'vue-eslint-parser';

     export default [
       errslot.configs.strict,
       { rules: { 'errslot/no-unchecked-response': 'error' } },
       { settings: { errslot: ${JSON.stringify(settings)} } },
       { files: ['**/*.jsx'], languageOptions: { parserOptions: { ecmaFeatures: { jsx: true } } } },
       { files: ['**/*.ts'], languageOptions: { parser: typescript } },
       { files: ['typed/*.ts'], languageOptions: { parserOptions: { project: true } } },
       { files: ['**/*.vue'], languageOptions: { parser: vue } },
       { files: ['**/*.svelte'], languageOptions: { parser: svelte } },
     ];`,
  );
}

function configureEslintrc(project: Project, settings: unknown): void {
  project.write('.eslintrc.json', {
    root: true,
    extends: ['plugin:errslot/legacy-strict'],
    rules: { 'errslot/no-unchecked-response': 'error' },
    settings: { errslot: settings },
    parserOptions: { ecmaVersion: 'latest', sourceType: 'module' },
    overrides: [
      { files: '*.cjs', parserOptions: { sourceType: 'script' } },
      { files: '*.jsx', parserOptions: { ecmaFeatures: { jsx: true } } },
      { files: '*.ts', parser: '@typescript-eslint/parser' },
      { files: 'typed/*.ts', parserOptions: { project: true } },
      { files: '*.vue', parser: 'vue-eslint-parser' },
      { files: '*.svelte', parser: 'svelte-eslint-parser' },
    ],
  });
}

function configureOxlint(project: Project, settings: unknown): void {
  const config = JSON.parse(documented('.oxlintrc.json').replaceAll(/^\s*\/\/.*/gm, ''));
  project.write('.oxlintrc.json', { ...config, categories: { correctness: 'off' }, settings: { errslot: settings } });
}

export const LINTER_SETUPS = {
  'ESLint 10': { linter: 'eslint', packages: [PINNED.eslint10, ...PARSERS], configure: configureFlat },
  'ESLint 9': { linter: 'eslint', packages: [PINNED.eslint9, ...PARSERS], configure: configureFlat },
  'ESLint 8.57 with eslintrc': {
    linter: 'eslint',
    packages: [PINNED.eslint8, PINNED.typescript5, PINNED.typescriptParser7, ...COMPONENT_PARSERS],
    configure: configureEslintrc,
  },
  oxlint: { linter: 'oxlint', packages: [PINNED.oxlint], configure: configureOxlint },
} satisfies Record<string, LinterSetup>;
