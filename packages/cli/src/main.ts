#!/usr/bin/env node
import { version } from '../package.json';
import { check } from './check.js';
import { findFiles } from './files/find-files.js';
import { draftFixes, fixAll } from './fix.js';
import { HELP, parseOptions } from './options.js';
import { printNote, printOutcome } from './output/print.js';
import { printable } from './output/text.js';
import { errorsIn } from './reports.js';
import { WrongCall } from './wrong-call.js';

async function main(): Promise<number> {
  const options = parseOptions(process.argv.slice(2));
  const { action, preset, format } = options;
  if (action === 'help' || action === 'version') {
    console.log(action === 'help' ? HELP : version);
    return 0;
  }

  const paths = findFiles(options.paths, (text) => printNote(text, format));
  const outcome = await (action === 'fix' ? fixAll : check)(paths, preset);
  if (action === 'diff') await draftFixes(outcome, preset);
  printOutcome(outcome, options);
  return errorsIn(outcome.files).length > 0 ? 1 : 0;
}

// `errslot | head` closes the pipe early.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

process.exitCode = await main().catch((thrown: unknown) => {
  console.error(thrown instanceof WrongCall ? `errslot: ${printable(thrown.message)}` : thrown);
  return 2;
});
