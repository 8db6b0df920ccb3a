/** Lines and columns count from 1, as in ESLint. */
export interface Message {
  /** None for a remark about the file itself, such as that it does not parse. */
  ruleId: string | null;
  /** A warning (1) does not fail the run, and an error (2) does. */
  severity: 1 | 2;
  message: string;
  line: number;
  column: number;
  endLine?: number;
  endColumn?: number;
}

export interface FileReport {
  path: string;
  text: string;
  /** Only a file that was read as UTF-8 can be written back unharmed. */
  isWritable: boolean;
  messages: Message[];
  /** The text after the fixes, where they changed it. */
  output?: string;
}

export interface Outcome {
  /** The files that there is something to say about, in the order of their paths. */
  files: FileReport[];
  fileCount: number;
  /** Whether any call in any file was recognised as giving a result. */
  hasResults: boolean;
}

export function aboutFile(severity: Message['severity'], message: string): Message {
  return { ruleId: null, severity, message, line: 1, column: 1 };
}

export function errorsIn(files: readonly FileReport[]): Message[] {
  return files.flatMap(({ messages }) => messages.filter(({ severity }) => severity === 2));
}

/** The lines of a file, numbered as its messages number them. */
export function linesOf(text: string): string[] {
  return text.replace(/^\uFEFF/, '').split(/\r\n|[\r\n\u2028\u2029]/);
}
