import { extname, isAbsolute, parse, relative } from 'node:path';
import { Linter, type Rule } from 'eslint';
import { loadNow } from '../load-now.js';
import type { Preset } from '../options.js';
import { aboutFile, type FileReport, type Message } from '../reports.js';
import { hasResults, isOurs, plugin, rulesOf } from './plugin.js';
import { oxcEslintParser } from './oxc-eslint-parser.js';

/** ESLint stops after ten passes. Each pass opens one more level of nested blocks, so this is far more than enough. */
const MAX_FIX_ROUNDS = 50;

/** ESLint, in this process and on text in memory. It does what oxlint cannot: see a whole component, and try a fix. */
export class EslintEngine {
  hasResults = false;
  private readonly base: Linter.Config[];

  constructor(preset: Preset) {
    // It reports nothing, and only notes whether any file has had a result.
    const survey: Rule.RuleModule = {
      create: (context) => {
        this.hasResults ||= hasResults(context);
        return {};
      },
    };
    this.base = [
      { ignores: ['!**/node_modules/'] },
      {
        plugins: { errslot: plugin, cli: { rules: { survey } } },
        rules: { ...rulesOf(preset), 'cli/survey': 'error' },
        linterOptions: { reportUnusedDisableDirectives: 'off' },
      },
    ];
  }

  async check(file: FileReport): Promise<Message[]> {
    const { messages } = await this.read(file, isWanted);
    // A comment that names some other plugin's rule is reported as an unknown rule, which is not the file's fault.
    return messages
      .filter(({ fatal, ruleId }) => fatal || isOurs(ruleId))
      .map(({ ruleId, severity, message, line = 1, column = 1, endLine, endColumn }) => ({
        ruleId,
        severity,
        message,
        line,
        column,
        endLine,
        endColumn,
      }));
  }

  /** The file's text once no fix is left. A fix that would leave it unreadable is not made. */
  async fix(file: FileReport): Promise<string> {
    const { linter, config } = await this.read(file, () => false);
    const options = { filename: file.path, ruleFilter: isWanted };
    let { text } = file;
    for (let round = 0; round < MAX_FIX_ROUNDS; round++) {
      const { output, messages } = linter.verifyAndFix(text, config, options);
      if (output === text || messages.some(({ fatal }) => fatal)) break;
      text = output;
      if (!messages.some(({ fix }) => fix)) break;
    }
    return text;
  }

  /** Lints the file in the first way of reading it that parses. If none does, the first one's complaint stands. */
  private async read({ path, text }: FileReport, ruleFilter: typeof isWanted) {
    const linter = new Linter({ cwd: folderAround(path) });
    const options = { filename: path, ruleFilter };
    const attempts = [];
    for (const languageOptions of await waysToRead(extname(path).toLowerCase())) {
      const config = [...this.base, { files: [`**/*${extname(path)}`], languageOptions }];
      const attempt = { linter, config, messages: verify(() => linter.verify(text, config, options)) };
      if (!attempt.messages.some(({ fatal }) => fatal)) return attempt;
      attempts.push(attempt);
    }
    return attempts[0]!;
  }
}

/** A comment in the file may switch on other rules. */
function isWanted({ ruleId }: { ruleId: string }): boolean {
  return isOurs(ruleId) || ruleId === 'cli/survey';
}

/** One file that overflows the stack must not end the run. */
function verify(run: () => Linter.LintMessage[]): Linter.LintMessage[] {
  try {
    return run();
  } catch (thrown) {
    return [{ ...aboutFile(2, `Not checked: ${(thrown as Error).message.split('\n')[0]}`), fatal: true }];
  }
}

/** ESLint refuses a file outside its working folder. */
function folderAround(path: string): string {
  const fromHere = relative('', path);
  return fromHere.startsWith('..') || isAbsolute(fromHere) ? parse(path).root : process.cwd();
}

async function waysToRead(extension: string): Promise<Linter.LanguageOptions[]> {
  const withJsx = (jsx: boolean): Linter.ParserOptions => ({ ecmaFeatures: { jsx } });
  if (extension === '.vue' || extension === '.svelte') {
    const parser = extension === '.vue' ? loadNow('vue-eslint-parser') : (await import('svelte-eslint-parser')).default;
    // In a script, `<a>` is either a cast or a tag.
    return [false, true].map((jsx) => ({ parser, parserOptions: { parser: oxcEslintParser, ...withJsx(jsx) } }));
  }
  const modern = { parser: oxcEslintParser, parserOptions: withJsx(!extension.endsWith('ts')) };
  if (extension.includes('t')) return [modern];
  const sloppy = { sourceType: 'commonjs', parserOptions: withJsx(true) } as const;
  return extension === '.cjs' ? [sloppy, modern] : [modern, sloppy];
}
