import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';

const COMMAND = fileURLToPath(new URL('../../packages/cli/dist/main.js', import.meta.url));
const USAGE = 'npm start -- PATH [--fix] [--preset NAME]';

/** Unlike the command, this has no default path: `npm start -- --fix` would rewrite the clone. */
function lacksPath(args: string[]): boolean {
  const options = { preset: { type: 'string' }, format: { type: 'string' } } as const;
  const { values, positionals } = parseArgs({ args, options, strict: false });
  return positionals.length === 0 && !['help', 'h', 'version', 'v'].some((flag) => flag in values);
}

const args = process.argv.slice(2);
if (args.length === 0) {
  await (await import('./show-examples.js')).showExamples();
  console.log(`No file was changed. To check your own code: ${USAGE}`);
} else if (lacksPath(args)) {
  console.error(`Usage: ${USAGE}`);
  process.exitCode = 2;
} else {
  // npm runs scripts from the package's root, and remembers where the user was. A later `--preset` wins.
  const options = { cwd: process.env.INIT_CWD, stdio: 'inherit' } as const;
  process.exitCode = spawnSync(process.execPath, [COMMAND, '--preset', 'recommended', ...args], options).status ?? 2;
}
