// What oxlint loads: the plugin's rules, and one that tells the parent process of each file as it is reached.
import { writeSync } from 'node:fs';
import { parseSync } from 'oxc-parser';
import { plugin, tryParserFirst } from './plugin.js';
import { createSurvey } from './survey.js';

const PIPE_TO_PARENT = 3;

// If this crashes the process, the parent goes on with ESLint.
tryParserFirst((text, path) => {
  const { program, errors } = parseSync(path, text, { astType: 'ts', range: true, preserveParens: false });
  return errors.length === 0 ? program : undefined;
});

const survey = createSurvey((...news) => writeSync(PIPE_TO_PARENT, `${JSON.stringify(news)}\n`));

export default { meta: plugin.meta, rules: { ...plugin.rules, survey } };
