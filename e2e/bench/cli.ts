// The command against ESLint with the same preset, as whole processes, on the corpus's TypeScript.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ESLint } from 'eslint';
import { CACHE, corpusPackages } from '../corpus/packages.js';
import { judge, median } from './figures.js';

const ROUNDS = 5;

const inRepository = (path: string): string => fileURLToPath(new URL(`../../${path}`, import.meta.url));
const files = corpusPackages()
  .filter(({ language }) => language === 'typescript')
  .flatMap((each) => each.files.map((file) => realpathSync(file)));

const scratch = mkdtempSync(join(tmpdir(), 'errslot-bench-'));
const config = join(scratch, 'eslint.config.mjs');
writeFileSync(
  config,
  `import errslot from '${import.meta.resolve('eslint-plugin-errslot')}';
   import tseslint from '${import.meta.resolve('typescript-eslint')}';
   export default [{ files: ['**/*.ts'], languageOptions: { parser: tseslint.parser } }, errslot.configs.audit];`,
);

function timed(script: string, ...args: string[]): { seconds: number; reports: string[] } {
  const start = performance.now();
  const options = { cwd: realpathSync(join(CACHE, 'corpus')), encoding: 'utf8', maxBuffer: 2 ** 30 } as const;
  const { stdout } = spawnSync(process.execPath, [inRepository(script), ...args, '--format=json', ...files], options);
  const seconds = (performance.now() - start) / 1000;
  const reports = (JSON.parse(stdout) as ESLint.LintResult[]).flatMap(({ filePath, messages }) =>
    messages
      .filter(({ ruleId }) => ruleId?.startsWith('errslot/'))
      .map(({ line, column, message }) => `${filePath}:${line}:${column} ${message}`),
  );
  return { seconds, reports: reports.sort() };
}

const rounds = Array.from({ length: ROUNDS }, () => ({
  command: timed('packages/cli/dist/main.js'),
  eslint: timed('node_modules/eslint/bin/eslint.js', '--config', config),
}));
rmSync(scratch, { recursive: true });

const { command, eslint } = rounds[0]!;
if (command.reports.join() !== eslint.reports.join()) throw new Error('The command and ESLint give different reports.');
const [ours, theirs] = (['command', 'eslint'] as const).map((name) =>
  median(rounds.map((round) => round[name].seconds)),
);
console.log(
  `${files.length} files, ${command.reports.length} reports: errslot ${ours!.toFixed(2)} s, ESLint ${theirs!.toFixed(2)} s`,
);
judge("The command's time, over ESLint's", ours! / theirs!, 0.25);
