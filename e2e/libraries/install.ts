import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { run } from '../installs/support/commands.js';

export interface Installed {
  readonly folder: string;
  /** What importing each of the requested modules gives. */
  readonly modules: Record<string, unknown>;
}

/** Installs packages that are too heavy for every clone to have, without their peers, and imports `modules` from them. */
export async function install(packages: readonly string[], modules: readonly string[]): Promise<Installed> {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'errslot-library-')));
  afterAll(() => {
    rmSync(folder, { recursive: true, force: true });
  });
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
  await run(folder, ['npm', 'install', '--prefer-offline', '--ignore-scripts', '--legacy-peer-deps', ...packages]);

  const entry = join(folder, 'modules.js');
  writeFileSync(entry, `export default { ${modules.map((name) => `'${name}': await import('${name}')`).join()} };`);
  const loaded = (await import(entry)) as { default: Record<string, unknown> };
  return { folder, modules: loaded.default };
}
