const ERROR_WORD =
  /^_*(?:e|err|error)\d*$|[a-z\d](?:Err|Error|_err|_error)\d*$|^_*[a-z]\w*[A-Z](?:Err|Error)\d*$|^_*err(?:or)?[A-Z_]/;
const ABOUT_AN_ERROR =
  /^_*(?:set|on|is|has|show|handle|clear|log|report|throw|std|get)[A-Z_]|(?:Count|Code|Msg|Message|Text|Rate|List|Log|Handler|Page|Stream|Output|Type|Info|Data)s?$/;

/** `err`, `error2`, `saveError` or `errUser`, but not `stderr`, `errors`, `setError` or `errorCount`. */
export function isErrorName(name: string | undefined): boolean {
  return name !== undefined && ERROR_WORD.test(name) && !ABOUT_AN_ERROR.test(name);
}

/** A name that someone might give an error. Anything else in an error's place suggests a mix-up. */
export function couldNameError(name: string): boolean {
  return (
    /err|fail|fault|problem|issue|reason|cause|reject|caught|thrown|exc|bad|oops|invalid|warn/i.test(name) ||
    /^_*(?:e|ex)(?:[A-Z\d_]|$)|[a-z]E$/.test(name)
  );
}

export function isErrorTypeName(name: string | undefined): boolean {
  return /(?:Error|Exception|Failure)$/.test(name ?? '');
}
