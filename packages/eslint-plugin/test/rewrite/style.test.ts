import { describe, expect, it } from 'vitest';
import { fix, lint, MIGRATE, text } from './lint.js';

const BEFORE = text`
  import { read } from './io.js';

  export async function größe(path) {
    let data;
    try {
      data = await read(path, 'é😀');
    } catch (e) {
      log(e);
      return 0;
    }
    try {
      await check(data);

      log(\`a
  b\`);
    } catch {
      // optional
    } finally {
      close();
    }
    return data.length;
  }
`;

const AFTER = text`
  import { safeAwait, thrownValue, ignoreErrors } from 'errslot';
  import { read } from './io.js';

  export async function größe(path) {
    const [e, data] = await safeAwait(() => read(path, 'é😀'));
    if (e) {
      log(thrownValue(e));
      return 0;
    }
    try {
      // optional
      await ignoreErrors(async () => {
        await check(data);

        log(\`a
  b\`);
      });
    } finally {
      close();
    }
    return data.length;
  }
`;

const WAYS: Record<string, (code: string) => string> = {
  'two spaces': (code) => code,
  CRLF: (code) => code.replaceAll('\n', '\r\n'),
  CR: (code) => code.replaceAll('\n', '\r'),
  'a byte-order mark': (code) => `\uFEFF${code}`,
  tabs: (code) => code.replace(/^ +/gm, (indent) => '\t'.repeat(indent.length / 2)),
  'four spaces': (code) => code.replace(/^ +/gm, '$&$&'),
  'double quotes': (code) => code.replaceAll("'", '"'),
  'no semicolons': (code) => code.replaceAll(';', ''),
  'no final line break': (code) => code.trimEnd(),
  'a shebang': (code) => `#!/usr/bin/env node\n${code}`,
  'a directive': (code) => `'use server';\n${code}`,
};

describe('a file gets the same reports, and a fix in its own style', () => {
  it.each(Object.entries(WAYS))('with %s', (_name, save) => {
    expect(lint(save(BEFORE), MIGRATE).map(({ messageId }) => messageId)).toEqual(['tryAwait', 'tryAwait']);
    expect(fix(save(BEFORE), MIGRATE).output).toBe(save(AFTER));
  });

  it('with braces on lines of their own', () => {
    const before = 'let n = 0;\ntry\n{\n  n = await count();\n}\ncatch\n{\n  log();\n}\n';
    expect(fix(before).output).toContain('if (err)\n{\n  log();\n}\nelse\n{\n  n = newN;\n}\n');
  });

  it("with JSX, whose attribute strings keep their lines' indentation", () => {
    const before = 'try {\n  await show(<p title="a\n  b">\n    c\n  </p>);\n} catch {}';
    expect(fix(before, { file: 'subject.jsx' }).output).toContain('show(<p title="a\n  b">\n  c\n</p>)');
  });
});
