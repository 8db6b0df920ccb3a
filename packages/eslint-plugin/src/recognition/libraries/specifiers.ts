/** Packages that go by another name on JSR, where every name has a scope. */
export const JSR_NAMES = new Map([
  ['@es-toolkit/es-toolkit', 'es-toolkit'],
  ['@radashi-org/radashi', 'radashi'],
  ['@valibot/valibot', 'valibot'],
  ['@zod/zod', 'zod'],
]);

const PREFIX = /^(?:(?:npm|jsr):\/?|https?:\/\/esm\.sh\/(?:v\d+\/|stable\/|jsr\/)?\*?)/;
const NAME_VERSION_AND_PATH = /^((?:@[^/]+\/)?[^/@?&]+)(?:@[^/?&]*)?(?:&[^/]*)?([^?]*)/;

/** `zod/mini` of `npm:zod@4/mini`, and likewise for `jsr:` and esm.sh. Any other specifier stays as it is. */
export function bareSpecifierOf(specifier: string): string {
  if (!PREFIX.test(specifier)) return specifier;
  const [, name = '', path = ''] = NAME_VERSION_AND_PATH.exec(specifier.replace(PREFIX, '')) ?? [];
  return (JSR_NAMES.get(name) ?? name) + path.replace(/\/$/, '');
}
