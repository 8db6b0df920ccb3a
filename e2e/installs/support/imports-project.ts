import type { Project } from './project.js';

/** A page whose helper is behind an alias, a barrel and a workspace package that is neither built nor linked. */
const FILES = {
  'shop/package.json': { private: true, workspaces: ['packages/*'] },
  'shop/jsconfig.json': { extends: '@absent/base', compilerOptions: { paths: { '@/*': ['./src/*'] } } },
  'shop/src/page.mjs': "import { reserve } from '@/stock';\n\nawait reserve('pears');\n",
  'shop/src/stock/index.ts': "export * from './reserve.js';\n",
  'shop/src/stock/reserve.ts': `import type { Outcome } from '@shop/core';
    export const reserve = (item: string): Promise<Outcome> => warehouse.reserve(item);`,
  'shop/packages/core/package.json': { name: '@shop/core', main: 'dist/index.js' },
  'shop/packages/core/src/index.ts': 'export type Outcome = { ok: true } | { ok: false; error: Error };',
};

export const PAGE = 'shop/src/page.mjs';
export const PAGE_PLACES = [`${PAGE}:3 errslot/no-ignored-error`];

export function writeImportsProject(project: Project): void {
  for (const [path, content] of Object.entries(FILES)) project.write(path, content);
}
