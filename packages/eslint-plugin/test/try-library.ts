import { join } from 'node:path';
import { Linter } from 'eslint';
import { afterEach, expect, it, vi } from 'vitest';
import { awaited } from '../src/model/abstract-values.js';
import { recognizerOf } from '../src/recognition/recognizer.js';
import { expectShape, isThenable } from './match-shape.js';

/** What the plugin takes the last expression of `code` to be, in a file of `folder`. */
export function recognised(code, folder = import.meta.dirname) {
  let value;
  const create = (context) => ({
    'Program:exit': ({ body }) => (value = recognizerOf(context).resultValueOf(body.at(-1).expression)),
  });
  const config = { plugins: { probe: { rules: { last: { create } } } }, rules: { 'probe/last': 'error' } };
  expect(new Linter({ cwd: folder }).verify(code, config, join(folder, 'case.js'))).toEqual([]);
  return value;
}

/**
 * Makes tests that show the same code to the plugin and to the real package. The code gets `modules` from `require`, and
 * starts with `setUp`. Each is run with `fails` false and then true, and a global `fetch` that answers accordingly.
 */
export function tryLibrary(modules, commonSetUp, folder?) {
  afterEach(() => vi.unstubAllGlobals());

  function run(setUp, call, fails) {
    const body = fails ? { message: 'no' } : { id: 1, data: [] };
    vi.stubGlobal('fetch', async () => Response.json(body, { status: fails ? 400 : 200 }));
    const heard = vi.fn();
    const code = `${commonSetUp}; ${setUp}; return ${call};`;
    return { heard, real: new Function('require', 'fails', 'heard', code)((name) => modules[name], fails, heard) };
  }
  const seen = (setUp, call) => recognised(`${commonSetUp}; ${setUp}; ${call};`, folder);
  const title = (setUp, call) => [setUp, call].filter(Boolean).join('; ');

  return {
    /** `call` gives a result of the shape that the plugin expects, and with the fields in `expected`. */
    givesResult(call, { setUp = '', ...expected } = {}) {
      it(`${title(setUp, call)} gives a result`, async () => {
        const value = seen(setUp, call);
        expect(value && awaited(value)).toMatchObject({ kind: 'result', ...expected });
        const { shape, throwingMethod } = awaited(value);
        for (const fails of [false, true]) {
          const { real } = run(setUp, call, fails);
          if (!value.mayBeSync) expect(isThenable(real)).toBe(value.kind === 'promise');
          expectShape(await real, shape, fails);
        }
        if (throwingMethod) await expect(run(setUp, call, true).real[throwingMethod]()).rejects.toBeTruthy();
      });
    },
    /** `call` throws when it fails, and the plugin sees no result. */
    throwsInstead(call, { setUp = '' } = {}) {
      it(`${title(setUp, call)} throws instead`, async () => {
        expect(seen(setUp, call)).toBeUndefined();
        await run(setUp, call, false).real;
        await expect((async () => run(setUp, call, true).real)()).rejects.toBeTruthy();
      });
    },
    /** The failure of `call` reaches `heard`, and the plugin sees no result. */
    tellsInstead(call, { setUp = '' } = {}) {
      it(`${title(setUp, call)} tells a callback instead`, async () => {
        expect(seen(setUp, call)).toBeUndefined();
        for (const fails of [false, true]) {
          const { real, heard } = run(setUp, call, fails);
          await real;
          expect(heard.mock.calls.length > 0).toBe(fails);
        }
      });
    },
  };
}
