import { cached } from '../../project/cache.js';

/** How many questions about other files may wait on one another. A circle of them goes past any limit. */
export const MAX_NESTED_QUESTIONS = 16;

class TooDeep extends Error {}

interface Answer {
  readonly value: unknown;
  /** The longest chain of questions that it took, counting its own. */
  readonly depth: number;
}

/** The questions being answered, outermost first, each with the depth that it has needed so far. */
const waiting: { key: string; depth: number }[] = [];

/**
 * `compute`, once for each `key`. An answer must not depend on which file was linted first. So a question that leads
 * too deep is unknown as a whole, and one that is already answered counts for the depth that it took.
 */
export function ask<T>(key: string, compute: () => T | undefined): T | undefined {
  const asker = waiting.at(-1);
  if (waiting.length === MAX_NESTED_QUESTIONS || waiting.some((each) => each.key === key)) throw new TooDeep();
  const { value, depth } = answerTo(key, compute);
  if (asker && waiting.length + depth > MAX_NESTED_QUESTIONS) throw new TooDeep();
  if (asker) asker.depth = Math.max(asker.depth, depth + 1);
  return value as T | undefined;
}

const answerTo = cached((key, compute: () => unknown): Answer => {
  const question = { key, depth: 1 };
  waiting.push(question);
  try {
    return { value: compute(), depth: question.depth };
  } catch (error) {
    // Asked for its own sake, a question further in might well have an answer.
    if (waiting.length > 1) throw error;
    // Besides `TooDeep`, syntax that is nested deep enough overflows the stack of the scope analysis.
    return { value: undefined, depth: Infinity };
  } finally {
    waiting.pop();
  }
});
