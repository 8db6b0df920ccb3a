import { readFileSync } from 'node:fs';
import type { Plugin } from 'esbuild';

/** Both lines make V8 turn an object into a hash table, which costs a seventh of a parse and of a tree's room. */
const CHANGES = [
  // It hides the `index` of each position from `Object.keys`. The plugin discards positions.
  ['function toESTreeLocation(node) {', 'function toESTreeLocation(node) { return node;'],
  ['delete node.extra;', 'node.extra = undefined;'],
] as const;

/** Takes work that the plugin has no use for out of the bundled `@babel/parser`. */
export const lightenParser: Plugin = {
  name: 'lighten-parser',
  setup(build) {
    build.onLoad({ filter: /@babel[\\/]parser[\\/]lib[\\/]index\.js$/ }, ({ path }) => ({
      contents: CHANGES.reduce(
        (text, [from, to]) => {
          if (!text.includes(from)) throw new Error(`@babel/parser no longer has the line: ${from}`);
          return text.replace(from, to);
        },
        readFileSync(path, 'utf8'),
      ),
    }));
  },
};
