import { expect, it } from 'vitest';
import { FAULT, IMPORT, projectWith, TRY } from './project.js';

it('reports our fault, and nothing else, in each kind of file', () => {
  const files = {
    'OLD.JS': FAULT,
    'cast.vue': `<script setup lang="ts">${FAULT} const n = <any>go();</script>`,
    'foreign.js': `/* eslint semi: ["error", "never"], other/rule: "error" */\n// eslint-disable-next-line a/b\n${FAULT}`,
    'jsx.js': `${FAULT} const n = <p>a</p>;`,
    'jsx.vue': `<script setup lang="tsx">${FAULT} const n = <p>a</p>;</script>`,
    'lib-min.js': FAULT,
    'page.svelte': `<script lang="ts">${FAULT} let n: number;</script>{n as number}`,
    'sloppy.js':
      "with (a) {}\nvar package = 010;\n(async () => { await require('errslot').safeAwait(go()); })();\nreturn;",
    'view.tsx': `${FAULT} const n = <p>a</p>;`,
  };
  expect(projectWith(files).found()).toEqual(Object.keys(files).map((name) => `${name} no-ignored-error`));
});

it.skipIf(process.platform === 'win32')('checks a file with a backslash in its name', () => {
  expect(projectWith({ 'a\\b.js': FAULT }).json()).toMatchObject([{ errorCount: 1 }]);
});

it('names a file that crashes the parser, and checks the others', () => {
  const deep = `export const f = ${'('.repeat(200_000)}1${')'.repeat(200_000)};`;
  const reports = projectWith({ 'a.js': deep, 'b.js': `import { f } from './a.js'; await f(); ${FAULT}` }).json();
  expect(reports.flatMap(({ messages }) => messages)).toMatchObject([
    { message: 'Not checked: its code is nested too deeply.' },
    { ruleId: 'errslot/no-ignored-error' },
  ]);
});

it('sees the whole of a component', () => {
  const script = `${IMPORT} const [shown] = await safeAwait(go()); const [unread] = await safeAwait(go());`;
  const reports = projectWith({
    'a.svelte': `<script>${script}</script><p class="unread">{shown}</p>`,
    'b.vue': `<script setup lang="ts">${script}</script><template><p class="unread">{{ shown }}</p></template>`,
    'c.svelte': `<script module>${IMPORT}</script><button onclick={async () => { const [inMarkup] = await safeAwait(go()); }}>Go</button>`,
  }).json();
  const named = reports.flatMap(({ messages }) => messages.map(({ message }) => /`(\w+)`/.exec(message)[1]));
  expect(named).toEqual(['unread', 'unread', 'inMarkup']);
});

it('obeys comments that turn a rule off', () => {
  const comments = [
    '// eslint-disable-next-line errslot/no-ignored-error',
    '// oxlint-disable-next-line errslot/no-ignored-error',
    '/* eslint-disable */',
    '/* eslint errslot/no-ignored-error: "off" */',
  ];
  const files = comments.flatMap((comment, index) => [
    [`${index}.js`, `${comment}\n${FAULT}`],
    [`${index}.vue`, `<script setup>\n${comment}\n${FAULT}</script>`],
  ]);
  expect(projectWith({ ...Object.fromEntries(files), 'z.js': FAULT }).found()).toEqual(['z.js no-ignored-error']);
});

it('names a file that does not parse, and checks the others', () => {
  const project = projectWith({ 'a.ts': 'const a = 1;\nfunction (', 'b.js': FAULT });
  const [broken, other] = project.json();
  expect(broken.messages).toMatchObject([{ ruleId: null, line: 2, message: expect.stringMatching(/^Parsing error/) }]);
  expect(other.errorCount).toBe(1);
  expect(project.run('a.ts').status).toBe(1);
});

it('passes over a video that is named like TypeScript, with a warning', () => {
  const project = projectWith({ 'clip.ts': Buffer.from([0x47, 0x40, 0x11, 0x10, 0x00, 0x42, 0xf0, 0xff]) });
  expect(project.json()).toMatchObject([{ messages: [{ severity: 1, message: expect.stringContaining('binary') }] }]);
  expect(project.run().status).toBe(0);
});

it('gives the same place however the file is saved', () => {
  const code = `${IMPORT}\nshow('größe 😀'); await safeAwait(go());\n`;
  const reports = projectWith({
    'plain.js': code,
    'crlf.js': code.replaceAll('\n', '\r\n'),
    'mark.js': `\uFEFF${code}`,
    'utf16.js': Buffer.from(`\uFEFF${code}`, 'utf16le'),
    'utf16-big.js': Buffer.from(code, 'utf16le').swap16(),
  }).json();
  const column = code.split('\n')[1].indexOf('safeAwait') + 1;
  expect(reports.map(({ messages }) => messages.at(-1))).toMatchObject(Array(5).fill({ line: 2, column }));
});

it('follows imports between the parts of a project that is large enough to be shared out', () => {
  const padding = 'go();\n'.repeat(4000);
  const files = {
    'a.js': `import { last } from './d.js'; export const first = () => safeAwait(go()); ${IMPORT} await last(); ${padding}`,
    'b.js': padding,
    'c.js': padding,
    'd.js': `import { first } from './a.js'; export const last = () => safeAwait(go()); ${IMPORT} await first(); ${padding}`,
  };
  expect(projectWith(files).found()).toEqual(['a.js no-ignored-error', 'd.js no-ignored-error']);
});

it('reports the same in a file whether or not it was first read as an import', () => {
  const bodies = [
    FAULT,
    TRY,
    `${IMPORT} const quietly = (job) => safeAwait(job); jobs.forEach(quietly);`,
    "await fetch('/save', { method: 'PUT' });",
    "import { redirect } from 'next/navigation'; try { redirect('/'); } catch {}",
  ];
  const modules = Object.fromEntries(bodies.map((body, index) => [`m${index}.js`, `${body} export function f() {}`]));
  const importer = bodies.map((_, index) => `import { f as f${index} } from './m${index}.js'; f${index}();`).join('');
  const { found } = projectWith({ ...modules, 'a.js': importer });

  expect(found()).toEqual([
    'm0.js no-ignored-error',
    expect.stringMatching(/^m2\.js no-/),
    'm3.js no-unchecked-response',
    'm4.js no-misused-wrapper',
  ]);
  expect(found()).toEqual(found('!a.js'));
  expect(found('--preset', 'recommended')).toContain('m1.js no-try-await');
});
