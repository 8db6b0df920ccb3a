import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const PROBE = fileURLToPath(new URL('parser-probe.js', import.meta.url));

/** The files that are nested so deeply that oxc's parser overflows its stack, which ends the whole process. */
export function filesThatCrashParser(paths: readonly string[]): Set<string> {
  const culprits = new Set<string>();
  for (let left = paths; left.length > 0;) {
    const { status, stdout } = spawnSync(process.execPath, [PROBE], { input: JSON.stringify(left) });
    const culprit = status === 0 ? undefined : left[stdout.length - 1];
    if (!culprit) break;
    culprits.add(culprit);
    left = left.slice(stdout.length);
  }
  return culprits;
}
