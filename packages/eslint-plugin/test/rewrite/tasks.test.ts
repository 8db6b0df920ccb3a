import { afterEach, describe, expect, it, vi } from 'vitest';
import { ADOPT, MIGRATE } from './lint.js';
import { checkBatch } from './task-batch.js';

const SEED = Number(process.env.ERRSLOT_SEED ?? 2026);
const PROGRAMS = Number(process.env.ERRSLOT_PROGRAMS ?? 500);
const SIZE = 100;

describe('generated tasks compile, and do the same alone and side by side', () => {
  // A TypeScript program costs five times as much, for it is linted twice and compiled three times.
  it.each([
    ['migrate, JavaScript', MIGRATE, false, 0.4],
    ['adopt, JavaScript', ADOPT, false, 0.4],
    ['migrate, TypeScript', MIGRATE, true, 0.1],
    ['adopt, TypeScript', ADOPT, true, 0.1],
  ])('%s', { timeout: 0 }, async (name, preset, isTyped, share) => {
    const total = { fixes: 0, changed: 0, compiled: 0, together: 0 };
    // Each of the four has its own programs.
    const first = SEED * 1e5 + Number(isTyped) * 5e4 + Number(preset === ADOPT) * 25e3;
    for (let batch = 0; batch < (PROGRAMS * share) / SIZE; batch++) {
      const { faults, counts } = await checkBatch({ seed: first + batch, size: SIZE, isTyped, preset });
      expect(faults.slice(0, 3).join('\n')).toBe('');
      for (const key of Object.keys(total) as (keyof typeof total)[]) total[key] += counts[key];
    }
    if (process.env.ERRSLOT_PROGRAMS) console.log(name, total);
    expect(total.changed / total.fixes).toBeGreaterThan(0.15);
    if (isTyped) expect(total.compiled / total.changed).toBeGreaterThan(0.5);
  });
});

describe('generated tasks show up a mend that is taken out', () => {
  const PLAN = '../../src/rewrite/plan';
  afterEach(() => ['merged-declaration', 'races'].forEach((module) => vi.doUnmock(`${PLAN}/${module}.js`)));

  async function firstFault(module: string, replace: (original: never) => object, isTyped: boolean) {
    vi.resetModules();
    vi.doMock(`${PLAN}/${module}.js`, async (load) => {
      const original = await load<never>();
      return { ...(original as object), ...replace(original) };
    });
    const sabotaged = await import('./task-batch.js');
    for (let seed = 0; seed < 10; seed++) {
      const { faults } = await sabotaged.checkBatch({ seed, size: SIZE, isTyped, preset: MIGRATE });
      if (faults.length > 0) return faults[0];
    }
  }

  it('the one that opens the box', async () => {
    const ignoreBox = ({ fitsSlot }) => ({
      fitsSlot: (variable, plan) => fitsSlot(variable, { ...plan, boxed: false }),
    });
    expect(await firstFault('merged-declaration', ignoreBox, true)).toMatch(/const \[\w+, got\][^]*return \{ value:/);
  });

  it('the one that keeps a read with its write', async () => {
    expect(await firstFault('races', () => ({ opensRace: () => false }), false)).toContain('no order of two calls');
  });
});
