// Runs every benchmark, or those named: `npm run bench -- rules scaling`. Exits 1 if a target is missed.
import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const BENCHMARKS = ['runtime', 'rules', 'imports', 'projects', 'scaling', 'limits', 'cli'];

const wanted = process.argv.length > 2 ? process.argv.slice(2) : BENCHMARKS;
const unknown = wanted.find((name) => !BENCHMARKS.includes(name));
if (unknown) {
  console.error(`No benchmark is called ${unknown}. Choose from: ${BENCHMARKS.join(', ')}.`);
  process.exit(2);
}

for (const name of wanted) {
  const script = fileURLToPath(new URL(`${name}.ts`, import.meta.url));
  if (spawnSync(process.execPath, [...process.execArgv, script], { stdio: 'inherit' }).status !== 0)
    process.exitCode = 1;
  console.log();
}
