import { relative } from 'node:path';
import tseslint from 'typescript-eslint';
import { type Finding, newFindings } from './compile.js';
import { linterFor, type Preset } from './lint.js';
import { blocksIn, type Original, otherReports } from './migrate.js';

/** What goes wrong when one `eslint --fix` runs `strictTypeChecked` and our preset together, but not with the first alone. */
export function faultsBesideStrict(
  { corpusPackage, sources, linted }: Original,
  presets: Preset[],
  project: string,
): string[] {
  const strict = tseslint.configs.strictTypeChecked;
  const theirs = linterFor(corpusPackage, 'correctness', project, strict);
  const linters = presets.map((preset) => ({ preset, both: linterFor(corpusPackage, preset, project, strict) }));
  const judge = linterFor(corpusPackage, 'recommended', project, strict);

  return [...sources].flatMap(([path, text]) => {
    if (blocksIn(linted.get(path)!).length === 0) return [];
    const file = relative(corpusPackage.root, path);
    const reportsOn = (code: string): Finding[] => otherReports(file, judge.lint(path, code));
    const expected = reportsOn(theirs.fix(path, text));
    const faults = linters.flatMap(({ preset, both }) => {
      const output = both.fix(path, text);
      const unsettled = both.lint(path, output).messages.some(({ fix }) => fix) ? [`${file} does not settle`] : [];
      return [...unsettled, ...newFindings(expected, reportsOn(output))].map(
        (fault) => `${preset} beside strictTypeChecked: ${fault}`,
      );
    });
    // The parser's program keeps the last text that it saw of each file.
    judge.lint(path, text);
    return faults;
  });
}
