import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { safeCall } from 'errslot';
import { chain } from 'errslot/chain';
import { describe, expect, it } from 'vitest';
import { expectShape, isThenable } from '../../../test/match-shape.js';
import { LIBRARIES } from './table.js';

/** It is not on the registry, so its row follows its README. */
const UNAVAILABLE = 'resolvjs';

const later = (work) => Promise.resolve().then(work);

/** The ways to hand `work` to a wrapper, by what its row says that it guards. */
const CALLS = {
  promise: [(wrap, work) => wrap(later(work))],
  function: [(wrap, work) => wrap(work)],
  either: [(wrap, work) => wrap(work), (wrap, work) => wrap(later(work))],
};

/** The same for each export that is no wrapper. */
const PROBES = {
  Ok: (Ok, work) => (safeCall(work)[0] ? safeCall(work) : Ok(work())),
  Err: (Err, work) => (safeCall(work)[0] ? Err(safeCall(work)[0]) : safeCall(work)),
  safeAll: (safeAll, work) => safeAll([later(work)]),
  safeRace: (safeRace, work) => safeRace([later(work)]),
  safeSettled: (safeSettled, work) => safeSettled([later(work)]),
  safeSeries: (safeSeries, work) => safeSeries([1], work),
  combine: (combine, work) => combine([safeCall(work)]),
  expectErrors: (expectErrors, work) => expectErrors(safeCall(work), Error),
  safeResultFn: (safeResultFn, work) => safeResultFn(() => [null, work()]),
  createSafe: (createSafe) => createSafe({}),
};

async function expectExport(row, real, name) {
  if (row.kind === 'object') return expectValue(row, real);
  for (const call of CALLS[row.guards] ?? [PROBES[name]]) {
    await expectValue(
      row.returns,
      call(real, () => 'value'),
      false,
    );
    await expectValue(
      row.returns,
      call(real, () => {
        throw new Error('no');
      }),
      true,
    );
  }
  if (row.guards === 'function' && (row.returns.returns ?? row.returns).kind === 'promise') {
    const made = real(() => Promise.reject(new Error('no')));
    await expectValue(
      { ...(row.returns.returns ?? row.returns), mayBeSync: false },
      row.returns.returns ? made() : made,
      true,
    );
  }
}

async function expectValue(row, real, failed) {
  if (row.kind === 'result') return expectShape(real, row.shape, failed);
  if (row.kind === 'list') return expectValue(row.each, real[0], failed);
  if (row.kind === 'function') return expectValue(row.returns, real(), failed);
  if (row.kind === 'promise') {
    expect(isThenable(real) || row.mayBeSync).toBe(true);
    return expectValue(row.of, await real, failed);
  }
  for (const [name, member] of Object.entries(row.members)) await expectExport(member, real[name], name);
}

const rows = Object.entries(LIBRARIES).filter(([module]) => module !== UNAVAILABLE && module !== 'errslot/chain');
describe.each(rows)('%s', (module, members) => {
  // try-to-catch had a default export until version 4.
  const names = Object.keys(members).filter((name) => `${module} ${name}` !== 'try-to-catch default');
  it.each(names)('%s behaves as its row says', async (name) => {
    await expectExport(members[name], (await import(module))[name], name);
  });
});

it('leaves out the attempt of es-toolkit/compat, which gives no tuple', async () => {
  expect((await import('es-toolkit/compat')).attempt(() => 'value')).toBe('value');
  expect(LIBRARIES).not.toHaveProperty(['es-toolkit/compat']);
});

describe("errslot's own exports", () => {
  const NOT_RESULTS = {
    errslot:
      'isOk isErr isPromiseLike unwrap unwrapOr unwrapOrElse toError thrownValue NonError failMe errorLike shouldNeverHappen switchOn partition Failure defineError isFailure',
    'errslot/match': 'match when guard some every _',
    'errslot/codes': 'errorLookup linux win32 hresult ntstatus',
  };
  const manifest = JSON.parse(readFileSync(createRequire(import.meta.url).resolve('errslot/package.json'), 'utf8'));
  const entries = Object.keys(manifest.exports)
    .filter((path) => path !== './package.json')
    .map((path) => path.replace('.', 'errslot'));

  it.each(entries)('of %s are each in the table, or known to give no result', async (entry) => {
    const known = [...Object.keys(LIBRARIES[entry] ?? {}), ...(NOT_RESULTS[entry]?.split(' ') ?? [])];
    expect(Object.keys(await import(entry)).sort()).toEqual(known.sort());
  });

  it('include every step of a chain', () => {
    const { members } = LIBRARIES['errslot/chain'].chain.returns;
    const real = chain([null, 'value']);
    const methods = [real, Object.getPrototypeOf(real)]
      .filter((each) => each !== Object.prototype)
      .flatMap(Object.getOwnPropertyNames);
    const steps = methods.filter((name) => name !== 'constructor' && typeof real[name] === 'function');
    expect(steps.sort()).toEqual([...Object.keys(members), 'withDefault', 'match'].sort());
    expectShape(real.result(), members.result.returns.of.shape, false);
  });
});
