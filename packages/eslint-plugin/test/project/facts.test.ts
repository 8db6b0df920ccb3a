import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { resultsIn } from '../../src/model/abstract-values.js';
import { recognizerOf } from '../../src/recognition/recognizer.js';
import { ScratchProject } from './scratch-project.js';

/** What `read` finds about a call of `work`, which another file declares. */
function ask(source, read) {
  const project = new ScratchProject({ 'work.ts': source, 'stop.js': 'export const stop = () => process.exit(1);' });
  let answer;
  const probe = { create: (context) => ({ CallExpression: (call) => (answer = read(recognizerOf(context), call)) }) };
  const config = { plugins: { test: { rules: { probe } } }, rules: { 'test/probe': 'error' } };
  project.linter.verify("import { work } from './work.js'; work();", config, join(project.folder, 'main.js'));
  return answer;
}

const NEXT = "import { redirect } from 'next/navigation';";

describe('the facts of an imported function', () => {
  it.each([
    ['isAsync', true, 'export const work = async () => {};'],
    ['isAsync', false, 'export async function* work() {}'],
    ['isNotGeneric', true, 'export function work(id: string) {}'],
    ['isNotGeneric', false, 'export function work<T>(id: T) {}'],
    ['isNotGeneric', false, 'export function work(): void; export function work(id?: string) {}'],
    ['returnsPlainValue', true, 'export const work = () => [1];'],
    ['returnsPlainValue', false, 'export const work = () => load();'],
    ['neverReturns', true, 'export function work(): never { return die(); }'],
    ['neverReturns', true, "import { stop } from './stop.js'; export function work() { log(); stop(); }"],
    ['neverReturns', false, 'export function work(id) { if (id) return; throw new Error(); }'],
    ['neverReturns', false, 'async function die() { throw new Error(); } export function work() { die(); }'],
    ['alwaysReturns', true, 'export function work(err) { console.error(describe(err)); }'],
    ['alwaysReturns', false, 'export function work(err) { bail(err); }'],
    ['alwaysReturns', false, "import { stop } from './stop.js'; export function work(err) { if (err) stop(); }"],
    [
      'throwsRedirect',
      'Next.js',
      `${NEXT} const leave = () => redirect('/'); export function work(id) { if (!id) leave(); }`,
    ],
    ['throwsRedirect', undefined, `${NEXT} export function work() { try { redirect('/'); } catch {} }`],
  ])('%s is %s for %s', (name, expected, source) => {
    expect(ask(source, (recognizer, call) => recognizer.factsOf(call.callee)[name])).toBe(expected);
  });
});

describe('the result of an imported function', () => {
  const resultOf = (body) =>
    ask(`export async function work(id) { ${body} }`, (recognizer, call) => resultsIn(recognizer.evaluate(call))[0]);
  const LOGGED = 'try { return [null, await load()]; } catch (err) { console.error(err); return [err]; }';

  it('names its file', () => expect(resultOf(LOGGED).definedIn).toMatch(/work\.ts$/));

  it.each([
    [true, LOGGED],
    [
      true,
      "try { return { data: await load() }; } catch (error) { emit({ step: 'failed', error }); return { error }; }",
    ],
    [false, "try { return { data: await load() }; } catch (error) { emit({ step: 'over' }); return { error }; }"],
    [false, 'for (const each of id) if (!each) console.error(each); return id ? [null, id] : [new Error()];'],
    [true, 'try { return [null, await load()]; } catch (err) { if (isRare(err)) reportError(err); return [err]; }'],
    [
      false,
      'try { return [null, await load()]; } catch (err) { if (id) { console.error(err); return [err]; } return [err]; }',
    ],
    [false, `if (!id) return [new Error()]; ${LOGGED}`],
    [false, "console.log('start'); try { return [null, await load()]; } catch (err) { return [err]; }"],
  ])('isAnnounced is %s for %s', (expected, body) => expect(resultOf(body).isAnnounced).toBe(expected));
});
