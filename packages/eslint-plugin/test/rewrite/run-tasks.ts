import { show, THROWN } from './execute.js';

/** What a program of `task-programs.ts` gives when it is called. */
export type Program = () => { task(tools: object): Promise<unknown>; shared(): unknown };

interface Failure {
  /** Which fallible step of the first call fails. */
  turn: number;
  thrown: unknown;
  isSynchronous: boolean;
}

const USER = { id: 'ada', name: 'Ada' };
const FULL_BOX = { id: 'box', name: 'n', to: 't', user: USER, shape: { kind: 'circle', radius: 1 } };

/** Starts one call. `settle` is handed each pending `op`, to be settled when it chooses. */
function start(
  task: (tools: object) => Promise<unknown>,
  flag: boolean,
  settle: (step: () => void) => void,
  failure?: Failure,
) {
  const call = { events: [] as string[], turns: 0, ended: Promise.resolve(0) };
  const note = (...values: unknown[]): number => call.events.push(show(values));
  const fails = (): boolean => (note('step'), call.turns++ === failure?.turn);
  const op = (): Promise<unknown> => {
    const isFailing = fails();
    if (isFailing && failure!.isSynchronous) throw failure!.thrown;
    const pending = new Promise((resolve, reject) =>
      settle(() => (isFailing ? reject(failure!.thrown) : resolve(USER))),
    );
    // A program may drop the promise.
    pending.catch(() => {});
    return pending;
  };
  const sync = (given: unknown): unknown => {
    if (fails() && failure!.isSynchronous) throw failure!.thrown;
    return given;
  };
  const takeUser = (user: unknown): string => (note(user), 'taken');
  call.ended = task({ op, request: op, later: op, sync, log: note, setName: note, takeUser, flag, box: FULL_BOX }).then(
    (value) => note('return', value),
    (thrown) => note('throw', thrown),
  );
  return call;
}

async function runAlone(program: Program, flag: boolean, failure?: Failure): Promise<{ text: string; turns: number }> {
  const { task, shared } = program();
  const call = start(task, flag, (step) => step(), failure);
  if (!failure) call.events.push('first pause');
  await call.ended;
  return { text: `${call.events.join('; ')} | ${show(shared())}`, turns: call.turns };
}

/** Two calls at once. In each round, all that is pending settles in one tick; a bit of `order` says whose goes first. */
async function runTogether(
  program: Program,
  order: number,
  failure?: Failure,
): Promise<{ text: string; rounds: number }> {
  const { task, shared } = program();
  const pending: (() => void)[][] = [[], []];
  const calls = pending.map((steps, index) =>
    start(task, false, (step) => steps.push(step), index ? undefined : failure),
  );
  let rounds = 0;
  for (; ; rounds++) {
    await new Promise(setImmediate);
    const [first, second] = pending.map((steps) => steps.splice(0));
    const steps = (order >> rounds) & 1 ? [...second!, ...first!] : [...first!, ...second!];
    if (steps.length === 0) break;
    for (const step of steps) step();
  }
  return { text: `${calls.map(({ events }) => events.join('; ')).join(' | ')} | ${show(shared())}`, rounds };
}

/** Runs both with no failure, then with each step failing in turn in each way. Undefined if they always agree. */
export async function differenceAlone(
  before: Program,
  after: Program,
  onlyErrors: boolean,
): Promise<string | undefined> {
  for (const flag of [false, true]) {
    const { turns } = await runAlone(before, flag);
    const failures = Array.from({ length: turns }, (_, turn) =>
      (onlyErrors ? THROWN.slice(0, 1) : THROWN).flatMap((thrown) =>
        [false, true].map((isSynchronous) => ({ turn, thrown, isSynchronous })),
      ),
    );
    for (const failure of [undefined, ...failures.flat()]) {
      const [was, is] = [await runAlone(before, flag, failure), await runAlone(after, flag, failure)];
      if (was.text !== is.text) return `before: ${was.text}\nafter:  ${is.text}`;
    }
  }
  return undefined;
}

/**
 * The rewrite may change which of two calls resumes first. So whatever it does must be what the original does in some
 * order. A lost update is not.
 */
export async function differenceTogether(before: Program, after: Program): Promise<string | undefined> {
  const { turns } = await runAlone(before, false);
  const rejections = Array.from({ length: turns }, (_, turn) => ({ turn, thrown: THROWN[0], isSynchronous: false }));
  for (const failure of [undefined, ...rejections]) {
    const is = await runTogether(after, 0, failure);
    let isPossible = false;
    for (let order = 0; order < 2 ** is.rounds && !isPossible; order++) {
      isPossible = (await runTogether(before, order, failure)).text === is.text;
    }
    if (!isPossible) return `no order of two calls gave: ${is.text}`;
  }
  return undefined;
}
