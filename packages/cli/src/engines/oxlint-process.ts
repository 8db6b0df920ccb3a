// Runs oxlint with arguments from standard input, as a command line has no room for thousands of paths.
import { json } from 'node:stream/consumers';

process.argv.length = 2;
process.argv = process.argv.concat((await json(process.stdin)) as string[]);
await import(new URL('bin/oxlint', import.meta.resolve('oxlint/package.json')).href);
