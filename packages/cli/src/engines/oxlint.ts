import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import type { Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { fileURLToPath } from 'node:url';
import type { Preset } from '../options.js';
import { linesOf, type Message } from '../reports.js';
import { PRESET_SETTING } from './oxlint-rules.js';
import { rulesOf } from './plugin.js';

interface Diagnostic {
  filename: string;
  message: string;
  code?: string;
  /** Offsets count bytes. */
  labels: { span: { offset: number; length: number } }[];
}

export interface OxlintRun {
  /** For each file that oxlint parsed and finished. It passes over the others, or says something that is not ours. */
  diagnostics: Map<string, Diagnostic[]>;
  hasResults: boolean;
}

const OUR_CODE = /^errslot\((.+)\)$/;

/** With one thread, files come in order, so the imports that neighbours share are still at hand. */
const OXLINT_FLAGS = ['--disable-nested-config', '--no-ignore', '--format=json', '--threads=1'];
/** With this many megabytes, most trees are dropped before a collection has had to copy them. */
const YOUNG_HEAP = ['--min-semi-space-size=64', '--max-semi-space-size=64'];

const beside = (name: string): string => fileURLToPath(new URL(name, import.meta.url));

/** Runs oxlint on exactly these files, reading none of the project's own configuration. */
export async function runOxlint(batches: readonly string[][], preset: Preset, onFile: () => void): Promise<OxlintRun> {
  const scratch = mkdtempSync(join(tmpdir(), 'errslot-'));
  try {
    const config = writeConfig(scratch, preset);
    // oxlint runs a plugin on one thread, so it takes a process for each batch to use more cores.
    const runs = await Promise.all(batches.map((paths) => runBatch(paths, config, onFile)));
    return {
      diagnostics: new Map(runs.flatMap(({ diagnostics }) => [...diagnostics])),
      hasResults: runs.some(({ hasResults }) => hasResults),
    };
  } finally {
    rmSync(scratch, { recursive: true });
  }
}

async function runBatch(paths: readonly string[], config: string, onFile: () => void): Promise<OxlintRun> {
  const run: OxlintRun = { diagnostics: new Map(), hasResults: false };
  const child = spawn(process.execPath, [...YOUNG_HEAP, beside('oxlint-process.js')], {
    stdio: ['pipe', 'pipe', 'ignore', 'pipe'],
  });
  const flags = ['--config', config, ...OXLINT_FLAGS];
  // If the child dies before it has read this, its missing answer says so.
  child.stdin!.on('error', () => {}).end(JSON.stringify([...flags, '--', ...paths]));
  createInterface(child.stdio[3] as Readable).on('line', (line) => {
    const [path, hasResults] = JSON.parse(line) as [string, boolean];
    run.diagnostics.set(path, []);
    run.hasResults = hasResults;
    onFile();
  });

  const [answer] = await Promise.all([text(child.stdout!), once(child, 'close')]);
  if (!/^\s*\{[^]*\}\s*$/.test(answer)) run.diagnostics.clear();
  else addDiagnostics((JSON.parse(answer) as { diagnostics: Diagnostic[] }).diagnostics, run);
  return run;
}

function writeConfig(folder: string, preset: Preset): string {
  const file = join(folder, 'oxlint.json');
  const config = {
    plugins: [],
    categories: { correctness: 'off' },
    jsPlugins: [{ name: 'errslot', specifier: beside('oxlint-plugin.js') }],
    rules: rulesOf(preset),
    settings: { [PRESET_SETTING]: preset },
  };
  writeFileSync(file, JSON.stringify(config));
  return file;
}

function addDiagnostics(all: readonly Diagnostic[], { diagnostics }: OxlintRun): void {
  for (const diagnostic of all) {
    const { filename, code = '' } = diagnostic;
    const path = filename.startsWith('file://') ? fileURLToPath(filename) : resolve(filename);
    if (OUR_CODE.test(code) && diagnostics.has(path)) diagnostics.get(path)!.push(diagnostic);
    else diagnostics.delete(path);
  }
}

/** The diagnostics of one file as ESLint would give them. */
export function messagesOf(diagnostics: readonly Diagnostic[], source: string): Message[] {
  const bytes = Buffer.from(source);
  const spans = diagnostics.map(({ labels }) => labels[0]?.span ?? { offset: 0, length: 0 });
  const positions = new Map<number, [line: number, column: number]>();
  let [passed, line, column] = [0, 1, 1];
  for (const offset of spans.flatMap((span) => [span.offset, span.offset + span.length]).sort((a, b) => a - b)) {
    const lines = linesOf(bytes.toString('utf8', passed, offset));
    line += lines.length - 1;
    column = (lines.length > 1 ? 1 : column) + lines.at(-1)!.length;
    positions.set((passed = offset), [line, column]);
  }

  return diagnostics.map(({ code, message }, index) => {
    const { offset, length } = spans[index]!;
    const [[line, column], [endLine, endColumn]] = [positions.get(offset)!, positions.get(offset + length)!];
    return { ruleId: code!.replace(OUR_CODE, 'errslot/$1'), severity: 2, message, line, column, endLine, endColumn };
  });
}
