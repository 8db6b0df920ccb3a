import { isFixable, looksForResults, pageOf } from '../engines/plugin.js';
import type { Options } from '../options.js';
import { errorsIn, type Message, type Outcome } from '../reports.js';
import { counted, printable, shortPath, styled } from './text.js';

/** What changed, what was found, and what to do next. */
export function summary(outcome: Outcome, options: Options): string[] {
  const errors = errorsIn(outcome.files);
  const closing =
    errors.length === 0
      ? [allClear(outcome, options)]
      : [...byRule(errors, outcome), '', ...nextSteps(errors, outcome, options)];
  return [...changes(outcome, options), ...closing];
}

export function allClear({ fileCount, hasResults }: Outcome, { preset }: Options): string {
  const files = counted(fileCount, 'file');
  if (hasResults || !looksForResults(preset)) return `No problems in ${files}.`;
  return `Found no results to check in ${files}: no call there is known to return its error as a value, as in \`[err, value]\` or \`{ data, error }\`.\nTo see which libraries and helpers are recognised, read ${pageOf('other-libraries')}`;
}

function changes({ files }: Outcome, { action }: Options): string[] {
  const changed = files.filter(({ output }) => output !== undefined);
  if (action === 'check') return [];
  if (changed.length === 0) return ['Nothing has an automatic fix, so no file was changed.', ''];
  if (action === 'diff') return [`--fix would change ${counted(changed.length, 'file')}. Nothing was written.`, ''];
  return [
    `Fixed ${counted(changed.length, 'file')}:`,
    ...changed.map(({ path }) => `  ${printable(shortPath(path))}`),
    '',
  ];
}

function byRule(errors: readonly Message[], { files, fileCount }: Outcome): string[] {
  const faulty = files.filter((file) => errorsIn([file]).length > 0).length;
  const width = String(errors.length).length;
  return [
    styled('bold', `${counted(errors.length, 'problem')} in ${faulty} of ${counted(fileCount, 'file')}:`),
    ...countsOf(errors).map(
      ([rule, count]) =>
        `  ${String(count).padStart(width)}  ${rule ?? 'files that could not be read, parsed or written'}`,
    ),
  ];
}

/** The commonest rule comes first. */
function countsOf(errors: readonly Message[]): [rule: string | null, count: number][] {
  const counts = new Map<string | null, number>();
  for (const { ruleId } of errors) counts.set(ruleId, (counts.get(ruleId) ?? 0) + 1);
  return [...counts].sort((one, other) => other[1] - one[1]);
}

function nextSteps(errors: readonly Message[], { files }: Outcome, { action }: Options): string[] {
  const [commonest] = countsOf(errors).flatMap(([rule]) => rule ?? []);
  if (!commonest) return ["Next: correct those files, or leave them out, as in: errslot '!vendor'"];
  const steps = [`How to fix or silence ${commonest}: ${pageOf(commonest.replace('errslot/', 'rules/'))}`];
  if (action === 'check' && errors.some(isFixable))
    steps.unshift('Some may have a fix: see them with --diff, and apply them with --fix.');
  if (action === 'diff' && files.some(({ output }) => output !== undefined))
    steps.unshift('Apply these fixes with --fix.');
  return ['Next:', ...steps.map((step) => `  ${step}`)];
}
