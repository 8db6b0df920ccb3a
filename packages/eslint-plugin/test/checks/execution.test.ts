// Random functions over two results are linted, and then run with each call failing in turn.
import { safeCall } from 'errslot';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lint } from '../lint.js';

const RULES = { 'errslot/no-unchecked-value': 'error' };
const COINS = 3;

/** Ways to take a result apart, each with its spelling of the error and the value. */
const FORMS = {
  pattern: (n) => ({ error: `err${n}`, value: `row${n}`, take: `const [err${n}, row${n}] = safeCall(calls[${n}]);` }),
  whole: (n) => ({ error: `got${n}[0]`, value: `got${n}[1]`, take: `const got${n} = safeCall(calls[${n}]);` }),
  retried: (n) => ({
    error: `err${n}`,
    value: `row${n}`,
    take: `let err${n}, row${n}, left${n} = 2; do { [err${n}, row${n}] = safeCall(calls[${n}]); if (!err${n}) break; } while (--left${n});`,
  }),
};

/** All of these are within the rule's limits: no guard calls an unknown function, or sets a flag. */
const SIMPLE = {
  use: ({ value }) => `${value}.id;`,
  destructure: ({ value }) => `{ const { id } = ${value}; }`,
  optionalUse: ({ value }) => `${value}?.id;`,
  leave: ({ error }) => `if (${error}) return;`,
  raise: ({ error }) => `if (${error} !== null) throw ${error};`,
  leaveWithoutValue: ({ value }) => `if (!${value}) return;`,
  leaveForOneKind: ({ error }) => `if (${error}?.code === 'GONE') return;`,
  log: ({ error }) => `if (${error}) console.error(${error});`,
  show: ({ error }) => `${error} && setProblem(${error}.message);`,
  leaveForEither: (one, other) => `if (${one.error} || ${other.error}) return;`,
  leaveForBoth: (one, other) => `if (${one.error} && ${other.error}) return;`,
  raiseIfStrict: ({ error }) => `if (${error} && coins[0]) throw ${error};`,
  leaveIfLenient: ({ error }) => `if (!coins[0] && ${error}) return;`,
};
const BRANCHES = {
  succeeded: ({ error }) => `!${error}`,
  failed: ({ error }) => error,
  hasValue: ({ value }) => value,
  coin: (_result, coin) => `coins[${coin}]`,
};

const which = fc.constantFrom(0, 1);
const simple = fc.tuple(fc.constantFrom('use', 'use', ...Object.keys(SIMPLE)), which);
const branch = fc.tuple(fc.constantFrom(...Object.keys(BRANCHES)), which, fc.array(simple, { maxLength: 2 }));
const program = fc.record({
  forms: fc.array(fc.constantFrom(...Object.keys(FORMS)), { minLength: 2, maxLength: 2 }),
  body: fc.array(fc.oneof(simple, simple, branch), { minLength: 1, maxLength: COINS + 2 }),
});

/** One statement a line, each with the call whose value it may dereference. */
function linesOf({ forms, body }) {
  const results = forms.map((form, n) => FORMS[form](n));
  let coins = 0;
  const write = ([kind, n, inner]) =>
    inner
      ? [{ text: `if (${BRANCHES[kind](results[n], coins++)}) {` }, ...inner.flatMap(write), { text: '}' }]
      : [{ text: SIMPLE[kind](results[n], results[1 - n]), call: n }];
  const lines = [...results.map(({ take }) => ({ text: take })), ...body.flatMap(write)];
  return coins <= COINS ? lines : undefined;
}

const failWith = (code) => () => {
  throw Object.assign(new Error('failed'), { code });
};
const OUTCOMES = [() => ({ id: 1 }), failWith('GONE'), failWith('OTHER')];

/** The lines on which some run throws a TypeError for one call's value. The other's uses are left out, lest they throw first. */
function crashesOf(lines, call) {
  const isOthersUse = (line) => line.call !== call && /\.id;|\{ id \}/.test(line.text);
  const source = lines.map((line, index) => (isOthersUse(line) ? '' : `at.line = ${index}; ${line.text}`)).join('\n');
  const run = new Function('safeCall', 'calls', 'coins', 'at', 'console', 'setProblem', source);
  const crashes = new Set();
  for (const calls of OUTCOMES.flatMap((first) => OUTCOMES.map((second) => [first, second]))) {
    for (let bits = 0; bits < 2 ** COINS; bits++) {
      const [at, coins] = [{}, Array.from({ length: COINS }, (_, coin) => bits & (1 << coin))];
      const [thrown] = safeCall(() => run(safeCall, calls, coins, at, { error() {} }, () => {}));
      if (thrown instanceof TypeError) crashes.add(at.line);
    }
  }
  return crashes;
}

it('reports only uses that can throw, and one for each value that can', () => {
  const seen = { reported: 0, safe: 0 };
  fc.assert(
    fc.property(program, (generated) => {
      const lines = linesOf(generated);
      fc.pre(lines !== undefined);
      const body = lines.map(({ text }) => text).join('\n');
      const code = `import { safeCall } from 'errslot'; export function run(calls, coins) {\n${body}\n}`;
      const reported = lint(code, { rules: RULES }).map(({ line }) => line - 2);
      const crashes = new Set([0, 1].flatMap((call) => [...crashesOf(lines, call)]));

      for (const line of reported) expect(crashes, `line ${line} cannot throw:\n${body}`).toContain(line);
      // Only the first use of each value is reported.
      const reportedCalls = reported.map((line) => lines[line].call);
      for (const line of crashes) expect(reportedCalls, `line ${line} throws:\n${body}`).toContain(lines[line].call);
      seen.reported += reported.length;
      if (crashes.size === 0 && body.includes('.id;')) seen.safe++;
    }),
    { seed: 11, numRuns: Number(process.env.FLOW_RUNS ?? 300) },
  );
  expect(Math.min(seen.reported, seen.safe)).toBeGreaterThan(30);
});
