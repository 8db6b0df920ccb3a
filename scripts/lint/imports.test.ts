import { fileURLToPath } from 'node:url';
import { ESLint } from 'eslint';
import { expect, it } from 'vitest';

const eslint = new ESLint({ cwd: fileURLToPath(new URL('../..', import.meta.url)) });
const CIRCLE = 'local/no-import-circle';
const DIRECTION = '@typescript-eslint/no-restricted-imports';

it.each([
  ['runtime/src/failure/brand.ts', './failure.js', [CIRCLE]],
  ['eslint-plugin/src/recognition/evaluator.ts', './recognizer.js', [CIRCLE]],
  ['eslint-plugin/src/syntax/new.ts', '../flow/graph.js', [DIRECTION]],
  ['eslint-plugin/src/recognition/libraries/new.ts', '../../edits/edit.js', [DIRECTION]],
  ['eslint-plugin/src/checks/paths/new.ts', '../../rewrite/plan/plan.js', [DIRECTION]],
  ['eslint-plugin/src/rewrite/plan/new.ts', '../../checks/faults.js', [DIRECTION]],
  ['eslint-plugin/src/checks/new.ts', '../model/shapes.js', []],
])(
  'lint of %s with a type from %s gives %j',
  async (file, source, rules) => {
    const code = `export type { Thing } from '${source}';\n`;
    const [{ messages }] = await eslint.lintText(code, { filePath: `packages/${file}` });
    expect(messages.map(({ ruleId }) => ruleId)).toEqual(rules);
  },
  120_000,
);
