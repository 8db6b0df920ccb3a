import { wrongArgument } from '../input/wrong-argument.js';
import { errorLike } from '../thrown/error-like.js';
import { isError } from '../thrown/is-error.js';
import { startStackAtCallerOf } from '../thrown/start-stack.js';
import { FAILURE_BRAND, hasFailureBrand } from './brand.js';
import { cleanStack } from './clean-stack.js';
import { toJsonValue } from './to-json-value.js';

const SHORTHAND_CODES = ['ERR_UNEXPECTED', 'ERR_INVALID_ARG', 'ERR_ASSERTION', 'ERR_UNSUPPORTED'];
type Shorthand = 0 | 1 | 2 | 3;

/**
 * The second argument of `new Failure`, in its long form.
 *
 * @example
 * const ownFrames: FailureOptions['filter'] = ['node_modules'];
 * new Failure('Disk is full', { code: 'FULL', filter: ownFrames }).stack?.includes('node_modules'); // => false
 */
export interface FailureOptions<Code extends string = string, Context = unknown> {
  /** A name, or 0 to 3 for `ERR_UNEXPECTED` (the default), `ERR_INVALID_ARG`, `ERR_ASSERTION` and `ERR_UNSUPPORTED`. */
  code?: Code | Shorthand;
  context?: Context;
  cause?: unknown;
  /** `false` keeps the stack as the engine made it. */
  clean?: boolean;
  /** Also drops each stack frame that contains one of these. */
  filter?: readonly (string | RegExp)[];
}

/**
 * An Error with a literal-typed `code`, a typed `context`, a JSON form, and a stack without internal frames.
 * Given an Error for its message, it takes that one's message and keeps it as `cause`.
 *
 * @example
 * const failure = new Failure('No such order', { code: 'NOT_FOUND', context: { id: 7 } });
 * failure.context.id; // => 7
 * new Failure('Expected a string', 'BAD_INPUT').code; // => 'BAD_INPUT'
 */
export class Failure<Code extends string = string, Context = unknown> extends Error {
  declare readonly code: Code;
  declare readonly context: Context;
  declare cause?: unknown;

  // Three signatures, so that a code or a context which the type promises cannot be left out.
  constructor(message: string | Error, options: FailureOptions<Code, Context> & { code: Code; context: Context });
  constructor(
    message: string | Error,
    options: (Code | (FailureOptions<Code, Context> & { code: Code })) & (undefined extends Context ? unknown : never),
  );
  constructor(
    message: string extends Code ? string | Error : never,
    options?: Shorthand | FailureOptions<Code, Context>,
  );
  constructor(message: string | Error, options?: string | Shorthand | FailureOptions) {
    if (typeof message !== 'string' && !isError(message)) {
      throw wrongArgument('Failure', 'message', 'a string or an Error', message);
    }
    const given: FailureOptions = typeof options === 'object' && options !== null ? options : { code: options };
    const { code = 0, context, clean = true, filter = [] } = given;
    const name = typeof code === 'number' ? SHORTHAND_CODES[code] : code;
    if (typeof name !== 'string') throw wrongArgument('Failure', 'code', 'a string or a number from 0 to 3', code);
    if (!Array.isArray(filter)) throw wrongArgument('Failure', 'filter', 'an array', filter);

    super(errorLike(message).message, typeof message === 'string' ? given : { cause: message, ...given });
    Object.defineProperties(this, {
      [FAILURE_BRAND]: { value: FAILURE_BRAND },
      name: { value: 'Failure', writable: true, configurable: true },
    });
    Object.assign(this, context === undefined ? { code: name } : { code: name, context });

    // Taken again, as the first was headed with the name 'Error'.
    startStackAtCallerOf(new.target, this);
    if (clean) cleanStack(this, filter);
  }

  /** Also recognises an instance from another copy of the package. */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // A subclass gets the ordinary test. Naming `Failure` here would make the bundler rename the class.
    return Object.getPrototypeOf(this) === Error ? hasFailureBrand(value) : super[Symbol.hasInstance](value);
  }

  /** Everything but the stack, in a form that `JSON.stringify` always accepts. */
  toJSON(): { name: string; code: Code; message: string; context?: unknown; cause?: unknown } {
    return toJsonValue(this) as ReturnType<this['toJSON']>;
  }
}
