import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createTwoFilesPatch, FILE_HEADERS_ONLY } from 'diff';
import { ESLint } from 'eslint';
import tseslint from 'typescript-eslint';

type Plugin = typeof import('../../packages/eslint-plugin/src/index.js').default;

const ROOT = fileURLToPath(new URL('../..', import.meta.url));

/** The built plugin, as a user would load it. */
const errslot = createRequire(import.meta.url)('../../packages/eslint-plugin') as Plugin;

function eslintWith(fix: boolean): ESLint {
  const overrideConfig = [
    { files: ['**/*.ts'], languageOptions: { parser: tseslint.parser } },
    errslot.configs.recommended,
  ];
  return new ESLint({ cwd: ROOT, fix, overrideConfigFile: true, overrideConfig });
}

/** Prints what ESLint reports on the examples, and what it would fix. Writes nothing. */
export async function showExamples(): Promise<void> {
  const eslint = eslintWith(false);
  const formatter = await eslint.loadFormatter('stylish');
  console.log(await formatter.format(await eslint.lintFiles('examples')));

  console.log('`eslint --fix` would make these changes:\n');
  for (const { filePath, output } of await eslintWith(true).lintFiles('examples')) {
    if (output === undefined) continue;
    const [name, text] = [relative(ROOT, filePath), readFileSync(filePath, 'utf8')];
    console.log(
      createTwoFilesPatch(name, name, text, output, undefined, undefined, { headerOptions: FILE_HEADERS_ONLY }),
    );
  }
}
