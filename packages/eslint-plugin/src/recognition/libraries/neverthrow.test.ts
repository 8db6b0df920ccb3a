import * as library from 'neverthrow';
import { expect, it } from 'vitest';
import { tryLibrary } from '../../../test/try-library.js';
import { neverthrow } from './neverthrow.js';

const { givesResult, throwsInstead, tellsInstead } = tryLibrary(
  { neverthrow: library },
  `const n = require('neverthrow');
  const work = () => { if (fails) throw new Error('no'); return 1; };
  const now = n.fromThrowable(work, String)(), later = n.fromPromise((async () => work())(), String)`,
);

givesResult("fails ? n.err('no') : n.ok(1)");
givesResult("fails ? n.errAsync('no') : n.okAsync(1)");
givesResult('n.Result.fromThrowable(work, String)()');
givesResult('n.fromAsyncThrowable(async () => work(), String)()');
givesResult('n.ResultAsync.fromThrowable(async () => work(), String)()');
givesResult('n.ResultAsync.fromPromise((async () => work())(), String)');
givesResult('n.safeTry(function* () { return n.ok(yield* now); })');
for (const all of ['combine', 'combineWithAllErrors']) {
  givesResult(`n.Result.${all}([now])`);
  givesResult(`n.ResultAsync.${all}([later])`);
}
for (const step of ['asyncMap', 'asyncAndThen', 'asyncAndThrough']) givesResult(`now.${step}(() => n.okAsync(2))`);
for (const start of ['now', 'later']) {
  for (const step of ['map', 'andThen', 'andTee', 'andThrough']) givesResult(`${start}.${step}(() => n.ok(2))`);
  for (const step of ['mapErr', 'orTee']) tellsInstead(`${start}.${step}(heard).map(String)`);
  tellsInstead(`${start}.orElse((error) => n.ok(heard(error)))`);
  tellsInstead(`${start}.match(String, heard)`);
}
throwsInstead('now._unsafeUnwrap()');

it('knows every method of a result', () => {
  const methods = Object.getOwnPropertyNames(library.Ok.prototype).filter((name) => name !== 'constructor');
  expect(new Set(neverthrow.neverthrow.ok.returns.shape.otherKeys)).toEqual(new Set(methods));
});
