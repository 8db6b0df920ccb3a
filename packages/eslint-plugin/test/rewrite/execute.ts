import { inspect } from 'node:util';
import * as runtime from '../../../runtime/src/index.js';

/** What a program may use. `op` and `sync` each give 1, unless it is their turn to fail. */
export const PARAMETERS = '{ op, sync, log, flag }';

/** A CommonJS file around the body of an async method. */
export function asFile(body: string, isGenerator = false): string {
  return `module.exports = {\n  tag: 'self',\n  async ${isGenerator ? '*' : ''}run(${PARAMETERS}) {\n${body}\n  },\n};\n`;
}

interface Subject {
  run(tools: object): Promise<unknown> | AsyncGenerator;
}

interface Failure {
  /** Which fallible call fails. */
  turn: number;
  thrown: unknown;
  isSynchronous: boolean;
}

export const THROWN: unknown[] = [new RangeError('boom'), { status: 404 }, 'text', 0, undefined, null];

/** Thrown objects are told by identity. Errors from the engine are told by class, as their wording names variables. */
export function show(value: unknown): string {
  if (value && THROWN.includes(value)) return `thrown #${THROWN.indexOf(value)}`;
  if (value instanceof Promise) return 'a promise';
  if (Array.isArray(value)) return `[${value.map(show).join(', ')}]`;
  if (value instanceof Error) return value.name;
  if (typeof value !== 'object' || !value) return inspect(value);
  return `{${Object.entries(value).map(([key, each]) => `${key}: ${show(each)}`)}}`;
}

export function load<Exports = Subject>(source: string): Exports {
  const module = { exports: {} };
  new Function('module', 'exports', 'require', source)(module, module.exports, () => runtime);
  return module.exports as Exports;
}

async function drain(steps: AsyncGenerator, events: string[]): Promise<unknown> {
  for (;;) {
    const { done, value } = await steps.next();
    if (done) return value;
    events.push(`yield ${show(value)}`);
  }
}

async function trace(subject: Subject, flag: boolean, failure?: Failure): Promise<{ text: string; calls: number }> {
  const events: string[] = [];
  let calls = 0;
  const fails = (name: unknown): boolean => {
    events.push(`call ${show(name)}`);
    return calls++ === failure?.turn;
  };
  const sync = (name: unknown): number => {
    if (fails(name)) throw failure!.thrown;
    return 1;
  };
  const op = (name: unknown): Promise<number> => {
    if (!fails(name)) return Promise.resolve(1);
    if (failure!.isSynchronous) throw failure!.thrown;
    const rejected = Promise.reject(failure!.thrown);
    // A program may drop the promise, as when a `finally` overrides its `return`.
    rejected.catch(() => {});
    return rejected;
  };

  const started = subject.run({ op, sync, flag, log: (...values: unknown[]) => events.push(`log ${show(values)}`) });
  const running = started instanceof Promise ? started : drain(started, events);
  // A call that throws before the first await is handled a few ticks later, which the rewrite allows itself.
  if (!failure) events.push('first pause');
  await running.then(
    (value) => events.push(`return ${show(value)}`),
    (thrown) => events.push(`throw ${show(thrown)}`),
  );
  return { text: events.join('; '), calls };
}

/** Runs both files with no failure, then with each call failing in turn in each way. Undefined if they always agree. */
export async function firstDifference(before: string, after: string): Promise<string | undefined> {
  const [original, rewritten] = [load(before), load(after)];
  for (const flag of [false, true]) {
    const { calls } = await trace(original, flag);
    const failures = Array.from({ length: calls }, (_, turn) =>
      THROWN.flatMap((thrown) => [false, true].map((isSynchronous) => ({ turn, thrown, isSynchronous }))),
    );
    for (const failure of [undefined, ...failures.flat()]) {
      const [was, is] = [await trace(original, flag, failure), await trace(rewritten, flag, failure)];
      if (was.text !== is.text) return `before: ${was.text}\nafter:  ${is.text}\n\n${after}`;
    }
  }
  return undefined;
}
