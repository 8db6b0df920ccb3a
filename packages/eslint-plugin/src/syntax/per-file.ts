import type { SourceCode } from './ast.js';

// Files are linted one at a time, so only the latest one's answers are kept. A WeakMap would do too, but its entries
// outlive young collections, and would carry every file's tree into the old heap.
// The tree tells files apart, since oxlint hands every file the same `sourceCode` object.
let latest: { tree: object; answers: Map<unknown, unknown> } | undefined;

/** An imported module is read in the middle of another file's lint, so it keeps its answers itself. */
type Answering = SourceCode & { readonly ownAnswers?: Map<unknown, unknown> };

export function isImported(sourceCode: Answering): boolean {
  return sourceCode.ownAnswers !== undefined;
}

/** `compute`, run at most once for each parse of a file. */
export function perFile<T, Rest extends unknown[] = []>(
  compute: (sourceCode: SourceCode, ...rest: Rest) => T,
): (sourceCode: SourceCode, ...rest: Rest) => T {
  return (sourceCode: Answering, ...rest) => {
    const answers = sourceCode.ownAnswers ?? latestAnswersFor(sourceCode.ast);
    if (!answers.has(compute)) answers.set(compute, compute(sourceCode, ...rest));
    return answers.get(compute) as T;
  };
}

function latestAnswersFor(tree: object): Map<unknown, unknown> {
  if (latest?.tree !== tree) latest = { tree, answers: new Map() };
  return latest.answers;
}
