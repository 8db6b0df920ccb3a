import { transformSync } from 'esbuild';
import fc from 'fast-check';
import { diagnosticsOf, withTypes } from './compile.js';
import { Decisions, decisionLists } from './decisions.js';
import { load } from './execute.js';
import { fix, type Setup } from './lint.js';
import { differenceAlone, differenceTogether, type Program } from './run-tasks.js';
import { HEADER, inDialect, TaskWriter } from './task-programs.js';

export interface Batch {
  seed: number;
  size: number;
  isTyped: boolean;
  preset: Setup;
}

export interface Outcome {
  faults: string[];
  /** Of the fixes, one for each program and way to lint it: those that changed it, compiled before, and shared a variable. */
  counts: { fixes: number; changed: number; compiled: number; together: number };
}

const MARK = '\n/* next */\n';

/** Writes a module of programs and fixes it, in TypeScript without types and with them. Then compiles and runs each. */
export async function checkBatch({ seed, size, isTyped, preset }: Batch): Promise<Outcome> {
  const programs = fc.sample(decisionLists(60, 60), { seed, numRuns: size }).map((numbers, index) => {
    const writer = new TaskWriter(new Decisions(numbers), isTyped);
    return isTyped && index % 20 === 19 ? writer.exported(`shared${index}`) : writer.program(`program${index}`);
  });
  const parts = [HEADER, ...programs].map((part) => inDialect(part, isTyped));
  const source = parts.join(MARK);
  const brokenBefore = isTyped ? errorsByPart(source) : undefined;
  const original = runnable(parts);

  const outcome: Outcome = { faults: [], counts: { fixes: 0, changed: 0, compiled: 0, together: 0 } };
  const setup = { ...preset, file: isTyped ? 'subject.ts' : 'subject.js' };
  for (const config of isTyped ? [{}, withTypes()] : [{}]) {
    const { output, messages } = fix(source, { ...setup, config });
    if (messages.some((message) => message.fix)) outcome.faults.push(`seed ${seed}: the fix did not settle`);
    const fixed = output.split(MARK);
    const brokenAfter = isTyped ? errorsByPart(output) : undefined;
    const rewritten = runnable(fixed);

    for (let part = 1; part < parts.length; part++) {
      outcome.counts.fixes++;
      if (fixed[part] === parts[part]) continue;
      const [before, after] = [original[`program${part - 1}`], rewritten[`program${part - 1}`]];
      const isCompiled = brokenBefore?.has(part) === false;
      const isSharing = !!before && /total = total|sent = true/.test(parts[part]!);
      outcome.counts.changed++;
      outcome.counts.compiled += Number(isCompiled);
      outcome.counts.together += Number(isSharing);

      const fault =
        (isCompiled && brokenAfter!.get(part)) ||
        (parts[part]!.includes('// Expected.') && !fixed[part]!.includes('// Expected.') && 'a comment was lost') ||
        (before && (await differenceAlone(before, after!, !!preset.options?.assumeErrors))) ||
        (isSharing && (await differenceTogether(before, after!)));
      if (fault) outcome.faults.push(`seed ${seed}: ${fault}\n${parts[part]}\n${fixed[part]}`);
    }
  }
  return outcome;
}

function errorsByPart(code: string): Map<number, string> {
  const partAt = (offset: number): number => code.slice(0, offset).split(MARK).length - 1;
  return new Map(diagnosticsOf(code, true).map(({ start, text }) => [partAt(start), text]));
}

function runnable(parts: string[]): Record<string, Program | undefined> {
  const code = parts.filter((part, index) => index === 0 || part.startsWith('export function program')).join('');
  return load(transformSync(code, { loader: 'ts', format: 'cjs' }).code);
}
