import type { Node } from './ast.js';
import { lastNameOf } from './calls.js';

/** `T` of the written type `Promise<T>` or `PromiseLike<T>`. */
export function promisedBy(type: Node): Node | undefined {
  const isPromise = type.type === 'TSTypeReference' && /^Promise(?:Like)?$/.test(lastNameOf(type.typeName) ?? '');
  return isPromise ? type.typeArguments?.params[0] : undefined;
}
