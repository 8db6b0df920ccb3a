// Lints the corpus once. Usage: corpus.ts typed|untyped RULE_SET...
import { ESLint, type Linter } from 'eslint';
import errslot from 'eslint-plugin-errslot';
import tseslint from 'typescript-eslint';
import { writeProject } from '../../corpus/compile.js';
import { corpusPackages } from '../../corpus/packages.js';

export interface CorpusFigures {
  files: number;
  /** Milliseconds by rule, as ESLint's `--stats` gives them. */
  times: Record<string, number>;
  peakMegabytes: number;
}

const RULE_SETS: Record<string, Linter.Config> = {
  errslot: { ...errslot.configs.recommended, settings: { errslot: { followImports: false } } },
  'no-useless-assignment': { rules: { 'no-useless-assignment': 'error' } },
  'no-floating-promises': { plugins: { ts: tseslint.plugin }, rules: { 'ts/no-floating-promises': 'error' } },
};

const [mode, ...ruleSets] = process.argv.slice(2);
const figures: CorpusFigures = { files: 0, times: {}, peakMegabytes: 0 };

for (const item of corpusPackages()) {
  if (!item.isCounted || (mode === 'typed' && item.language !== 'typescript')) continue;
  const parserOptions = mode === 'typed' ? { project: writeProject(item, true) } : {};
  const eslint = new ESLint({
    cwd: item.root,
    stats: true,
    allowInlineConfig: false,
    overrideConfigFile: true,
    overrideConfig: [
      { files: ['**/*.ts'], languageOptions: { parser: tseslint.parser, parserOptions } },
      ...ruleSets.map((name) => RULE_SETS[name]!),
    ],
  });
  for (const { stats } of await eslint.lintFiles(item.files)) {
    figures.files++;
    for (const [rule, { total }] of Object.entries(stats?.times.passes[0]?.rules ?? {})) {
      figures.times[rule] = (figures.times[rule] ?? 0) + total;
    }
  }
}
figures.peakMegabytes = process.resourceUsage().maxRSS / 1024;
console.log(JSON.stringify(figures));
