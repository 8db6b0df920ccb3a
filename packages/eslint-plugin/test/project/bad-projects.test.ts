import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { BAD_PROJECTS, JUST_PAST_THE_LIMITS, SOUND_PROJECT } from './bad-projects.js';
import { helper, ScratchProject } from './scratch-project.js';

it('reports the call where nothing is wrong with the project', () => {
  expect(new ScratchProject(SOUND_PROJECT).reportedLines('main.js')).toEqual([2]);
});

it.each(Object.keys(BAD_PROJECTS))('%s gives no report and no crash', (name) => {
  expect(new ScratchProject(BAD_PROJECTS[name](JUST_PAST_THE_LIMITS)).lint('main.js')).toEqual([]);
});

it('finds a name in a barrel that lists 5,000', () => {
  const lines = Array.from({ length: 5_000 }, (_, index) => `export { item${index} } from './m${index}.js';`);
  const store = `${lines.join('\n')} export { save } from './save.js';`;
  const project = new ScratchProject({ ...SOUND_PROJECT, 'store.js': store, 'save.js': `export ${helper()}` });
  expect(project.reportedLines('main.js')).toEqual([2]);
});

it("runs none of a project's code or configuration", () => {
  const project = new ScratchProject({
    'main.js': "import { save } from '~/store';\nawait save();",
    'package.json': {},
  });
  const trace = join(project.folder, 'ran');
  const leaveTrace = `require('node:fs').writeFileSync(${JSON.stringify(trace)}, '');`;
  project.write({ 'nuxt.config.js': leaveTrace, 'store.js': `${leaveTrace} exports.save = ${helper()};` });
  expect(project.reportedLines('main.js')).toEqual([2]);
  expect(existsSync(trace)).toBe(false);
});
