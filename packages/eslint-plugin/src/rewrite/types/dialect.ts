import { hiddenSourceOf, isComponent } from '../../project/components.js';
import { mayCheckJs } from '../../project/compiler-options.js';
import type { Context } from '../../syntax/ast.js';
import { perFile } from '../../syntax/per-file.js';

/** Whether a compiler checks the file, and how it would be told a type. */
export type Dialect = 'typescript' | 'jsdoc' | 'untyped';

export function dialectOf(context: Context): Dialect {
  return dialectOfFile(context.sourceCode, context);
}

const dialectOfFile = perFile((sourceCode, context: Context): Dialect => {
  const { filename } = context;
  const isTypeScript = isComponent(context)
    ? /<script\b[^>]*\blang=["']?(?:ts|typescript)/.test(hiddenSourceOf(context) ?? sourceCode.text)
    : /\.[cm]?tsx?$/.test(filename) ||
      (!/\.[cm]?jsx?$/.test(filename) && !!sourceCode.parserServices?.esTreeNodeToTSNodeMap);
  if (isTypeScript) return 'typescript';

  const pragmas = sourceCode.getAllComments().slice(0, 8);
  const pragma = pragmas.map(({ value }) => /^[\s/]*@ts-(no)?check\b/.exec(value)).find(Boolean);
  const isChecked = pragma ? !pragma[1] : mayCheckJs(context);
  return isChecked ? 'jsdoc' : 'untyped';
});
