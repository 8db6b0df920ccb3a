// These tests see the package as a user does: packed, and unpacked into a project outside the repository.
import { execFile } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

const PACKAGE = fileURLToPath(new URL('..', import.meta.url));
const app = mkdtempSync(join(tmpdir(), 'errslot-consumer-'));
const installed = join(app, 'node_modules/errslot');
let tarball = '';

function run(command: string, args: string[], cwd = app): Promise<{ failed: boolean; output: string }> {
  return new Promise((resolve) => {
    execFile(command, args, { cwd }, (error, stdout, stderr) => resolve({ failed: !!error, output: stdout + stderr }));
  });
}

async function expectToPass(command: string, args: string[], cwd?: string): Promise<void> {
  const { failed, output } = await run(command, args, cwd);
  expect(failed, output).toBe(false);
}

beforeAll(async () => {
  await expectToPass('npm', ['pack', '--ignore-scripts', '--pack-destination', app], PACKAGE);
  tarball = join(app, readdirSync(app)[0]!);
  mkdirSync(installed, { recursive: true });
  await expectToPass('tar', ['-xzf', tarball, '-C', installed, '--strip-components=1']);
  cpSync(realpathSync(join(PACKAGE, 'node_modules/ts-pattern')), join(app, 'node_modules/ts-pattern'), {
    recursive: true,
  });

  const typeTests = readdirSync(join(PACKAGE, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.test-d.ts'))
    .map((file) => join('src', file));
  expect(typeTests.length).toBeGreaterThan(0);
  for (const type of ['module', 'commonjs']) {
    for (const file of [...typeTests, 'test/type-of.ts']) cpSync(join(PACKAGE, file), join(app, type, file));
    writeFileSync(join(app, type, 'package.json'), JSON.stringify({ type }));
  }
});
afterAll(() => rmSync(app, { recursive: true }));

describe('the exact type tests (*.test-d.ts)', () => {
  function compile(compiler: string, include: string[], options: object): ReturnType<typeof run> {
    const project = join(app, `${compiler.replace(/\W/g, '')}-${include.join('-')}.json`);
    // Emitting declarations shows whether a user's own can name every type that ours infer.
    const emit = { declaration: true, emitDeclarationOnly: true, rootDir: '.', outDir: `${project}.out` };
    const compilerOptions = {
      strict: true,
      target: 'es2022',
      lib: ['es2022'],
      types: [],
      skipDefaultLibCheck: true,
      ...emit,
      ...options,
    };
    writeFileSync(project, JSON.stringify({ include, compilerOptions }));
    return run(process.execPath, [join(PACKAGE, compiler, 'bin/tsc'), '-p', project]);
  }
  const clean = { failed: false, output: '' };

  test.concurrent.each([
    ['5.4', 'node_modules/typescript-5.4'],
    ['6', '../../node_modules/typescript'],
    ['7', 'node_modules/typescript-7'],
  ])('pass on TypeScript %s, as ESM and as CommonJS', async (_version, compiler) => {
    expect(await compile(compiler, ['module', 'commonjs'], { module: 'nodenext' })).toEqual(clean);
  });

  test('pass under node10 resolution', async () => {
    const options = { module: 'commonjs', moduleResolution: 'node10' };
    expect(await compile('node_modules/typescript-5.4', ['commonjs'], options)).toEqual(clean);
  });

  test('fail for a type that is wider, narrower or any', async () => {
    const claims = [
      'typeOf(1 as number).is<unknown>()',
      'typeOf(1 as number).is<1>()',
      'typeOf(1 as any).is<number>()',
    ];
    writeFileSync(join(app, 'wrong.ts'), [`import { typeOf } from './module/test/type-of.js'`, ...claims].join(';\n'));
    const { output } = await compile('node_modules/typescript-7', ['wrong.ts'], { module: 'preserve' });
    expect(output.match(/^wrong\.ts\(\d/gm)).toEqual(['wrong.ts(2', 'wrong.ts(3', 'wrong.ts(4']);
  });
});

test('publint and attw find nothing', async () => {
  await expectToPass(join(PACKAGE, 'node_modules/.bin/publint'), ['--strict', tarball]);
  await expectToPass(join(PACKAGE, 'node_modules/.bin/attw'), [tarball, '--no-definitely-typed']);
  expect(readdirSync(installed).sort()).toEqual(['LICENSE', 'README.md', 'dist', 'package.json']);
});

test('the pages that the README names are in the package, and no link in them is dead', () => {
  const read = (page: string): string => readFileSync(join(installed, page), 'utf8');
  const pages = read('README.md').match(/[\w/-]+\.md/g)!;
  const dead = ['README.md', ...pages].flatMap((page) =>
    [...read(page).matchAll(/\]\((?!\w+:|#)([^)#]+)/g)]
      .map(([, target]) => join(dirname(page), target!))
      .filter((target) => !existsSync(join(installed, target))),
  );
  expect(pages).toContain('dist/docs/guide.md');
  expect(dead).toEqual([]);
});

test('errors keep their identity across entry points and across the ESM and CommonJS copies', async () => {
  cpSync(join(PACKAGE, 'test/two-copies.mjs'), join(app, 'two-copies.mjs'));
  expect(await run(process.execPath, ['two-copies.mjs'])).toEqual({ failed: false, output: 'checked 4 pairs\n' });
});

describe('a bundle', () => {
  async function bundle(names: string, entry: string): Promise<string> {
    const stdin = { contents: `export ${names} from '${entry}'`, resolveDir: app };
    const { outputFiles } = await build({ stdin, bundle: true, minify: true, format: 'esm', write: false });
    return outputFiles[0]!.text;
  }

  const MARKS = {
    failure: 'ERR_INVALID_ARG',
    hooks: 'onSettled',
    tasks: 'work was aborted',
    serialize: '@errslot',
    chain: 'errslot.Chain',
    match: 'no case matches',
    linux: 'EHWPOISON',
    libuv: 'EAI_NONAME',
    win32: '=ERROR_FILE_NOT_FOUND',
    hresult: 'WBEM_E_',
    ntstatus: 'STATUS_ACCESS_VIOLATION',
  };
  const partsIn = (code: string): string[] =>
    Object.entries(MARKS).flatMap(([part, mark]) => (code.includes(mark) ? part : []));

  test('of safeAwait is at most 500 bytes, minified and gzipped', async () => {
    expect(gzipSync(await bundle('{ safeAwait }', 'errslot')).length).toBeLessThanOrEqual(500);
  });

  test.each([
    ['{ safeAwait }', 'errslot', []],
    ['*', 'errslot', ['failure', 'hooks', 'tasks', 'serialize']],
    ['{ collect, retry }', 'errslot', ['failure', 'tasks']],
    ['{ reviveResult }', 'errslot', ['failure', 'serialize']],
    ['*', 'errslot/chain', ['chain']],
    ['*', 'errslot/match', ['match']],
    ...['linux', 'win32', 'hresult', 'ntstatus'].map((range) => [`{ ${range} }`, 'errslot/codes', [range]] as const),
  ] as const)('of %s from %s holds only %j', async (names, entry, parts) => {
    expect(partsIn(await bundle(names, entry))).toEqual(parts);
  });
});
