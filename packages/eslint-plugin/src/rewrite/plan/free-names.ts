import { loadOf } from '../../project/loads.js';
import type { Node, Scope, SourceCode } from '../../syntax/ast.js';
import { memoize } from '../../syntax/memoize.js';
import { undeclaredOf } from '../../syntax/references.js';

const UNAVAILABLE = new RegExp(
  '^(?:(?:safeAwait|thrownValue|ignoreErrors|errslot)\\d*|arguments|await|break|case|catch|class|const|continue|' +
    'debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|if|implements|import|in|' +
    'instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|' +
    'try|typeof|undefined|var|void|while|with|yield|module|exports|require)$',
);

/** Whether a new name, declared in `scope`, would shadow nothing at all. */
export function isUnusedIn(name: string, scope: Scope, sourceCode: SourceCode): boolean {
  if (UNAVAILABLE.test(name) || undeclaredOf(sourceCode).has(name)) return false;
  return !scopesAround(scope).some(({ set }) => set.has(name));
}

/**
 * Whether a name of the user's may move out to where `statement` stands. It may go on shadowing a name from outside
 * the function, as it did, so long as no code in its new reach means that one.
 */
export function isFreeAt(name: string, statement: Node, sourceCode: SourceCode): boolean {
  const scope = sourceCode.getScope(statement);
  if (UNAVAILABLE.test(name) || namesFromOutside(scope, sourceCode).has(name)) return false;
  return scopesAround(scope).every(({ set, variableScope }) => {
    const variable = set.get(name);
    // An import may be the runtime under another name, which the rewrite is about to use.
    const declaration = variable?.defs[0]?.parent;
    return !variable || (variableScope !== scope.variableScope && !(declaration && loadOf(declaration)));
  });
}

export function scopesAround(scope: Scope): Scope[] {
  const chain: Scope[] = [];
  for (let outer: Scope | null = scope; outer; outer = outer.upper) chain.push(outer);
  return chain;
}

const namesFromOutside = memoize(({ through, block }: Scope, sourceCode: SourceCode): Set<string> => {
  // Before ESLint 10, scope analysis misses the variables that JSX tags name.
  const tags = sourceCode.getText(block).match(/(?<=<)[\w$]+/g) ?? [];
  return new Set([...through.map(({ identifier }) => identifier.name), ...tags]);
});
