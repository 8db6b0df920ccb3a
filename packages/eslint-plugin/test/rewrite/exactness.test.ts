import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { firstDifference } from './execute.js';
import { applied, fix, lint, MIGRATE, RULE } from './lint.js';
import { programs } from './nested-programs.js';

const SEED = Number(process.env.ERRSLOT_SEED ?? 2026);
const RUNS = Number(process.env.ERRSLOT_PROGRAMS ?? 200);
const SETUP = { ...MIGRATE, file: 'subject.cjs' };

const commentsIn = (code: string): string[] => (code.match(/\/\/.*/g) ?? []).sort();

describe('generated programs with nested blocks', () => {
  it('do the same after the fix as before it', { timeout: 0 }, async () => {
    const counts = { programsChanged: 0, blocks: 0, blocksRewritten: 0 };
    const property = fc.asyncProperty(programs, async (program) => {
      const reports = lint(program, SETUP);
      const { output, messages } = fix(program, SETUP);
      counts.programsChanged += Number(output !== program);
      counts.blocks += reports.length;
      counts.blocksRewritten += reports.length - messages.length;

      expect(await firstDifference(program, output)).toBeUndefined();
      expect(commentsIn(output)).toEqual(commentsIn(program));
      expect(
        messages.filter((message) => message.fix || message.ruleId !== RULE),
        output,
      ).toEqual([]);
      for (const suggestion of reports.flatMap(({ suggestions = [] }) => suggestions)) {
        const suggested = applied(program, suggestion.fix);
        expect(lint(suggested, SETUP).length, suggested).toBeLessThan(reports.length);
        expect(commentsIn(suggested)).toEqual(commentsIn(program));
      }
    });
    await fc.assert(property, { seed: SEED, numRuns: RUNS });

    if (process.env.ERRSLOT_PROGRAMS) console.log({ programs: RUNS, ...counts });
    expect(counts.blocksRewritten / counts.blocks).toBeGreaterThan(0.5);
  });
});

describe('the generator notices a missing safety check', () => {
  const ANALYSIS = '../../src/rewrite/plan';
  const sabotage: [check: string, module: string, replacement: object][] = [
    ['a returned promise is not awaited', 'thenable', { isNeverThenable: () => true }],
    ['the block always awaits', 'endings', { endingsWithoutPause: () => new Set() }],
    ['no hoisted name is seen outside', 'scoping', { leaksName: () => false }],
    ['an assignment cannot throw', 'variable-facts', { isAssignableAt: () => true }],
  ];
  afterEach(() => sabotage.forEach(([, module]) => vi.doUnmock(`${ANALYSIS}/${module}.js`)));

  it.each(sabotage)('that %s', async (_check, module, replacement) => {
    vi.resetModules();
    vi.doMock(`${ANALYSIS}/${module}.js`, async (original) => ({ ...(await original<object>()), ...replacement }));
    const sabotaged = await import('./lint.js');

    const property = fc.asyncProperty(programs, async (program) => {
      return (await firstDifference(program, sabotaged.fix(program, SETUP).output)) === undefined;
    });
    const { failed, errorInstance } = await fc.check(property, { seed: SEED, numRuns: 400, endOnFailure: true });
    expect(failed).toBe(true);
    expect(String(errorInstance)).toContain('returning false');
  });
});
