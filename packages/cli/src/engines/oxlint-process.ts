// Runs oxlint with arguments from standard input, as a command line has no room for thousands of paths.
import { json } from 'node:stream/consumers';
import { setFlagsFromString } from 'node:v8';

// The run is short, and little of its code is hot, so V8's optimiser takes more time from the cores than it gives back.
// Set here, a flag that a newer V8 has dropped does no harm. On the command line, it would stop the process.
setFlagsFromString('--no-turbo-inlining');
setFlagsFromString('--interrupt-budget=1000000');

process.argv.length = 2;
process.argv = process.argv.concat((await json(process.stdin)) as string[]);
await import(new URL('bin/oxlint', import.meta.resolve('oxlint/package.json')).href);
// Left to end by itself, Node would first take its heap apart.
process.exit();
