import { expect } from 'vitest';
import { expectShape, isThenable } from './match-shape.js';

export const later = (work) => Promise.resolve().then(work);

/** The ways to hand `work` to a wrapper, by what its row says that it guards. */
const CALLS = {
  promise: [(wrap, work) => wrap(later(work))],
  function: [(wrap, work) => wrap(work)],
  either: [(wrap, work) => wrap(work), (wrap, work) => wrap(later(work))],
};

/** Checks an export against its row. For one that is no wrapper, `probe(real, work)` hands it the work. */
export async function expectExport(row, real, probe?) {
  if (row.kind === 'object') return expectValue(row, real);
  for (const call of CALLS[row.guards] ?? [probe]) {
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
  for (const [name, member] of Object.entries(row.members)) await expectExport(member, real[name]);
}
