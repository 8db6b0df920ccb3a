// Parses the files that standard input lists, and writes one byte as it starts on each.
import { readFileSync, writeSync } from 'node:fs';
import { json } from 'node:stream/consumers';
import { parseSync } from 'oxc-parser';

for (const path of (await json(process.stdin)) as string[]) {
  const text = readFileSync(path, 'utf8');
  writeSync(process.stdout.fd, '.');
  parseSync(path, text);
}
