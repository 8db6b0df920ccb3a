const SERVICES_PER_FOLDER = 50;

/** Half of the modules are services behind nested barrels. The other half are pages, which each drop one result. */
export function generatedProject(modules: number): Record<string, string> {
  const files: Record<string, string> = {
    'tsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
    'outcome.ts': 'export type Outcome<T> = { ok: true; value: T } | { ok: false; error: Error };',
  };
  const append = (name: string, line: string): void => void (files[name] = `${files[name] ?? ''}${line}\n`);
  for (let index = 0; index < modules / 2; index++) {
    const group = `group${Math.floor(index / SERVICES_PER_FOLDER)}`;
    if (index % SERVICES_PER_FOLDER === 0) append('services/index.ts', `export * from './${group}';`);
    append(`services/${group}/index.ts`, `export * from './service${index}';`);
    files[`services/${group}/service${index}.ts`] = `import type { Outcome } from '@/outcome';
      export async function save${index}(id: string): Promise<Outcome<number>> { return driver.save(id); }`;
    files[`pages/${group}/page${index}.ts`] = `import { save${index} } from '@/services';
      export async function submit(id: string) { await save${index}(id); }`;
  }
  return files;
}
