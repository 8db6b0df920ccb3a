import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

export const COMMAND = fileURLToPath(new URL('../dist/main.js', import.meta.url));
const RUNTIME = fileURLToPath(new URL('../../runtime', import.meta.url));

export const IMPORT = "import { safeAwait } from 'errslot';";
/** One report, with no fix. */
export const FAULT = `${IMPORT} await safeAwait(go());`;
/** One report of `recommended`, with a fix. */
export const TRY = 'try { await go(); } catch { console.log("no"); }';

/** A folder with these files and the runtime, for the length of one test. */
export function projectWith(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'errslot-cli-')));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries({ 'package.json': '{ "type": "module" }', ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  symlinkSync(RUNTIME, join(folder, 'node_modules/errslot'));

  const run = (...args) => spawnSync(process.execPath, [COMMAND, ...args], { cwd: folder, encoding: 'utf8' });
  const json = (...args) => JSON.parse(run('--format', 'json', ...args).stdout);
  return {
    folder,
    run,
    json,
    read: (name, encoding = 'utf8') => readFileSync(join(folder, name), encoding),
    /** `file rule` for each report. */
    found: (...args) =>
      json(...args).flatMap(({ filePath, messages }) =>
        messages.map(({ ruleId }) => `${relative(folder, filePath)} ${ruleId?.replace('errslot/', '')}`),
      ),
  };
}
