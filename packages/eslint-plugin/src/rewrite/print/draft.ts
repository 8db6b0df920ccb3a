import type { Style } from '../../edits/style.js';
import type { Node, SourceCode } from '../../syntax/ast.js';
import type { Names } from '../plan/namer.js';
import type { Plan } from '../plan/plan.js';
import type { TryFacts } from '../plan/try-facts.js';
import type { Excerpts } from './excerpt.js';
import type { Pieces } from './pieces.js';

export type RuntimeName = 'safeAwait' | 'thrownValue' | 'ignoreErrors';

/** What the parts of a rewrite's text are written from. */
export interface Draft {
  plan: Plan;
  facts: TryFacts;
  names: Names;
  /** What the file calls each export of the runtime that this rewrite uses. */
  runtime: Partial<Record<RuntimeName, string>>;
  pieces: Pieces;
  excerpts: Excerpts;
  style: Style;
  /** The indentation of the new statements, and of what they hold. */
  outer: string;
  inner: string;
}

/** Whether the code at `next` would be read as part of a line above it that lacks a semicolon. */
export function continuesLine(next: Pick<Node, 'range'> | null | undefined, { text }: SourceCode): boolean {
  return !!next && /[[(`+\-/<]/.test(text[next.range[0]]!);
}
