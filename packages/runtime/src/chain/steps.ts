import { assertFunction } from '../input/assert-function.js';
import { wrongArgument } from '../input/wrong-argument.js';
import { type Handlers, handleWith } from '../match/handlers.js';
import { Err } from '../result/err.js';
import { Ok } from '../result/ok.js';
import { caught } from '../thrown/caught.js';
import { readProperty } from '../thrown/read-property.js';
import { whenReady } from '../wrappers/when-ready.js';
import { call, CHAIN_BRAND, type OnThrow, type Outcome, type Track, trackOf } from './track.js';

type Step = (input: unknown) => unknown;
type Done = (error?: unknown, value?: unknown) => void;

/** The untyped machinery behind `Chain`. Each step runs as soon as it can, so no length of chain nests calls. */
export class Steps {
  readonly #track: Track;
  readonly #onThrow: OnThrow;

  constructor(track: Track, onThrow: OnThrow) {
    this.#track = track;
    this.#onThrow = onThrow;
    Object.defineProperty(this, CHAIN_BRAND, { value: CHAIN_BRAND });
  }

  map(fn: Step): Steps {
    return this.#step('map', 'value', fn, Ok);
  }

  mapErr(fn: Step): Steps {
    return this.#step('mapErr', 'error', fn, fail);
  }

  andThen(fn: Step): Steps {
    return this.#step('andThen', 'value', fn, (returned) => trackOf('andThen', 'fn()', returned, this.#onThrow));
  }

  orElse(fn: Step): Steps {
    return this.#step('orElse', 'error', fn, (returned) => trackOf('orElse', 'fn()', returned, this.#onThrow));
  }

  guard(fn: Step, error?: unknown): Steps {
    if (error === undefined)
      return this.#step('guard', 'value', fn, (found, value) => failIfFound(found, value, this.#onThrow));
    return this.#step('guard', 'value', fn, (holds, value) =>
      holds ? Ok(value) : call(asStep(error), value, fail, this.#onThrow),
    );
  }

  tap(fn: Step): Steps {
    return this.#step('tap', 'value', fn, (_, value) => Ok(value));
  }

  tapErr(fn: Step): Steps {
    return this.#step('tapErr', 'error', fn, (_, error) => fail(error));
  }

  rescue(fallback: unknown): Steps {
    return this.#step('rescue', 'error', asStep(fallback), Ok);
  }

  merge(fn: Step, ...others: unknown[]): Steps {
    assertFunction('merge', 'fn', fn);
    const tracks = [
      this.#track,
      ...others.map((other, index) => trackOf('merge', `others[${index}]`, other, this.#onThrow)),
    ];
    const all = tracks.some((track) => track instanceof Promise) ? Promise.all(tracks) : (tracks as Outcome[]);
    const merged = whenReady(
      all,
      (outcomes) => outcomes.find(([error]) => error) ?? Ok(outcomes.map(([, value]) => value)),
    );
    return new Steps(merged, this.#onThrow).map(fn);
  }

  callback(fn: (value: unknown, done: Done) => unknown): Steps {
    assertFunction('callback', 'fn', fn);
    // An error given to `done` is a failure even in a chain that does not catch. Only a throw rejects.
    const promisified = (value: unknown): Promise<unknown> =>
      new Promise((resolve, reject) => {
        const done: Done = (error, reported) =>
          resolve(error ? caught(error) : call(() => reported, undefined, Ok, this.#onThrow));
        Promise.resolve(fn(value, done)).catch(reject);
      });
    return new Steps(Promise.resolve(this.#track), this.#onThrow).andThen(promisified);
  }

  withDefault(fallback: unknown): unknown {
    return this.match({ err: () => fallback });
  }

  match(handlers: Handlers): unknown {
    return whenReady(this.#track, handleWith(handlers));
  }

  result(): Track {
    return this.#track;
  }

  #step(name: string, side: 'value' | 'error', fn: Step, next: (returned: unknown, input: unknown) => Track): Steps {
    assertFunction(name, 'fn', fn);
    const track = whenReady(this.#track, (outcome) => {
      const [error, value] = outcome;
      if (side !== (error ? 'error' : 'value')) return outcome;
      const input = error || value;
      return call(fn, input, (returned) => next(returned, input), this.#onThrow);
    });
    // An `async` function makes the chain asynchronous even when it is skipped.
    return new Steps(
      readProperty(fn, Symbol.toStringTag) === 'AsyncFunction' ? Promise.resolve(track) : track,
      this.#onThrow,
    );
  }
}

function fail(error: unknown): Outcome {
  return Err(error as object);
}

function asStep(valueOrFunction: unknown): Step {
  return typeof valueOrFunction === 'function' ? (valueOrFunction as Step) : () => valueOrFunction;
}

function failIfFound(found: unknown, value: unknown, onThrow: OnThrow): Outcome {
  // `true` comes from a predicate whose author forgot the second argument, and means the opposite of an error.
  if (found === true) return onThrow(wrongArgument('guard', 'error', 'given beside a predicate', undefined));
  return found ? fail(found) : Ok(value);
}
