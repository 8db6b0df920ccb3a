// What oxlint loads: the plugin's rules, and one that tells the parent process of each file as it is reached.
import { writeSync } from 'node:fs';
import { plugin } from './plugin.js';
import { createSurvey } from './survey.js';

const PIPE_TO_PARENT = 3;

const survey = createSurvey((...news) => writeSync(PIPE_TO_PARENT, `${JSON.stringify(news)}\n`));

export default { meta: plugin.meta, rules: { ...plugin.rules, survey } };
