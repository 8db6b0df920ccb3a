import { describe } from 'vitest';
import { helper, projects } from './scratch-project.js';

const SAVE = `export ${helper()}`;
const NO_RESULT = 'export async function save() { return 1; }';
const finds = (specifier) => `import { save } from '${specifier}';\nawait save(); // lost`;
const misses = (specifier) => `import { save } from '${specifier}';\nawait save();`;
const withPaths = (paths, rest) => ({ compilerOptions: { paths, ...rest } });

describe('a relative import', () => {
  projects({
    'with no extension': { 'main.ts': finds('./store'), 'store.tsx': SAVE },
    'of .js that means .ts': { 'main.ts': finds('./store.js'), 'store.ts': SAVE, 'store.js': NO_RESULT },
    'of .mjs that means .mts': { 'main.ts': finds('./store.mjs'), 'store.mts': SAVE },
    'with a dot in its name': { 'main.ts': finds('./store.svelte'), 'store.svelte.ts': SAVE },
    'of a folder': { 'main.js': finds('./store'), 'store/index.js': SAVE },
    'of the folder above': { 'app/pages/main.js': finds('..'), 'app/index.js': SAVE, 'app.js': NO_RESULT },
    'of a folder with a manifest': { 'main.js': finds('./db'), 'db/package.json': { main: 'a.js' }, 'db/a.js': SAVE },
    'through a link': { 'main.js': finds('./shared/store.js'), shared: { linkTo: 'real' }, 'real/store.js': SAVE },
    'from a component': { 'Page.svelte': `<script>\n${finds('./store.js')}\n</script>`, 'store.js': SAVE },
    'is not read inside node_modules': { 'main.js': misses('./node_modules/a/a.js'), 'node_modules/a/a.js': SAVE },
  });
});

describe('an alias', () => {
  projects({
    'in paths, with comments and a missing base': {
      'src/main.ts': finds('@/store'),
      'tsconfig.json': '{ "extends": "@gone/base", // ours\n"compilerOptions": { "paths": { "@/*": ["./src/*"], }, } }',
      'src/store.ts': SAVE,
    },
    'in paths, by the longest prefix and the first target that exists': {
      'main.ts': finds('@/db/store'),
      'tsconfig.json': withPaths({ '@/*': ['./*'], '@/db/*': ['./none/*', './data/*'] }),
      'data/store.ts': SAVE,
      'db/store.ts': NO_RESULT,
    },
    'in an extended file, from where that file is': {
      'apps/web/main.ts': finds('@lib/store'),
      'apps/web/tsconfig.json': { extends: ['./gone.json', '../../tsconfig.base'] },
      'tsconfig.base.json': withPaths({ '@lib/*': ['./libs/*'] }),
      'libs/store.ts': SAVE,
    },
    'in a base that is a workspace package': {
      'apps/web/main.ts': finds('~/store'),
      'apps/web/tsconfig.json': { extends: '@shop/config/web.json' },
      'apps/web/src/store.ts': SAVE,
      'package.json': { workspaces: ['apps/*', 'config'] },
      'config/package.json': { name: '@shop/config' },
      'config/web.json': withPaths({ '~/*': ['${configDir}/src/*'] }),
    },
    'in a referenced file': {
      'src/main.ts': finds('@/store'),
      'tsconfig.json': { references: [{ path: './tsconfig.app.json' }] },
      'tsconfig.app.json': withPaths({ '@/*': ['src/*'] }),
      'src/store.ts': SAVE,
    },
    'by baseUrl': {
      'src/main.js': finds('db/store'),
      'jsconfig.json': withPaths({}, { baseUrl: 'src' }),
      'src/db/store.js': SAVE,
    },
    'but a bare name is no file without baseUrl': {
      'main.ts': misses('store'),
      'tsconfig.json': withPaths({ '@/*': ['./*'] }),
      'store.ts': SAVE,
    },
    'in imports': {
      'main.js': finds('#db/store'),
      'package.json': { imports: { '#db/*': './data/*.js' } },
      'data/store.js': SAVE,
    },
    'in an import map': {
      'main.ts': finds('@/store.ts'),
      'deno.json': { imports: { '@/': './src/' } },
      'src/store.ts': SAVE,
    },
    'of SvelteKit': { 'src/main.ts': finds('$lib/store'), 'package.json': {}, 'src/lib/store.ts': SAVE },
    'of Nuxt': { 'app/main.ts': finds('~/store'), 'package.json': {}, 'nuxt.config.ts': '', 'app/store.ts': SAVE },
    "of Nuxt's root": { 'app/main.ts': finds('~~/store'), 'package.json': {}, 'nuxt.config.ts': '', 'store.ts': SAVE },
    'but not of Nuxt elsewhere': { 'main.ts': misses('~/store'), 'package.json': {}, 'store.ts': SAVE },
  });
});

describe('a package', () => {
  const workspace = (manifest, files, specifier = '@shop/db') => ({
    'apps/web/main.ts': finds(specifier),
    'apps/web/package.json': {},
    'package.json': { workspaces: ['apps/*', 'packages/*'] },
    'packages/db/package.json': { name: '@shop/db', ...manifest },
    ...Object.fromEntries(Object.entries(files).map(([name, content]) => [`packages/db/${name}`, content])),
  });
  projects({
    'whose main is its source': workspace({ main: 'store.ts' }, { 'store.ts': SAVE }),
    'that is not built': workspace({ main: './dist/index.js' }, { 'src/index.ts': SAVE }),
    'that only has types': workspace({ typings: 'dist/index.d.ts' }, { 'lib/index.ts': SAVE }),
    'whose build is out of date': workspace(
      { main: 'dist/index.js' },
      { 'src/index.ts': SAVE, 'dist/index.js': NO_RESULT },
    ),
    'built by its own outDir': workspace(
      { main: 'made/main.js' },
      { 'tsconfig.json': { compilerOptions: { outDir: 'made', rootDir: 'code' } }, 'code/main.ts': SAVE },
    ),
    'by a pattern in exports': workspace(
      { exports: { './*': { import: './dist/*.mjs' } } },
      { 'src/store.ts': SAVE },
      '@shop/db/store',
    ),
    'by a path inside it': workspace({}, { 'src/store.ts': SAVE }, '@shop/db/src/store'),
    'of a pnpm workspace': {
      ...workspace({}, { 'index.ts': SAVE }),
      'package.json': {},
      'pnpm-workspace.yaml': "packages:\n  - 'packages/**' # ours\n",
    },
    'that is linked into node_modules': {
      'app/main.js': finds('db'),
      'app/package.json': {},
      'app/node_modules/db': { linkTo: '../../db' },
      'db/package.json': {},
      'db/index.js': SAVE,
    },
    'named by file:': {
      'main.js': finds('db'),
      'package.json': { dependencies: { db: 'file:./x' } },
      'x/package.json': {},
      'x/index.js': SAVE,
    },
    'that imports itself': {
      'main.js': finds('shop/db'),
      'package.json': { name: 'shop', exports: { './db': './a.js' } },
      'a.js': SAVE,
    },
    'is not read when it is installed': {
      'main.js': misses('db'),
      'package.json': {},
      'node_modules/db/package.json': {},
      'node_modules/db/index.js': SAVE,
    },
  });
});
