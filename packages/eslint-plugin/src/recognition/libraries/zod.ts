import {
  type FunctionValue,
  membersNamed,
  object,
  type ObjectValue,
  promise,
  recursive,
  result,
  type ResultValue,
  returning,
} from '../../model/abstract-values.js';
import { shapeOf } from '../../model/shapes.js';
import { type Library, sameExports } from './library.js';

const parsed: ResultValue = {
  ...result({ ...shapeOf({ success: 'flag', data: 'value', error: 'error' }), emptyError: 'undefined', otherKeys: [] }),
  purpose: 'read',
};

const members = {
  ...membersNamed('safeParse safeEncode safeDecode', returning(parsed)),
  ...membersNamed('safeParseAsync safeEncodeAsync safeDecodeAsync spa', returning(promise(parsed))),
};

/** Whatever else comes from a schema is taken for a schema, which matters only if `safeParse` is then called on it. */
const LEADS_TO_SCHEMA = /^(?!(?:(?:parse|encode|decode|implement)(?:Async)?|then)$|type )/;

const schemaMaker = recursive<FunctionValue>((self) => {
  const schema: ObjectValue = { ...object(members), memberPatterns: [[LEADS_TO_SCHEMA, self]] };
  return { ...schema, ...returning(schema) };
});

export const zod: Library = {
  ...sameExports('zod zod/v3 zod/v4 zod/mini zod/v4-mini zod/v4/mini astro/zod', { ...members, '*': schemaMaker }),
  ...sameExports('astro:content astro:schema @hono/zod-openapi', { z: schemaMaker }),
};
