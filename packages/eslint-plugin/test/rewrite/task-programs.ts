import type { Decisions } from './decisions.js';

/**
 * Small programs with one `try`, many to a module so that they are linted and compiled in bulk. What stands between
 * « and » is TypeScript, and is left out of JavaScript.
 */
export const HEADER = `import { ignoreErrors, safeAwait, thrownValue } from 'errslot';
«import type { Box, Shape, Tools, User } from './api';
import { load as connect, request as open } from './api';
enum Mode { Off, On }
type Outcome = User | string | number | boolean | null | undefined;
»function known(tools«: Tools»)«: Promise<User>» { return tools.op('known'); }
async function eager(tools«: Tools», text«: string») { return tools.op(text); }
function idOf({ id }«: User») { return id.trim(); }
function leave()«: never» { throw new RangeError('left'); }
`;

/** A variable above the `try`: how it is declared, what else it may be given, and how it is read. */
const TARGETS = [
  { declared: 'let got;', values: ['reply.id', 'later(reply)'], reads: ['got', '!got'] },
  { declared: 'let got;', values: ['reply.name'], reads: ['got'] },
  { declared: 'let got«: User»;', values: ['reply', 'sync(reply)'], reads: ['got?.id', 'takeUser(got)'] },
  { declared: 'let got«: User | null» = null;', values: ['reply', 'sync(reply)'], reads: ['got?.id', 'got'] },
  {
    declared: 'let got«: User | undefined»;',
    values: ['reply', '{ id: reply.id }'],
    reads: ['got?.id', 'takeUser(got)'],
  },
  { declared: 'let got«: unknown»;', values: ['reply.id', 'later(reply)'], reads: ['got'] },
  { declared: 'let got = box.user;', values: ['reply'], reads: ['got?.id', 'takeUser(got)'] },
  { declared: 'let other = 1, got«: User»;', values: ['reply'], reads: ['other', 'takeUser(got)'] },
];

/** A test above the `try`, and a string that compiles only behind it. */
const GUARDS: [test: string, text: string][] = [
  ['', "'a'"],
  ['', "'b'"],
  ['', 'box.id'],
  ["if (!box.name) return 'unnamed';", 'box.name'],
  ["if (!box.user) return 'nobody';", 'box.user.id'],
  ["const { name } = box; if (!name) return 'unnamed';", 'name'],
  ["let { name } = box; if (!name) return 'unnamed';", 'name'],
  ["const isSet = box.to !== undefined; if (!isSet) return 'unset';", 'box.to'],
  ["if (box.shape.kind === 'square') return 'square';", 'String(box.shape.radius)'],
];

const RETURNED = ['true', 'false', 'null', "'text'", 'undefined'];

/** Writes `export function program7() { … }`, which gives a task, and a way to read what all its calls share. */
export class TaskWriter {
  readonly #decide: Decisions;
  readonly #target: (typeof TARGETS)[number] | undefined;
  readonly #guard: (typeof GUARDS)[number];
  readonly #isInLoop: boolean;
  readonly #hasSharing: boolean;
  readonly #hasMode: boolean;

  constructor(decide: Decisions, isTyped: boolean) {
    this.#decide = decide;
    this.#target = decide.below(2) ? decide.pick(TARGETS) : undefined;
    this.#guard = decide.pick(GUARDS);
    this.#isInLoop = decide.below(6) === 5;
    this.#hasSharing = decide.below(3) === 2;
    this.#hasMode = isTyped && decide.below(10) === 9;
  }

  program(name: string): string {
    const decide = this.#decide;
    const tools = '{ op, request, sync, later, log, setName, takeUser, flag, box }';
    const attempt = this.#try();
    const body = [
      `const ${tools} = tools;`,
      this.#guard[0],
      this.#hasMode ? 'let mode: Mode = Mode.Off;' : '',
      this.#target?.declared ?? '',
      this.#isInLoop ? `for (const turn of [1, 2]) {\n${attempt}\n}` : attempt,
      ...this.#some(2, () => this.#elsewhere()),
      this.#hasMode ? 'const on: Mode.On = mode;' : '',
      `return ${decide.pick(this.#target?.reads ?? RETURNED)};`,
    ];
    const head = decide.pick([
      'const task = async (tools«: Tools») =>',
      'const task = async (tools«: Tools»)«: Promise<Outcome>» =>',
      'const task«: (tools: Tools) => Promise<Outcome>» = async (tools) =>',
      'async function task(tools«: Tools»)',
    ]);
    const shared = 'let total = 0, sent = false;';
    return `export function ${name}() {\n${shared}\n${head} {\n${body.filter(Boolean).join('\n')}\n};\nreturn { task, shared: () => [total, sent] };\n}\n`;
  }

  /** A top-level `let` that is exported, in TypeScript. It is compiled, but not run. */
  exported(name: string): string {
    const decide = this.#decide;
    const declared = decide.pick([`let ${name}: User;`, `export let ${name}: User;`, `let ${name}: User | undefined;`]);
    const value = decide.pick(['await connect()', "await open('/')", '(await connect()) as User']);
    const reader = decide.pick([
      `export function ${name}Id() { return ${name}!.id; }`,
      `${name}.id;`,
      `export const ${name}Id = () => ${name}.id;`,
    ]);
    const exports = declared.startsWith('export') || decide.below(3) === 0 ? '' : `export { ${name} };\n`;
    return `${declared}\ntry {\n${name} = ${value};\n} catch (e) {\nthrow new Error('none', { cause: e });\n}\n${reader}\n${exports}`;
  }

  #some(limit: number, write: () => string): string[] {
    return Array.from({ length: this.#decide.below(limit + 1) }, write);
  }

  #awaited(): string {
    const text = this.#guard[1];
    return `await ${this.#decide.pick([`op(${text})`, `op(${text})`, `request(${text})`, 'known(tools)', `eager(tools, ${text})`])}`;
  }

  #sharing(): string[] {
    return this.#hasSharing ? ['total = total + 1;', "if (!sent) log('first');", 'sent = true;', 'log(total);'] : [];
  }

  #exit(...values: string[]): string {
    const jumps = this.#isInLoop ? ['break;', 'continue;'] : [];
    return this.#decide.pick([...[...RETURNED, ...values, ...values].map((value) => `return ${value};`), ...jumps]);
  }

  #elsewhere(): string {
    const reads = this.#target?.reads.map((read) => `log(${read});`) ?? [];
    return this.#decide.pick(["log('then');", "setName('idle');", ...reads, ...reads, ...this.#sharing()]);
  }

  #block(): string[] {
    const decide = this.#decide;
    const awaited = this.#awaited();
    const target = this.#target;
    const before =
      decide.below(4) === 3
        ? [
            decide.pick([
              "setName('busy');",
              'const value = flag;',
              'sync(box);',
              "if (flag) return 'early';",
              ...this.#sharing(),
            ]),
          ]
        : [];
    const pause = decide.pick([
      `${awaited};`,
      `const reply = ${awaited};`,
      `const reply«: User» = ${awaited};`,
      ...(target
        ? [
            `got = ${awaited};`,
            `got = ${awaited};`,
            `const reply = ${awaited};`,
            `const reply = ${awaited};`,
            `got = (${awaited})« as User»;`,
          ]
        : [`return ${awaited};`, `const { id } = ${awaited};`, `setName((${awaited}).id);`, `takeUser(${awaited});`]),
    ]);
    if (pause.startsWith('return')) return [...before, pause];

    const hasReply = pause.startsWith('const reply');
    const uses = hasReply
      ? ['setName(reply.id);', 'setName(idOf(reply));', "if (reply.name) log('named');", 'sync(reply);']
      : ['sync(box);'];
    const rare = [
      'leave();',
      `${this.#awaited()};`,
      "if (flag) throw new RangeError('refused');",
      'const { to } = box; setName(to«!»);',
    ];
    const after = this.#some(2, () =>
      decide.below(8) === 7
        ? `{ ${decide.pick(rare)} }`
        : decide.pick([...uses, this.#elsewhere(), ...this.#sharing()]),
    );
    if (hasReply && this.#hasSharing && decide.below(2)) after.push('total = total + reply.id.length;');
    if (hasReply && target) after.push(`got = ${decide.pick(target.values)};`);
    if (this.#hasMode) after.push('mode = Mode.On;');
    if (decide.below(3) === 2) after.push(this.#exit(...(hasReply ? ['reply', 'reply.id', 'later(reply)'] : [])));
    return [...before, pause, ...after];
  }

  #try(): string {
    const decide = this.#decide;
    const block = this.#block();
    const name = decide.pick(['', 'e', 'err', 'error', 'value']);
    const uses = [
      'log(%);',
      'log({ % });',
      "setName(% instanceof Error ? %.message : 'failed');",
      'if (% instanceof RangeError) log(%.message);',
      'if (!(% instanceof Error)) throw %;',
      "if (typeof % === 'string') setName(%);",
      'log((%« as { status?: number } | undefined»)?.status);',
      'log((%« as Error»)?.name);',
    ];
    const handler = this.#some(2, () =>
      name && decide.below(3) ? decide.pick(uses).replaceAll('%', name) : this.#elsewhere(),
    );
    if (decide.below(2)) handler.push(name && decide.below(4) === 3 ? `throw ${name};` : this.#exit());
    if (name && decide.below(8) === 7) handler.unshift(`const cause = ${name}« as Error»;`, 'log(cause?.name);');
    if (decide.below(8) === 7) handler.unshift('// Expected.');

    const parameter = name && `(${name}«${decide.pick(['', '', ': unknown', ': any'])}») `;
    const cleanUp = decide.below(5) === 4 ? ` finally {\n${this.#elsewhere()}\n}` : '';
    return `try {\n${block.join('\n')}\n} catch ${parameter}{\n${handler.map((line) => `${line}\n`).join('')}}${cleanUp}`;
  }
}

export function inDialect(code: string, isTyped: boolean): string {
  return code.replace(/«([^»]*)»/g, isTyped ? '$1' : '');
}
