import type fc from 'fast-check';
import { Decisions, decisionLists } from './decisions.js';
import { asFile } from './execute.js';

/** The names that the rewrite itself would like to use, so that they collide. */
const NAMES = ['err', 'value', 'e', 'failure', 'outcome', 'opErr', 'newValue', 'safeAwait', 'thrownValue', 'user'];

const PRELUDE = [
  'let total = 0, index = 0;',
  'const fixed = 0, slots = [], nothing = null;',
  "const callback = () => log('called');",
  "const box = { set item(given) { sync('setter'); }, go(from) { log(this === box, from); return op('go'); } };",
  "async function task(given) { log('task', given); return await op('task'); }",
];

/** What may be written at one place in a program. */
interface Place {
  depth: number;
  readable: string[];
  assignable: string[];
  /** Names that the block has declared or already used. To declare one now would be an error, or reach back. */
  spent: Set<string>[];
  jumps: string[];
}

class Writer {
  #serial = 0;
  readonly #decide: Decisions;
  readonly #isGenerator: boolean;
  readonly #semicolon: string;

  constructor(decisions: number[]) {
    this.#decide = new Decisions(decisions);
    this.#isGenerator = this.#decide.below(8) === 7;
    this.#semicolon = this.#decide.below(3) === 2 ? '' : ';';
  }

  program(): string {
    const place: Place = { depth: 0, readable: ['total'], assignable: ['total'], spent: [new Set()], jumps: [] };
    const lines = [...PRELUDE, ...this.#statements(place, 2), this.#try(place), ...this.#statements(place, 3)];
    if (this.#decide.below(2))
      lines.push(this.#end(`log(total, index, slots, typeof hoisted, typeof helper, ${this.#read(place)})`));
    return asFile(lines.join('\n').replace(/^/gm, '    '), this.#isGenerator);
  }

  #oneOf(...writers: (() => string)[]): string {
    return this.#decide.pick(writers)();
  }

  #end(statement: string): string {
    return (this.#semicolon || !/^[[(]/.test(statement) ? statement : `;${statement}`) + this.#semicolon;
  }

  #use(names: string[], { spent }: Place): string {
    const name = this.#decide.pick(names.toReversed());
    for (const block of spent) block.add(name);
    return name;
  }

  #read(place: Place): string {
    return this.#use(place.readable, place);
  }

  /** Declares a name for the code that follows. */
  #declare(place: Place, isAssignable: boolean): string {
    const free = NAMES.filter((name) => !place.spent.at(-1)!.has(name));
    const name = free.length > 0 ? this.#decide.pick(free) : `local${this.#serial++}`;
    place.spent.at(-1)!.add(name);
    place.readable = [...place.readable, name];
    place.assignable = [...place.assignable.filter((each) => each !== name), ...(isAssignable ? [name] : [])];
    return name;
  }

  #call(name = 'op'): string {
    return `${name}('${this.#serial++}')`;
  }

  #awaited(place: Place): string {
    const plain = (): string => this.#call();
    return `await ${this.#oneOf(
      ...[plain, plain, plain, plain],
      () => `op(${this.#call('sync')})`,
      () => `op(await ${plain()})`,
      () => 'box.go(this.tag)',
      () => 'box.go(arguments.length)',
      () => `task(${this.#read(place)})`,
      () => `task(${this.#call('sync')})`,
      () => 'nothing?.()',
      () => 'callback',
      () => `op(\`one\n  two\`)`,
      () => `(log('comma'), ${plain()})`,
    )}`;
  }

  #value(place: Place): string {
    return this.#oneOf(
      () => this.#awaited(place),
      () => this.#awaited(place),
      () => this.#read(place),
      () => this.#read(place),
      () => 'true',
      () => `{ ${this.#read(place)} }`,
      () => this.#call(),
      () => this.#call('sync'),
      () => `op(${this.#awaited(place)})`,
      () => `[${this.#awaited(place)}]`,
      () => `flag && ${this.#awaited(place)}`,
    );
  }

  #awaitingStatement(place: Place): string {
    const awaited = this.#awaited(place);
    const statement = this.#oneOf(
      () => awaited,
      () => `${this.#use(place.assignable, place)} = ${awaited}`,
      () => `const ${this.#declare(place, false)} = ${awaited}`,
      () => `return ${awaited}`,
      () =>
        this.#oneOf(
          () => `let ${this.#declare(place, true)} = ${awaited}`,
          () => `var hoisted = ${awaited}`,
          () => `total += ${awaited}`,
          () => `slots[index++] = ${awaited}`,
          () => `box.item = ${awaited}`,
          () => `fixed = ${awaited}`,
          () => `({ a: { b: total } } = ${awaited})`,
          () => `log(nothing?.go(${awaited}))`,
        ),
    );
    return this.#end(statement);
  }

  #simpleStatement(place: Place): string {
    const statement = this.#oneOf(
      () => `log(${this.#read(place)})`,
      () => this.#call('sync'),
      () => `${this.#use(place.assignable, place)} = ${this.#value(place)}`,
      () => `return ${this.#value(place)}`,
      () => this.#decide.pick([...place.jumps, 'log(0)']),
      () =>
        this.#oneOf(
          () => `let ${this.#declare(place, true)}`,
          () => `throw ${this.#read(place)}`,
          () => 'return',
          () => `var hoisted = ${this.#call('sync')}`,
          () => 'function helper() {}',
          () => `[total] = [${this.#read(place)}]`,
          () => (this.#isGenerator ? `yield ${this.#read(place)}` : 'log(1)'),
        ),
    );
    return this.#end(statement);
  }

  #statements(place: Place, limit: number): string[] {
    return Array.from({ length: this.#decide.below(limit) }, () => {
      const kind = this.#decide.below(place.depth < 3 ? 8 : 5);
      if (kind < 3) return this.#commented(this.#simpleStatement(place));
      if (kind < 5) return this.#commented(this.#awaitingStatement(place));
      return kind < 6 ? this.#try(place) : this.#compound(place);
    });
  }

  #commented(statement: string): string {
    const comment = `note ${this.#serial++}.`;
    return [statement, statement, statement, `// ${comment}\n${statement}`, `${statement} // ${comment}`][
      this.#decide.below(5)
    ]!;
  }

  #inside(place: Place, ...jumps: string[]): Place {
    return { ...place, depth: place.depth + 1, spent: [...place.spent, new Set()], jumps: [...place.jumps, ...jumps] };
  }

  #braces(lines: string[]): string {
    return `{\n${lines.map((line) => `${line.replace(/^/gm, '  ')}\n`).join('')}}`;
  }

  /** The body of an `if`, a loop or a label: a block, or a bare `try`. */
  #body(place: Place): string {
    if (this.#decide.below(4) === 3) return this.#try(place, false);
    return this.#braces([
      ...this.#statements(place, 2),
      ...(this.#decide.below(2) ? [this.#try(place)] : []),
      ...this.#statements(place, 2),
    ]);
  }

  #compound(place: Place): string {
    const label = `label${this.#serial++}`;
    const loopBody = (): string =>
      this.#body(this.#inside(place, 'break', 'continue', `break ${label}`, `continue ${label}`));
    const clause = (): string =>
      this.#statements({ ...this.#inside(place, 'break'), spent: [...place.spent, new Set(NAMES)] }, 3).join('\n');
    return this.#oneOf(
      () => `if (flag) ${this.#body(this.#inside(place))}`,
      () => `if (flag) ${this.#body(this.#inside(place))}\nelse ${this.#body(this.#inside(place))}`,
      () => `${label}: for (const turn of flag ? [1, 2] : []) ${loopBody()}`,
      () => `${label}: for await (const turn of [1, 2]) ${loopBody()}`,
      () => `${label}: do ${loopBody()} while (false);`,
      () => `${label}: ${this.#body(this.#inside(place, `break ${label}`))}`,
      () =>
        `switch (flag) ${this.#braces([`case true:\n${clause()}`, `${this.#decide.pick(['default', 'case false'])}:\n${clause()}`])}`,
    );
  }

  #try(place: Place, mayDeclare = true): string {
    const target = mayDeclare && this.#decide.below(4) === 3 ? this.#declare(place, true) : undefined;
    const inner = this.#inside(place);
    if (target) inner.spent.at(-1)!.add(target);
    const block = this.#braces([
      ...(this.#decide.below(3) === 2 ? this.#statements(inner, 3) : []),
      target ? this.#end(`${target} = ${this.#awaited(inner)}`) : this.#commented(this.#awaitingStatement(inner)),
      ...this.#statements(inner, 3),
    ]);

    const caught = this.#inside(place);
    const parameter = this.#oneOf(
      () => `(${this.#declare(caught, true)}) `,
      () => `(${this.#declare(caught, true)}) `,
      () => '',
      () => `({ status: ${this.#declare(caught, true)} }) `,
    );
    const handler = this.#braces(this.#statements(caught, 4));
    const finalizer =
      this.#decide.below(5) === 4 ? ` finally ${this.#braces(this.#statements(this.#inside(place), 3))}` : '';
    return `${target ? `${this.#end(`let ${target}`)}\n` : ''}try ${block} catch ${parameter}${handler}${finalizer}`;
  }
}

/** A CommonJS file whose async method holds at least one try/catch around an await. */
export const programs: fc.Arbitrary<string> = decisionLists(40, 300).map((decisions) =>
  new Writer(decisions).program(),
);
