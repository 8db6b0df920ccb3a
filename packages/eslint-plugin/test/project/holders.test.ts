import { describe } from 'vitest';
import { helper, projects } from './scratch-project.js';

const using = (code, declarations) => ({
  'main.tsx': `import { useRef, useState } from 'react'; import { useStore, client } from './store';\n${code}`,
  'store.tsx': `import { createContext, useContext } from 'react'; ${helper()}\n${declarations}`,
});
const HOOK =
  'export const useStore = () => { const store = useContext(Store); if (!store) throw new Error(); return store; };';
const CLIENT = 'export const client = () => ({ save });';

describe('a helper is followed', () =>
  projects({
    'from the provider of a context': using(
      'const { save } = useStore();\nawait save(); // lost',
      `const Store = createContext(null); ${HOOK} export const Top = () => <Store.Provider value={{ save }}></Store.Provider>;`,
    ),
    'from the type of a context': using(
      'await useStore().save(); // lost',
      `const Store = createContext<{ save(): Promise<{ ok: boolean; error?: string }> } | null>(null); ${HOOK}`,
    ),
    'through state': using('const [kept] = useState(() => client());\nawait kept.save(); // lost', CLIENT),
    'through a ref': using('const kept = useRef(client());\nawait kept.current.save(); // lost', CLIENT),
    'through a proxy': using(
      'await client.save(); // lost',
      'export const client = new Proxy({} as { save: typeof save }, handler);',
    ),

    'but not where providers differ': using(
      'await useStore().save();',
      `const Store = createContext(null); ${HOOK} export const tops = [<Store value={{ save }} />, <Store value={other} />];`,
    ),
    'nor as the default of a context': using(
      'await useStore().save();',
      `const Store = createContext({ save }); ${HOOK}`,
    ),
  }));
