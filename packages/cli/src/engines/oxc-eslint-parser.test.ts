import tseslint from 'typescript-eslint';
import { expect, it } from 'vitest';
import { oxcEslintParser } from './oxc-eslint-parser.js';

/** No rule tells one kind of word from another. */
const kindOf = (type) => (/Keyword|Identifier|Boolean|Null/.test(type) ? 'Word' : type);
const outline = ({ ast }) =>
  [...ast.tokens, ...ast.comments].map(({ type, value, range, loc }) => [
    kindOf(type),
    value,
    range,
    { ...loc.start },
    { ...loc.end },
  ]);

it.each([
  'const a: Map<string, Set<number>> = new Map(); a >>>= 1.5e-3 ** 0x1fn; b?.c ?? (d ?.5 : e--);',
  'const größe = `a${b /* in */}c${`d${e}`}` + /[/"]/g.source; // end\r\nlet 𠮷 = "😀\\"";',
  'const view = <a.b c="d\n e" {...f}>text {g} "more" // no comment</a.b>;',
  "async function* f<T,>({ a = 1, ...b }: T): AsyncGenerator<'x' | `y${T}`> { yield* (await g()) as never; }",
])('gives the tokens that typescript-eslint gives for %s', (code) => {
  const options = { filePath: 'a.tsx', ecmaFeatures: { jsx: true } };
  expect(outline(oxcEslintParser.parseForESLint(code, options))).toEqual(
    outline(tseslint.parser.parseForESLint(code, options)),
  );
});
