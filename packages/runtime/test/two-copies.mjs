// Run by package.test.ts in a project that has the packed package installed.
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';

const ENTRIES = ['errslot', 'errslot/chain', 'errslot/match', 'errslot/codes'];
const globalsBefore = Reflect.ownKeys(globalThis);
const esm = Object.assign({}, ...(await Promise.all(ENTRIES.map((entry) => import(entry)))));
const cjs = Object.assign({}, ...ENTRIES.map((entry) => createRequire(import.meta.url)(entry)));

assert.deepEqual(Reflect.ownKeys(globalThis), globalsBefore);
assert.deepEqual(Object.keys(cjs).sort(), Object.keys(esm).sort());
assert.notEqual(esm.Failure, cjs.Failure);

let pairs = 0;
for (const maker of [esm, cjs]) {
  for (const reader of [esm, cjs]) {
    const raw = { status: 500 };
    const reject = () => Promise.reject(raw);
    for (const [err] of [await maker.safeAwait(reject), await maker.chain(maker.Ok()).map(reject).result()]) {
      assert.ok(err instanceof reader.NonError);
      assert.equal(reader.thrownValue(err), raw);
      assert.equal(reader.thrownValue((await reader.safeAwait(Promise.reject(err)))[0]), err);
    }

    const failure = new maker.Failure(...maker.errorLookup(2));
    assert.ok(failure instanceof reader.Failure && reader.isFailure(failure, 'ENOENT'));
    assert.equal(reader.expectErrors(maker.Err(failure), reader.Failure)[0], failure);
    assert.deepEqual([maker.Failure.name, maker.NonError.name], ['Failure', 'NonError']);

    assert.ok(reader.isFailure(reader.reviveResult(reader.serializeResult(maker.Err(failure)))[0], 'ENOENT'));

    const nested = reader.chain(reader.Ok()).andThen(() => maker.chain(maker.Ok([1])));
    assert.ok(reader.match(nested.result(), { type: 'Ok', pattern: maker.some(1), handler: () => true }));
    pairs++;
  }
}
console.log(`checked ${pairs} pairs`);
