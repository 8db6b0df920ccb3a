// With no lockfile, `npm install` works out its tree from node_modules, and crashes on the links that pnpm leaves there.
// An empty lockfile makes it start from package.json instead. Git ignores the file.
import { existsSync, writeFileSync } from 'node:fs';

const lockfile = new URL('../../package-lock.json', import.meta.url);
if (!existsSync(lockfile)) writeFileSync(lockfile, JSON.stringify({ lockfileVersion: 3, packages: { '': {} } }));
