import type { PassedOnCallback } from '../../model/function-facts.js';
import type { Node, SourceCode } from '../../syntax/ast.js';
import { lastNameOf } from '../../syntax/calls.js';
import { someDescendant } from '../../syntax/descendants.js';
import type { FunctionNode } from '../../syntax/functions.js';
import { promisedBy } from '../../syntax/promised.js';

/**
 * `inSpan<T>(name: string, work: () => Promise<T>): Promise<T>` gives what `work` gives, whatever its body does: it knows
 * nothing about `T`, and has no other way to get one.
 */
export function callbackInSignatureOf(fn: FunctionNode, sourceCode: SourceCode): PassedOnCallback | undefined {
  const returned = fn.typeParameters && fn.returnType?.typeAnnotation;
  const name = returned && settledNameOf(returned);
  if (!name || !fn.typeParameters?.params.some((each) => each.name.name === name && !each.constraint)) return undefined;

  const mentions = (node: Node): boolean =>
    someDescendant(node, sourceCode, (inner) => inner.type === 'TSTypeReference' && settledNameOf(inner) === name);
  const [parameter, ...others] = fn.params.filter(mentions);
  const type = parameter?.type === 'Identifier' ? parameter.typeAnnotation?.typeAnnotation : undefined;
  const given = type?.type === 'TSFunctionType' ? type.returnType?.typeAnnotation : undefined;
  if (!given || others.length > 0 || settledNameOf(given) !== name) return undefined;

  const index = fn.params.filter((each) => lastNameOf(each) !== 'this').indexOf(parameter!);
  return { index, isWrapper: false, isAsync: promisedBy(returned) !== undefined, isPartial: false };
}

/** `T` of `T`, `Promise<T>` or `T | Promise<T>`. */
function settledNameOf(type: Node): string | undefined {
  if (type.type === 'TSUnionType') {
    const [name, ...others] = new Set(type.types.map(settledNameOf));
    return others.length === 0 ? name : undefined;
  }
  const settled = promisedBy(type) ?? type;
  return settled.type === 'TSTypeReference' && settled.typeName.type === 'Identifier'
    ? settled.typeName.name
    : undefined;
}
