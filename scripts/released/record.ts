// Usage: npm run record-release
// Adds today's public names to names.txt. It never takes one away.
import { readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import plugin from '../../packages/eslint-plugin/dist/index.js';
import { breaksIn, exportedNames, pluginNames } from './public-names.js';

const file = new URL('names.txt', import.meta.url);
const released = readFileSync(file, 'utf8').split('\n').filter(Boolean);
const current = [...(await exportedNames(fileURLToPath(new URL('../..', import.meta.url)))), ...pluginNames(plugin)];

const breaks = breaksIn(current, released);
if (breaks.length > 0) throw new Error(`These would break released code:\n${breaks.join('\n')}`);
writeFileSync(file, `${current.sort().join('\n')}\n`);
