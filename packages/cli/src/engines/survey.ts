import type { Rule } from 'eslint';
import { hasResults } from './plugin.js';

/** A rule that reports nothing. It calls `onResults` once some file has had a result. */
export function createSurvey(onResults: () => void): Rule.RuleModule {
  let hasFoundResults = false;
  return {
    create(context) {
      hasFoundResults ||= hasResults(context);
      if (hasFoundResults) onResults();
      return {};
    },
  };
}
