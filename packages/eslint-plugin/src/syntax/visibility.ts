import type { ParsedModule } from './ast.js';
import { memoize } from './memoize.js';
import { perFile } from './per-file.js';
import type { Binding } from './references.js';

/** Before ESLint 10, `<Failed />` and `<err.View />` are not references. */
const tagNamesOf = perFile(({ text }) => new Set(text.match(/(?<=<)(?:[A-Z][\w$]*|[\w$]+(?=\.))/g)));

/** A template in Pug, or in another file. */
const hasForeignTemplate = perFile(({ text }) => /<template\s[^>]*\b(?:lang=(?!["']?html)|src=)/.test(text));

/** Whether code that we do not analyse can read the variable: an importer, a JSX tag, or a component's template. */
export const isSeenOutside = memoize((binding: Binding, { filename, sourceCode }: ParsedModule): boolean => {
  const { scope, defs, references } = binding;
  if (tagNamesOf(sourceCode).has(binding.name)) return true;
  if (scope && scope.block.type !== 'Program' && scope.type !== 'tsModule') return false;

  if (defs.some((definition) => definition.type === 'Variable' && definition.parent.parent.type.startsWith('Export')))
    return true;
  if (references.some(({ identifier }) => identifier.parent?.type === 'ExportSpecifier')) return true;
  // Set by the Vue parser for a name that the template uses, and by an `/* exported */` comment.
  if ((binding as { eslintUsed?: boolean }).eslintUsed) return true;

  // oxlint and some processors hand us a component's script alone, and the Vue parser reads only HTML.
  const services = sourceCode.parserServices ?? {};
  const hasParser = 'defineTemplateBodyVisitor' in services || 'isSvelte' in services;
  const seesTemplate = hasParser && !hasForeignTemplate(sourceCode);
  return !seesTemplate && /\.(?:vue|svelte|astro)(?:$|[\\/])/.test(filename);
});
