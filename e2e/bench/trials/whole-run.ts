// One ESLint run from start to end. Usage: whole-run.ts FOLDER PATTERN correctness|none [TSCONFIG]
import { ESLint } from 'eslint';

export interface RunFigures {
  files: number;
  reports: number;
  /** Milliseconds from loading the plugin to the last report. ESLint and its parser are loaded before. */
  time: number;
  /** The same stretch in processor time, which other work on the machine changes less. */
  cpuTime: number;
  peakMegabytes: number;
}

const [cwd, pattern, preset, project] = process.argv.slice(2) as [string, string, string, string?];

const parser = pattern.endsWith('.js') ? undefined : (await import('typescript-eslint')).parser;

const [start, cpuAtStart] = [performance.now(), process.cpuUsage()];
const eslint = new ESLint({
  cwd,
  allowInlineConfig: false,
  overrideConfigFile: true,
  overrideConfig: [
    parser ? { files: ['**/*.{ts,tsx}'], languageOptions: { parser, parserOptions: { project } } } : {},
    preset === 'correctness' ? (await import('eslint-plugin-errslot')).default.configs.correctness : {},
  ],
});
const results = await eslint.lintFiles(pattern);
const { user, system } = process.cpuUsage(cpuAtStart);
const figures: RunFigures = {
  files: results.length,
  reports: results.flatMap(({ messages }) => messages).filter(({ ruleId }) => ruleId).length,
  time: performance.now() - start,
  cpuTime: (user + system) / 1000,
  peakMegabytes: process.resourceUsage().maxRSS / 1024,
};
console.log(JSON.stringify(figures));
