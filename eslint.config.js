import js from '@eslint/js';
import { defineConfig, globalIgnores } from 'eslint/config';
import eslintPlugin from 'eslint-plugin-eslint-plugin';
import globals from 'globals';
import tseslint from 'typescript-eslint';
import errslot from './packages/eslint-plugin/dist/index.js';
import { noImportCircle } from './scripts/lint/no-import-circle.js';

const PLUGIN = 'packages/eslint-plugin/src';
const LAYERS = ['rules', 'checks', 'rewrite', 'edits', 'recognition', 'model', 'project', 'flow', 'syntax'];
const KEPT_APART = { checks: ['rewrite'] };

/** A layer may import only the layers after it, and the plugin loads nothing heavy at run time. */
const importsOf = (files, above) => ({
  files,
  ignores: ['**/*.test.ts'],
  rules: {
    '@typescript-eslint/no-restricted-imports': [
      'error',
      {
        patterns: [
          ...above.map((name) => ({
            regex: `^(\\.\\./)+${name}(/|\\.js$)`,
            message: `Imports run one way: index → ${LAYERS.join(' → ')}. Checks and the rewrite stay apart.`,
          })),
          { regex: '^errslot(/|$)', message: 'The plugin does not depend on the runtime.' },
          {
            regex: '^(typescript|eslint|@typescript-eslint/.*)$',
            allowTypeImports: true,
            message: 'Import types only: this package may be missing, or slow to load, where the plugin runs.',
          },
        ],
      },
    ],
    '@typescript-eslint/no-import-type-side-effects': 'error',
  },
});

export default defineConfig(
  globalIgnores(['**/dist/', '**/.cache/', 'e2e/installs/fixtures/']),
  js.configs.recommended,
  tseslint.configs.recommended,
  { languageOptions: { globals: globals.node } },
  { rules: { '@typescript-eslint/no-unused-vars': ['error', { varsIgnorePattern: '^_', argsIgnorePattern: '^_' }] } },
  {
    files: [`${PLUGIN}/rules/*.ts`],
    extends: [eslintPlugin.configs.recommended],
    // These cannot see through shared reporters and spread data; RuleTester checks the same things when it runs.
    rules: {
      'eslint-plugin/no-missing-placeholders': 'off',
      'eslint-plugin/no-unused-message-ids': 'off',
      'eslint-plugin/require-meta-has-suggestions': 'off',
    },
  },
  // The runtime is where try/catch has to live, and its tests misuse results on purpose.
  { ignores: ['packages/runtime/**', 'examples/faults/**'], extends: [errslot.configs.recommended] },
  { files: ['examples/service/**'], extends: [errslot.configs.strict] },
  { files: ['examples/faults/**'], rules: { '@typescript-eslint/no-unused-vars': 'off' } },
  {
    plugins: { local: { rules: { 'no-import-circle': noImportCircle } } },
    rules: { 'local/no-import-circle': 'error' },
  },
  importsOf([`${PLUGIN}/*.ts`], []),
  LAYERS.map((layer, depth) =>
    importsOf([`${PLUGIN}/${layer}/**`], ['index', ...LAYERS.slice(0, depth), ...(KEPT_APART[layer] ?? [])]),
  ),
);
