import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { TSESLint } from '../syntax/ast.js';

/** Links each rule to its page. The build puts the pages beside the bundle, so the link works offline. */
export function withPages(rules: Record<string, TSESLint.AnyRuleModule>): Record<string, TSESLint.AnyRuleModule> {
  const entries = Object.entries(rules).map(([name, rule]) => {
    const url = pathToFileURL(join(__dirname, 'docs/rules', `${name}.md`)).href;
    return [name, { ...rule, meta: { ...rule.meta, docs: { description: '', ...rule.meta.docs, url } } }];
  });
  return Object.fromEntries(entries) as typeof rules;
}
