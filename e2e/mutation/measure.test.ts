import { expect, it } from 'vitest';
import { Project } from '../installs/support/project.js';
import { measure } from './measure.js';

it('counts what is noticed, what is missed, and what keeps a check', () => {
  const project = new Project();
  project.write(
    'orders.js',
    `import { safeAwait } from 'errslot';
    import { mystery } from 'some-package';
    export async function run() {
      const [err, order] = await safeAwait(load());
      if (err) return;
      const { data, error } = await mystery();
      if (error) return;
      const [hintErr, hint] = await safeAwait(suggest());
      if (hintErr) return;
      return [order.id, data, hint?.text];
    }`,
  );
  const trials = measure(project.folder);
  const at = (line, key) => trials.filter(({ place }) => place === `orders.js:${line}`).map((trial) => trial[key]);

  expect(at(4, 'isReported')).toEqual([true, true, true]);
  expect(at(6, 'isReported').at(-1)).toBe(false);
  expect(at(8, 'isReported')).toEqual([false, false, true]);
  expect(at(8, 'keepsCheck')).toEqual([true, true, false]);
});
