import { errorLike } from '../thrown/error-like.js';
import { readProperty } from '../thrown/read-property.js';
import { hasFailureBrand } from './brand.js';

/** The fields of an Error that are worth writing down, but for its stack. Any others may hold credentials. */
export function fieldsOfError(error: Error): Record<string, unknown> {
  const { code, message } = errorLike(error);
  const [name, ownCode] = [readProperty(error, 'name'), readProperty(error, 'code')];
  const isAggregate = error instanceof AggregateError || name === 'AggregateError';
  // Known by its key, as TypeScript's own stand-in for `SuppressedError` is a plain Error.
  const suppresses = 'suppressed' in error;
  return {
    name: typeof name === 'string' ? name : undefined,
    code: typeof ownCode === 'number' ? ownCode : code,
    message,
    context: hasFailureBrand(error) ? readProperty(error, 'context') : undefined,
    errors: isAggregate ? readProperty(error, 'errors') : undefined,
    error: suppresses ? readProperty(error, 'error') : undefined,
    suppressed: readProperty(error, 'suppressed'),
    cause: readProperty(error, 'cause'),
  };
}

/** The status of a `Response`, which has no enumerable keys. Its URL and headers may hold credentials. */
export function summaryOfResponse(value: object): object | undefined {
  if (readProperty(value, Symbol.toStringTag) !== 'Response') return undefined;
  return { name: 'Response', status: readProperty(value, 'status'), statusText: readProperty(value, 'statusText') };
}
