import { describe, expect, it } from 'vitest';
import plugin from '../../src/index.js';
import { helper, projects, ScratchProject } from './scratch-project.js';

const using = (code, store) => ({
  'main.tsx': `import { useShallow } from 'zustand/react/shallow'; import { useShelf } from './store';\n${code}`,
  'store.ts': `import { create, createStore } from 'zustand'; import { combine, devtools, persist } from 'zustand/middleware';
    import { defineStore } from 'pinia'; ${helper()}\nexport const useShelf = ${store};`,
});
const ZUSTAND = 'create((set) => ({ save, clear: async () => set({ rows: [] }) }))';
const WHOLE = 'const shelf = useShelf();\nawait shelf.save(); // lost';

describe('an action of a zustand store is followed', () =>
  projects({
    'from the hook': using('const { save, clear } = useShelf();\nawait save(); // lost\nawait clear();', ZUSTAND),
    'from getState': using('await useShelf.getState().save(); // lost', ZUSTAND),
    'through a selector': using('const keep = useShelf((state) => state.save);\nawait keep(); // lost', ZUSTAND),
    'through a pattern in a selector': using('await useShelf(({ save }) => save)(); // lost', ZUSTAND),
    'through a selector of several': using(
      'const { save, keep } = useShelf(useShallow((s) => ({ keep: s.save, save: s.clear })));\nawait keep(); // lost\nawait save();',
      ZUSTAND,
    ),
    'through middleware': using(WHOLE, "create<Shelf>()(devtools(persist(() => ({ save }), { name: 'shelf' })))"),
    'through combine': using(WHOLE, 'create(combine({ rows: [] }, () => ({ save })))'),
    'from a slice': using(WHOLE, 'create((...given) => ({ ...slice(...given) })); const slice = () => ({ save })'),
    'from the type of the store': using(
      WHOLE,
      'create<{ save: () => Promise<{ ok: boolean; error?: string }> }>()(made())',
    ),
    'from a store that is no hook': using('await useShelf.getState().save(); // lost', 'createStore(() => ({ save }))'),
    'through get': {
      'store.js': `import { create } from 'zustand'; import { persist } from 'zustand/middleware'; ${helper()}
        export const useShelf = create(persist((set, get) => ({ save, async tidy() {
          await get().save(); // lost
          await set().save();
        } })));`,
    },

    'but not through a selector that is out of sight': using(
      'const picked = useShelf(pick);\nawait picked.save();',
      ZUSTAND,
    ),
    'nor into a function that compares': using(
      'useShelf((s) => s.rows, async (old) => { await old.save(); });',
      ZUSTAND,
    ),
  }));

describe('an action of a Pinia store is followed', () =>
  projects({
    'from its set-up function': using(WHOLE, "defineStore('shelf', () => ({ save }))"),
    'from its options': using(WHOLE, "defineStore('shelf', { state: () => ({}), actions: { save } })"),
    'from options that hold its name': using(WHOLE, "defineStore({ id: 'shelf', actions: { save } })"),
    'when it is given an instance': using(
      'await useShelf(pinia).save(); // lost',
      "defineStore('shelf', () => ({ save }), { persist: true })",
    ),
    'but not from its getters': using('await useShelf().save();', "defineStore('shelf', { getters: { save } })"),
  }));

describe('an action that puts its error in the state', () => {
  const reportsOn = (step, after = '') => {
    const action = `async save() { if (await put()) return { ok: true }; ${step}; return { ok: false, error: 'No' }; }`;
    const project = new ScratchProject(using(`await useShelf().save(); ${after}`, `create((set) => ({ ${action} }))`));
    return project.lint('main.tsx', {}, plugin.configs.correctness.rules).length;
  };

  it.each(["set({ isBusy: false, error: 'No' })", "this.error = 'No'", "saveError.value = 'No'"])(
    'has told of it by %s, unless success is announced',
    (step) => expect([reportsOn(step), reportsOn(step, "toast.success('Saved');")]).toEqual([0, 1]),
  );

  it.each(['set({ error: null })', "error.value = ''", 'set({ isBusy: false })'])('has not by %s', (step) =>
    expect(reportsOn(step)).toBe(1),
  );
});
