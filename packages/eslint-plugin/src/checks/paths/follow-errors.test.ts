import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { inFunction, lint } from '../../../test/lint.js';
import { MAX_DEPTH } from '../../flow/limits.js';

const times = (count, line) => Array.from({ length: count }, (_, index) => line(index)).join('\n');
const ids = (body) => lint(inFunction(body)).map(({ messageId }) => messageId);
const CALL = 'await safeAwait(go())';

describe('large functions', () => {
  it('follows an error through 40 branches in a row', () => {
    const branches = times(40, (n) => `if (flag.a${n}) one(); else other();`);
    expect(ids(`const [err] = ${CALL};\n${branches}\nreturn err;`)).toEqual([]);
    expect(ids(`const [err] = ${CALL};\n${branches}\nif (id) return err;`)).toEqual(['somePath']);
  });

  it('finds the one fault among 2,000 results in a loop and a try', () => {
    const results = times(
      2000,
      (n) => `const [e${n}, v${n}] = ${CALL}; if (e${n === 1234 ? 0 : n}) continue; use(v${n}?.a);`,
    );
    expect(ids(`for (;;) try {\n${results}\n} catch { stop(); }`)).toEqual(['neverRead']);
  });

  it('stays right where more calls fill a variable than it remembers', () => {
    const arms = `let err, row; switch (id) {\n${times(50, (n) => `case ${n}: [err, row] = ${CALL}; break;`)}\n}`;
    expect(ids(`${arms} if (err) return; return row.a;`)).toEqual([]);
    expect(ids(`${arms} if (row) return row.a; return err;`)).toEqual([]);
    expect(ids(`${arms} if (err) console.log(err); return row.a;`)).toEqual(['dereferenced']);
    expect(ids(arms)).toHaveLength(50);
  });

  it('skips a function that is nested too deeply, says so once, and checks the others', () => {
    const chain = times(MAX_DEPTH, (n) => `if (id === ${n}) go(); else`);
    expect(
      ids(`const [a] = ${CALL}, [b] = ${CALL};\n${chain} stop();\nreturn async () => { const [c] = ${CALL}; };`),
    ).toEqual(['tooComplex', 'neverRead']);
  });

  it('skips a function whose finally blocks multiply past the size limit', () => {
    expect(
      ids(`const [err] = ${CALL};${'try { if (id) return; go(); } finally {'.repeat(11)}${'}'.repeat(11)}`),
    ).toEqual(['tooComplex']);
  });

  it('gives up on a source that is too many steps away, without overflowing the stack', () => {
    const helpers = times(5000, (n) => `function f${n}() { return f${n + 1}(); }`);
    expect(ids(`await f0();\n${helpers}\nfunction f5000() { return safeAwait(go()); }\nawait f4990();`)).toEqual([
      'dropped',
    ]);
  });
});

/**
 * Random programs over one `err` and one `row`, each written twice: plainly for the linter, and with probes. Running
 * the second down every path shows whether each report is true.
 */
describe('against execution', () => {
  const simple = fc.constantFrom('call', 'call', 'call', 'log', 'use', 'use', 'return', 'break', 'continue', 'throw');
  const { block } = fc.letrec((tie) => ({
    block: fc.array(tie('statement'), { maxLength: 3 }),
    statement: fc.oneof(
      { maxDepth: 2 },
      simple,
      fc.tuple(
        fc.constantFrom('err', '!err', 'coin', 'coin && err', 'err || coin', 'loop', 'finally', 'catch'),
        tie('block'),
        tie('block'),
      ),
    ),
  }));

  /** Each simple statement as the linter sees it, and as it is run. `p.risk()` stands where an operation could throw. */
  const SIMPLE = {
    call: (line) => ['[err, row] = safeCall(go);', `p.risk(); [err, row] = p.call(${line});`],
    log: () => ['console.log(err);', 'p.risk(); p.read(err); p.risk();'],
    use: (line) => ['row.a;', `p.use(row, ${line}); p.risk();`],
    throw: () => ['throw 0;', 'p.fail();'],
  };

  function write(statements, lines = [], inLoop = false) {
    const add = (text) =>
      lines.push([
        text.replace('coin', `c${lines.length}`).replace('risk;', ''),
        text.replace(/err|coin|risk/g, (word) => (word === 'err' ? 'p.read(err)' : `p.${word}()`)),
      ]);
    for (const statement of statements) {
      if (typeof statement === 'string' && statement in SIMPLE) lines.push(SIMPLE[statement](lines.length));
      else if (typeof statement === 'string') add(inLoop ? `${statement};` : 'return;');
      else {
        const [kind, first, second] = statement;
        const isTry = kind === 'finally' || kind === 'catch';
        add(isTry ? 'try { risk;' : kind === 'loop' ? 'while (coin) {' : `if (${kind}) {`);
        write(first, lines, inLoop || kind === 'loop');
        add(isTry ? `} ${kind} {` : kind === 'loop' ? '} {' : '} else {');
        write(second, lines, inLoop);
        add('}');
      }
    }
    return lines;
  }

  /** Whether some run leaves the error of the call on `line` unread, or reaches the use on it with no value. */
  function happens(source, line) {
    const program = new Function('p', `let err, row = {};\n${source}`);
    // Breadth first over the places where a run answers yes, so that short explanations come first.
    const runs = [[]];
    for (const yeses of runs) {
      let [asked, unread, found] = [0, undefined, false];
      const coin = () => yeses.includes(asked++);
      const fail = () => {
        unread = undefined;
        throw 0;
      };
      const probes = {
        coin,
        fail,
        risk: () => coin() && fail(),
        read: (err) => ((unread = undefined), err),
        use: (row, at) => (found ||= !row && at === line),
        call: (at) => ((found ||= unread === line), (unread = at), coin() ? [new Error(), undefined] : [null, {}]),
      };
      try {
        program(probes);
      } catch (thrown) {
        if (thrown !== 0) throw thrown;
      }
      if (found || unread === line) return true;
      for (let next = (yeses.at(-1) ?? -1) + 1; next < asked && yeses.length < 8; next++) runs.push([...yeses, next]);
    }
    return false;
  }

  it('reports only what some run really does', () => {
    const confirmed = { 'errslot/no-ignored-error': 0, 'errslot/no-unchecked-value': 0 };
    fc.assert(
      fc.property(block, block, (first, second) => {
        const lines = write(['call', ...first, ...second]);
        fc.pre(lines.length < 20);
        const [plain, probed] = [0, 1].map((version) => lines.map((line) => line[version]).join('\n'));
        for (const ruleId of Object.keys(confirmed)) {
          for (const { line } of lint(inFunction(`let err, row;\n${plain}`), { rules: { [ruleId]: 'error' } })) {
            expect(happens(probed, line - 4), `${ruleId}, line ${line - 4} of\n${plain}`).toBe(true);
            confirmed[ruleId]++;
          }
        }
      }),
      { seed: 7, numRuns: Number(process.env.FLOW_RUNS ?? 300) },
    );
    expect(Math.min(...Object.values(confirmed))).toBeGreaterThan(20);
  });
});
