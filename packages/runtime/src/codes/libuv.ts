import { ERRNO_DESCRIPTIONS } from './errno-descriptions.js';
import { ROWS } from './generated/libuv.js';
import { buildTable, type CodeTable } from './table.js';

/** The names that Node reports and the Linux kernel lacks. */
const DESCRIPTIONS: Record<string, string> = {
  EOF: 'The input has ended',
  UNKNOWN: 'The system gave an error that has no name',
  EAI_ADDRFAMILY: 'The host has no address in that family',
  EAI_AGAIN: 'The name server is unavailable for now; retry later',
  EAI_BADFLAGS: 'The flags of the name look-up are not valid',
  EAI_BADHINTS: 'The hints of the name look-up are not valid',
  EAI_CANCELED: 'The name look-up was called off',
  EAI_FAIL: 'The name server failed for good',
  EAI_FAMILY: 'The name look-up lacks this address family',
  EAI_MEMORY: 'Memory ran out in the name look-up',
  EAI_NODATA: 'The host name exists, but has no address',
  EAI_NONAME: 'The host name is not known',
  EAI_OVERFLOW: 'The answer to the name look-up does not fit',
  EAI_PROTOCOL: 'The name look-up gave an unknown protocol',
  EAI_SERVICE: 'The service does not exist for this type of socket',
  EAI_SOCKTYPE: 'The name look-up lacks this type of socket',
  ECHARSET: 'The text is not valid Unicode',
  EFTYPE: 'The file is of the wrong type or format',
  ENOTFOUND: 'The host name is not known',
  ENOTSUP: 'The object cannot do this',
};

// Node reports EAI_NONAME under a name of its own.
const NODE_ALIAS = '\n3008=ENOTFOUND';

/** The codes of libuv, on which Node is built, by name and by its own number without the sign. */
export const libuv: CodeTable = /* @__PURE__ */ buildTable(
  /* @__PURE__ */ ROWS.concat(NODE_ALIAS),
  (name) => DESCRIPTIONS[name] ?? ERRNO_DESCRIPTIONS[name] ?? name,
);
