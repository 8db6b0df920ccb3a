import { Failure } from 'errslot';
import { errorLookup, linux } from 'errslot/codes';
import { typeOf } from '../../test/type-of.js';

typeOf(errorLookup(2)).is<readonly [string, string]>();
typeOf(new Failure(...errorLookup('ENOENT', 'linux'))).is<Failure>();
// @ts-expect-error there is no such range
errorLookup(2, 'bsd');
// @ts-expect-error the tables are read-only
linux[2] = ['Mine', 'EMINE'];
typeOf(errorLookup(new Error())).is<readonly [string, string]>();
errorLookup({ code: 'ENOENT' });
// @ts-expect-error it is no error, and has no code
errorLookup({ errno: -2 });
