import type { ESLint, Linter, Rule } from 'eslint';
import { name, version } from '../package.json';
import { hasResults } from './checks/has-results.js';
import { hasNothingToCheck } from './checks/nothing-to-check.js';
import { tryParserFirst } from './project/parsing/parse-module.js';
import { noIgnoredError } from './rules/no-ignored-error.js';
import { noMisreadResult } from './rules/no-misread-result.js';
import { noMisusedWrapper } from './rules/no-misused-wrapper.js';
import { noTryAwait } from './rules/no-try-await.js';
import { noUnawaitedResult } from './rules/no-unawaited-result.js';
import { noUncheckedResponse } from './rules/no-unchecked-response.js';
import { noUncheckedValue } from './rules/no-unchecked-value.js';
import { withPages } from './rules/pages.js';
import { preferErrorLike } from './rules/prefer-error-like.js';
import { preferFailMe } from './rules/prefer-fail-me.js';
import { preserveErrorCause } from './rules/preserve-error-cause.js';

type Preset = 'correctness' | 'audit' | 'recommended' | 'strict' | 'migrate' | 'adopt';
type Severities = Record<string, Linter.RuleEntry>;

interface Plugin {
  meta: { name: string; version: string; namespace: string };
  rules: Record<string, Rule.RuleModule>;
  configs: Record<Preset, { name: string; plugins: { errslot: ESLint.Plugin }; rules: Severities }> &
    Record<`legacy-${Preset}`, { plugins: string[]; rules: Severities }>;
}

const rules = withPages({
  'no-ignored-error': noIgnoredError,
  'no-misread-result': noMisreadResult,
  'no-misused-wrapper': noMisusedWrapper,
  'no-try-await': noTryAwait,
  'no-unawaited-result': noUnawaitedResult,
  'no-unchecked-response': noUncheckedResponse,
  'no-unchecked-value': noUncheckedValue,
  'prefer-error-like': preferErrorLike,
  'prefer-fail-me': preferFailMe,
  'preserve-error-cause': preserveErrorCause,
});

const bugFinders: Severities = {
  'errslot/no-ignored-error': 'error',
  'errslot/no-misread-result': 'error',
  'errslot/no-misused-wrapper': 'error',
  'errslot/no-unawaited-result': 'error',
  'errslot/no-unchecked-value': 'error',
};
const correctness: Severities = {
  ...bugFinders,
  'errslot/no-ignored-error': ['error', { allowValueCheck: 'safe', allowBestEffort: true }],
};
const recommended: Severities = { ...bugFinders, 'errslot/no-try-await': 'error' };

const presets: Record<Preset, Severities> = {
  correctness,
  audit: { ...correctness, 'errslot/no-unchecked-response': 'error' },
  recommended,
  strict: {
    ...recommended,
    'errslot/prefer-error-like': 'error',
    'errslot/prefer-fail-me': 'error',
    'errslot/preserve-error-cause': 'error',
  },
  migrate: { 'errslot/no-try-await': ['error', { wrapBlocks: true }] },
  adopt: { 'errslot/no-try-await': ['error', { assumeErrors: true, guardAwaits: true, allowBoundaries: true }] },
};

// The rules are typed by typescript-eslint, which users need not have.
const plugin = { meta: { name, version, namespace: 'errslot' }, rules, configs: {} } as unknown as Plugin;

for (const [preset, severities] of Object.entries(presets) as [Preset, Severities][]) {
  plugin.configs[preset] = { name: `errslot/${preset}`, plugins: { errslot: plugin }, rules: severities };
  plugin.configs[`legacy-${preset}`] = { plugins: ['errslot'], rules: severities };
}

// For errslot-cli, which carries its own copy of the plugin. It is no part of the public interface.
Object.defineProperty(plugin, Symbol.for('errslot.internals'), {
  value: { hasResults, hasNothingToCheck, tryParserFirst },
});

export default plugin;
