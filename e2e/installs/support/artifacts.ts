import { cpSync, mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { TestProject } from 'vitest/node';
import { run } from './commands.js';

/** What a user can install from, made once for all the tests. */
export interface Artifacts {
  scratch: string;
  repository: string;
  gitUrl: string;
  commit: string;
  tarballs: { runtime: string; plugin: string; cli: string; root: string };
}

declare module 'vitest' {
  interface ProvidedContext {
    artifacts: Artifacts;
  }
}

const CHECKOUT = fileURLToPath(new URL('../../..', import.meta.url));
const NEVER_COMMITTED = new Set(['.git', 'node_modules', 'dist', '.cache']);

/** Commits the working tree elsewhere, so that uncommitted changes are tested and the checkout needs no history. */
async function commitWorkingTree(repository: string): Promise<string> {
  cpSync(CHECKOUT, repository, { recursive: true, filter: (path) => !NEVER_COMMITTED.has(basename(path)) });
  const settings = ['user.name=test', 'user.email=', 'commit.gpgSign=false'].flatMap((setting) => ['-c', setting]);
  await run(repository, ['git', 'init']);
  await run(repository, ['git', 'add', '--all']);
  await run(repository, ['git', ...settings, 'commit', '--no-verify', '--message', 'Working tree']);
  return (await run(repository, ['git', 'rev-parse', 'HEAD'])).trim();
}

function tarballName(folder: string): string {
  const { name, version } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  return `${name}-${version}.tgz`;
}

async function pack(repository: string, scratch: string): Promise<Artifacts['tarballs']> {
  // The root goes first, as packing it has to work where nothing is installed yet.
  await run(repository, ['npm', 'pack', '--pack-destination', scratch]);
  await run(repository, ['npm', 'run', 'tarballs']);
  return {
    root: join(scratch, tarballName(repository)),
    runtime: join(repository, tarballName(join(repository, 'packages/runtime'))),
    plugin: join(repository, tarballName(join(repository, 'packages/eslint-plugin'))),
    cli: join(repository, tarballName(join(repository, 'packages/cli'))),
  };
}

export default async function setup(project: TestProject): Promise<void> {
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'errslot-installs-')));
  process.once('exit', () => rmSync(scratch, { recursive: true, force: true }));
  const repository = join(scratch, 'repository');
  const commit = await commitWorkingTree(repository);
  const tarballs = await pack(repository, scratch);
  project.provide('artifacts', { scratch, repository, gitUrl: `git+${pathToFileURL(repository)}`, commit, tarballs });
}
