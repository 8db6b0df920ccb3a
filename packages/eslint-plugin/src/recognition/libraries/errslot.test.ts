import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { safeCall, serializeResult } from 'errslot';
import { chain } from 'errslot/chain';
import { describe, expect, it } from 'vitest';
import { expectExport, later } from '../../../test/expect-export.js';
import { lint } from '../../../test/lint.js';
import { expectShape } from '../../../test/match-shape.js';
import { errslot } from './errslot.js';

/** The way to hand `work` to each export that is no wrapper. */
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
  collect: (collect, work) => collect([1], () => safeCall(work)),
  retry: (retry, work) => retry(() => safeCall(work), { attempts: 1 }),
  serializeResult: (serialize, work) => serialize(safeCall(work)),
  reviveResult: (reviveResult, work) => reviveResult(serializeResult(safeCall(work))),
  ignoreErrors: (ignoreErrors, work) => ignoreErrors(work),
  createSafe: (createSafe) => createSafe({}),
};

it.each(Object.entries(errslot.errslot))('%s behaves as its row says', async (name, row) => {
  await expectExport(row, (await import('errslot'))[name], PROBES[name]);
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
    const known = [...Object.keys(errslot[entry] ?? {}), ...(NOT_RESULTS[entry]?.split(' ') ?? [])];
    expect(Object.keys(await import(entry)).sort()).toEqual(known.sort());
  });

  it('include every step of a chain', () => {
    const { members } = errslot['errslot/chain'].chain.returns;
    const real = chain([null, 'value']);
    const methods = [real, Object.getPrototypeOf(real)]
      .filter((each) => each !== Object.prototype)
      .flatMap(Object.getOwnPropertyNames);
    const steps = methods.filter((name) => name !== 'constructor' && typeof real[name] === 'function');
    expect(steps.sort()).toEqual([...Object.keys(members), 'withDefault', 'match'].sort());
    expectShape(real.result(), members.result.returns.of.shape, false);
  });
});

describe('the rules, on code that uses errslot', () => {
  const rulesReporting = (body) =>
    lint(`import { collect, ignoreErrors, retry, reviveResult, safeAwait, safeSync, serializeResult } from 'errslot';
      import { chain } from 'errslot/chain';
      export async function run(id, ids) { ${body} }`).map(({ ruleId }) => ruleId);

  it.each([
    ['collect(ids, load);', 'no-unawaited-result'],
    ['await retry(load);', 'no-ignored-error'],
    ['const [, parsed] = safeSync(() => parse(id)); return parsed;', 'no-ignored-error'],
    ['const [, user] = reviveResult(await load(id)); return user;', 'no-ignored-error'],
  ])('report %s', (body, rule) => {
    expect(rulesReporting(body)).toEqual([`errslot/${rule}`]);
  });

  it.each([
    'return serializeResult(await safeAwait(load(id)));',
    'return collect(ids, (each, { signal }) => retry(() => safeAwait(load(each)), { signal }));',
    'ignoreErrors(load(id)); await ignoreErrors(() => load(id));',
    'await ignoreErrors(retry(load)); await ignoreErrors(() => retry(load));',
    'try { return await chain(safeAwait(load(id)), { catch: false }).map(parse).result(); } catch (bug) { report(bug); }',
  ])('accept %s', (body) => {
    expect(rulesReporting(body)).toEqual([]);
  });
});
