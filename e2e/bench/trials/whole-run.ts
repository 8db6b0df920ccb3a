// One ESLint run from start to end. Usage: whole-run.ts FOLDER PATTERN correctness|none [TSCONFIG]
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';

export interface RunFigures {
  files: number;
  reports: number;
  /** Milliseconds from loading the plugin to the last report. ESLint and its parser are loaded before. */
  time: number;
  peakMegabytes: number;
}

const [cwd, pattern, preset, project] = process.argv.slice(2) as [string, string, string, string?];

const start = performance.now();
const eslint = new ESLint({
  cwd,
  allowInlineConfig: false,
  overrideConfigFile: true,
  overrideConfig: [
    { files: ['**/*.{ts,tsx}'], languageOptions: { parser: tseslint.parser, parserOptions: { project } } },
    preset === 'none' ? {} : (await import('eslint-plugin-errslot')).default.configs.correctness,
  ],
});
const results = await eslint.lintFiles(pattern);
const figures: RunFigures = {
  files: results.length,
  reports: results.flatMap(({ messages }) => messages).filter(({ ruleId }) => ruleId).length,
  time: performance.now() - start,
  peakMegabytes: process.resourceUsage().maxRSS / 1024,
};
console.log(JSON.stringify(figures));
