// pnpm installs this repository, but people type `npm install` in any clone. Run before pnpm, this lets the two take turns.
import { existsSync, rmSync, writeFileSync } from 'node:fs';

const inRoot = (path) => new URL(`../../${path}`, import.meta.url);

// Neither can mend a tree that is half the other's.
if (existsSync(inRoot('node_modules/.package-lock.json'))) rmSync(inRoot('node_modules'), { recursive: true });

// With no lockfile, npm works out its tree from node_modules, and crashes on the links that pnpm leaves there. An empty
// one makes it start from package.json. Git ignores the file.
writeFileSync(inRoot('package-lock.json'), JSON.stringify({ lockfileVersion: 3, packages: { '': {} } }));
