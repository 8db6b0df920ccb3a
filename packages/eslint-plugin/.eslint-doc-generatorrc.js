import { format, resolveConfig } from 'prettier';

export default {
  pathRuleDoc: '../../docs/rules/{name}.md',
  pathRuleList: '../../README.md',
  ignoreConfig: [
    'legacy-correctness',
    'legacy-audit',
    'legacy-adopt',
    'legacy-recommended',
    'legacy-strict',
    'legacy-migrate',
  ],
  configEmoji: [
    ['correctness', '🐞'],
    ['adopt', '🌱'],
    ['audit', '🔎'],
    ['migrate', '🚚'],
  ],
  ruleDocTitleFormat: 'prefix-name',
  ruleDocSectionInclude: ['What it catches', 'What it accepts', 'Options', 'When not to use it', 'Known limits'],
  // Every page has an Options section, if only to say that there are none.
  ruleDocSectionOptions: false,
  postprocess: async (text, filepath) => format(text, { ...(await resolveConfig(filepath)), filepath }),
};
