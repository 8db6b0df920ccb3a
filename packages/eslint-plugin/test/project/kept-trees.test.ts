import { join } from 'node:path';
import { expect, it } from 'vitest';
import { startRound } from '../../src/project/cache.js';
import { openModule } from '../../src/project/parsing/open-module.js';
import { ScratchProject } from './scratch-project.js';

function modulesOf(files) {
  const project = new ScratchProject(files);
  const open = (name) => openModule(join(project.folder, name));
  let others = 0;
  /** Lints `count` files, the last of which needs a new module. */
  const moveOn = (count) => {
    const other = `other${others++}.js`;
    project.write({ [other]: '' });
    for (let index = 0; index < count; index++) startRound(`${other}/${index}`);
    open(other);
  };
  // A file that was written this instant is read again in each round, as it may change unseen.
  return new Promise((resolve) => setTimeout(() => resolve({ open, moveOn }), 50));
}

it('keeps a tree while it is used, drops it later, and keeps it longer the second time', async () => {
  const { open, moveOn } = await modulesOf({ 'a.js': 'export const a = 1;' });
  const first = open('a.js');
  for (let turn = 0; turn < 5; turn++) {
    moveOn(3);
    expect(open('a.js') === first).toBe(true);
  }
  moveOn(10);
  const second = open('a.js');
  expect(second === first).toBe(false);
  moveOn(10);
  expect(open('a.js') === second).toBe(true);
});

it('drops the tree that was used longest ago when too much is kept', async () => {
  const long = `// ${'x'.repeat(900_000)}`;
  const { open, moveOn } = await modulesOf({ 'a.js': long, 'b.js': long, 'c.js': long });
  const [a, , c] = ['a.js', 'b.js', 'c.js'].map(open);
  moveOn(1);
  expect(open('c.js') === c).toBe(true);
  expect(open('a.js') === a).toBe(false);
});
