/**
 * Answers that are drawn from files, kept for as long as those files stay the same. While an answer is worked out, each
 * look at the disk and each other answer that it uses is noted as an input. Before it is used for another linted file,
 * its inputs are checked again.
 */
interface Entry<T = unknown> {
  readonly value: T;
  readonly inputs: readonly Entry[];
  /** For a look at the disk: whether a new look finds the same. */
  readonly isUnchanged?: () => boolean;
  /** The round in which it was last found to hold. */
  checkedIn: number;
  isStale: boolean;
}

let round = 0;
let inputsInUse: Set<Entry> | undefined;

/** After this many different files, the linter is taken to be going through a list, and not following an editor. */
const FILES_IN_A_BATCH = 50;
const BATCH_ROUND_MS = 1_000;

const lintedPaths = new Set<string>();
let roundStart = 0;
let lints = 0;

/**
 * Call this for each linted file. The disk is taken not to change within a round. Looking at it again for every file
 * would be a tenth of a long run, so new files in a batch share a round for a second.
 */
export function startRound(lintedPath: string): void {
  const isInBatch = lintedPaths.size >= FILES_IN_A_BATCH && !lintedPaths.has(lintedPath);
  lintedPaths.add(lintedPath);
  lints++;
  if (isInBatch && performance.now() - roundStart < BATCH_ROUND_MS) return;
  roundStart = performance.now();
  round++;
}

export function currentRound(): number {
  return round;
}

/** How many times a file has been linted. */
export function lintCount(): number {
  return lints;
}

/** `look`, as something that answers can depend on. */
export function observed<T extends string | undefined>(look: (path: string) => T): (path: string) => T {
  const entries = new Map<string, Entry<T>>();
  return (path) =>
    use(entries, path, () => {
      const value = look(path);
      return { value, inputs: [], isUnchanged: () => look(path) === value, checkedIn: round, isStale: false };
    });
}

/** `compute`, run again for a key only after a change to something that it observed. The key must imply the rest. */
export function cached<T, Rest extends unknown[] = []>(
  compute: (key: string, ...rest: Rest) => T,
): (key: string, ...rest: Rest) => T {
  const entries = new Map<string, Entry<T>>();
  return (key, ...rest) => use(entries, key, () => record(() => compute(key, ...rest)));
}

function use<T>(entries: Map<string, Entry<T>>, key: string, create: () => Entry<T>): T {
  let entry = entries.get(key);
  if (!entry || !holds(entry)) {
    entry = create();
    entries.set(key, entry);
  }
  inputsInUse?.add(entry);
  return entry.value;
}

function record<T>(compute: () => T): Entry<T> {
  const [outer, inputs] = [inputsInUse, new Set<Entry>()];
  inputsInUse = inputs;
  try {
    return { value: compute(), inputs: [...inputs], checkedIn: round, isStale: false };
  } catch (error) {
    // Whoever catches this has drawn its answer from the same files.
    for (const input of inputs) outer?.add(input);
    throw error;
  } finally {
    inputsInUse = outer;
  }
}

function holds(entry: Entry): boolean {
  if (entry.checkedIn !== round && !entry.isStale) {
    entry.checkedIn = round;
    entry.isStale = entry.isUnchanged ? !entry.isUnchanged() : !entry.inputs.every(holds);
  }
  return !entry.isStale;
}
