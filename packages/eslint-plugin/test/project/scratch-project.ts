import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Linter } from 'eslint';
import { expect, it, onTestFinished } from 'vitest';
import plugin from '../../src/index.js';
import { configFor } from '../lint.js';

const RULES = { ...plugin.configs.recommended.rules, 'errslot/no-try-await': 'off' };

/** A helper that gives `{ error }` or `{ data }`. */
export const helper = (name = 'save') =>
  `async function ${name}(row) { try { return { data: await write(row) }; } catch (error) { return { error }; } }`;

/** Files on disk. Text is written as it is, `{ linkTo }` is a symbolic link, and any other object is JSON. */
export class ScratchProject {
  folder = realpathSync(mkdtempSync(join(tmpdir(), 'errslot-project-')));
  linter = new Linter({ cwd: this.folder });

  constructor(files) {
    onTestFinished(() => rmSync(this.folder, { recursive: true }));
    this.write(files);
  }

  write(files) {
    for (const [name, content] of Object.entries(files)) {
      const path = join(this.folder, name);
      mkdirSync(dirname(path), { recursive: true });
      if (content.linkTo) symlinkSync(content.linkTo, path);
      else
        writeFileSync(
          path,
          typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content),
        );
    }
  }

  remove(name) {
    rmSync(join(this.folder, name));
  }

  lint(name, settings = {}, rules = RULES) {
    const path = join(this.folder, name);
    const messages = this.linter.verify(readFileSync(path, 'utf8'), configFor({ rules, settings }), path);
    expect(messages.filter(({ ruleId }) => !ruleId)).toEqual([]);
    return messages;
  }

  reportedLines(name, settings) {
    return this.lint(name, settings).map(({ line }) => line);
  }
}

/** One test for each project. Its first file is linted, and must be reported on just the lines marked `// lost`. */
export function projects(table) {
  for (const [name, files] of Object.entries(table)) {
    it(name, () => {
      const [[main, code]] = Object.entries(files);
      const marked = code.split('\n').flatMap((line, index) => (line.endsWith('// lost') ? [index + 1] : []));
      expect(new ScratchProject(files).reportedLines(main)).toEqual(marked);
    });
  }
}
