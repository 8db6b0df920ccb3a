import { MAX_FILE_BYTES } from '../../src/project/files.js';
import { MAX_BARREL_FILES } from '../../src/recognition/imports/barrels.js';
import { MAX_REEXPORTS } from '../../src/recognition/imports/find-export.js';

export type Files = Record<string, string | Buffer | { linkTo: string }>;

const SAVE = 'export async function save(row) { if (!row) return { error: "No row" }; return { data: row }; }\n';

const main = (specifier = './store.js'): Files => ({
  'main.js': `import { save } from '${specifier}';\nawait save();\n`,
});
const each = (count: number, make: (index: number) => [string, string]): Files =>
  Object.fromEntries(Array.from({ length: count }, (_, index) => make(index)));

const chain = (length: number, link: (next: string) => string): Files => ({
  ...main('./m0.js'),
  ...each(length, (index) => [`m${index}.js`, link(`./m${index + 1}.js`)]),
  [`m${length}.js`]: SAVE,
});

/** What each of them would report, if nothing were wrong with it. */
export const SOUND_PROJECT: Files = { ...main(), 'store.js': SAVE };

export interface Sizes {
  readonly barrel: number;
  readonly chain: number;
  readonly moduleBytes: number;
}

export const JUST_PAST_THE_LIMITS: Sizes = {
  barrel: MAX_BARREL_FILES + 1,
  chain: MAX_REEXPORTS + 2,
  moduleBytes: MAX_FILE_BYTES + 1,
};

/** Projects in which what `main.js` calls is unknown. */
export const BAD_PROJECTS: Record<string, (sizes: Sizes) => Files> = {
  'a circle of calls': () => ({
    ...main(),
    'store.js': "import { put } from './put.js'; export const save = () => put();",
    'put.js': "import { save } from './store.js'; export const put = () => save();",
  }),
  'a circle of re-exports': () => ({
    ...main(),
    'store.js': "export { save } from './put.js';",
    'put.js': "export * from './store.js';",
  }),
  'a circle of classes': () => ({
    ...main(),
    'store.js': "import B from './b.js'; export class A extends B {} export const { save } = new A();",
    'b.js': "import { A } from './store.js'; export default class extends A {}",
  }),
  'a huge barrel': ({ barrel }) => ({
    ...main(),
    'store.js': Array.from({ length: barrel }, (_, index) => `export * from './m${index}.js';`).join('\n'),
    ...each(barrel, (index) => [`m${index}.js`, index === barrel - 1 ? SAVE : `export const item${index} = 1;`]),
  }),
  'a chain of re-exports': (sizes) => chain(sizes.chain, (next) => `export { save } from '${next}';`),
  'a chain of barrels': (sizes) => chain(Math.max(sizes.chain, sizes.barrel), (next) => `export * from '${next}';`),
  'a chain of calls': (sizes) =>
    chain(sizes.chain, (next) => `import * as next from '${next}'; export const save = () => next.save();`),
  'a loop of links': () => ({ ...main(), 'store.js': { linkTo: 'put.js' }, 'put.js': { linkTo: 'store.js' } }),
  'a loop of links in a workspace': () => ({
    ...main('store'),
    'package.json': '{ "workspaces": ["packages/**"] }',
    'packages/loop': { linkTo: '..' },
  }),
  'a huge module': ({ moduleBytes }) => ({ ...main(), 'store.js': SAVE + 'work();\n'.repeat(moduleBytes / 8 + 1) }),
  'deep nesting': () => ({ ...main(), 'store.js': `${SAVE}x = ${'['.repeat(50_000)}${']'.repeat(50_000)};` }),
  'a long chain of members': () => ({ ...main(), 'store.js': `export const save = a${'.b'.repeat(50_000)};` }),
  'a binary file': () => ({
    ...main(),
    'store.js': Buffer.from(Array.from({ length: 4096 }, (_, index) => index * 7)),
  }),
  'a UTF-16 file': () => ({ ...main(), 'store.js': Buffer.from(`\uFEFF${SAVE}`, 'utf16le') }),
  'a syntax error': () => ({ ...main(), 'store.js': `${SAVE} function (` }),
  'a folder with the name of a file': () => ({ ...main(), 'store.js/notes.txt': '' }),
  'a broken tsconfig.json': () => ({
    ...main('@/store'),
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] ',
    'store.js': SAVE,
  }),
  'a tsconfig.json of the wrong form': () => ({
    ...main('@/store'),
    'tsconfig.json':
      '{ "extends": ["./tsconfig", 1], "references": 2, "compilerOptions": { "baseUrl": 3, "paths": { "*/*": 4 } } }',
  }),
  'a broken package.json': () => ({
    ...main('#store'),
    'package.json': '{ "imports": { "#store": "./store.js" ',
    'store.js': SAVE,
  }),
  'a package.json of the wrong form': () => ({
    ...main('app'),
    'package.json': '{ "name": "app", "exports": [[1]], "workspaces": { "packages": 7 }, "dependencies": null }',
  }),
  'a broken pnpm-workspace.yaml': () => ({
    ...main('store'),
    'package.json': '{}',
    'pnpm-workspace.yaml': 'packages: [: {',
  }),
};
