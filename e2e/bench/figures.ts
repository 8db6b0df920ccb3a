import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const median = (numbers: readonly number[]): number => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]!;

/** Prints a figure beside its target, and fails the run if it is missed. */
export function judge(what: string, measured: number, limit: number): void {
  // A collection in the middle of a trial can make memory seem to shrink.
  const verdict = !(measured > 0) ? 'NOT MEASURED' : measured <= limit ? 'met' : 'MISSED';
  console.log(`${what}: ${Number(measured.toFixed(3))} (at most ${limit}: ${verdict})`);
  if (verdict !== 'met') process.exitCode = 1;
}

/** Runs a script of `trials/` in a process of its own, so that it starts cold, and gives the JSON that it prints. */
export function trial<Figures>(name: string, args: string[], nodeFlags: string[] = [], timeout?: number): Figures {
  const script = fileURLToPath(new URL(`trials/${name}.ts`, import.meta.url));
  const command = [...process.execArgv, ...nodeFlags, script, ...args];
  return JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8', timeout })) as Figures;
}

/** Prints the median ratio of `rounds` pairs of figures, each measured side by side, and judges it. */
export function compare(
  what: string,
  unit: string,
  limit: number,
  rounds: number,
  measure: (round: number) => [ours: number, theirs: number],
): void {
  const pairs = Array.from({ length: rounds }, (_, round) => measure(round));
  const ratio = median(pairs.map(([one, other]) => one / other));
  const [ours, theirs] = pairs.find(([one, other]) => one / other === ratio) ?? [NaN, NaN];
  judge(`${what} (${ours.toFixed(0)} ${unit} against ${theirs.toFixed(0)} ${unit})`, ratio, limit);
}
