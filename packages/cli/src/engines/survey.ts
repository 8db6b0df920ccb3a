import type { Rule } from 'eslint';
import { hasResults } from './plugin.js';

/** A rule that reports nothing. It tells `listener` of each file, and whether any file so far has had a result. */
export function createSurvey(listener: (file: string, hasFoundResults: boolean) => void): Rule.RuleModule {
  let hasFoundResults = false;
  return {
    create(context) {
      hasFoundResults ||= hasResults(context);
      listener(context.filename, hasFoundResults);
      return {};
    },
  };
}
