import { isUtf8 } from 'node:buffer';
import { readFileSync } from 'node:fs';
import { aboutFile, type FileReport } from '../reports.js';

/** A file as text. One that is not UTF-8 is decoded as well as it can be, so that it is still checked. */
export function readSource(path: string): FileReport {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (thrown) {
    return { path, text: '', isWritable: false, messages: [aboutFile(2, `Not checked: ${(thrown as Error).message}`)] };
  }

  const utf16 = utf16Of(bytes);
  if (!utf16 && isUtf8(bytes)) return { path, text: bytes.toString(), isWritable: true, messages: [] };
  // Segments of a video stream end in `.ts` too.
  if (!utf16 && bytes.includes(0))
    return { path, text: '', isWritable: false, messages: [aboutFile(1, 'Not checked: this is a binary file.')] };

  const cause = utf16 ? 'it is UTF-16' : `${firstBadLine(bytes)} has a byte of another encoding, such as Latin-1`;
  return {
    path,
    text: utf16 ? new TextDecoder(utf16).decode(bytes) : bytes.toString('latin1'),
    isWritable: false,
    messages: [aboutFile(1, `This file is not UTF-8: ${cause}. It is checked, but never fixed. Save it as UTF-8.`)],
  };
}

/** By the byte-order mark, or by the zero beside an opening ASCII character. */
function utf16Of([first, second]: Buffer): 'utf-16le' | 'utf-16be' | undefined {
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? 'utf-16be' : undefined;
}

function firstBadLine(bytes: Buffer): string {
  const lines = bytes.toString('latin1').split('\n');
  return `line ${lines.findIndex((line) => !isUtf8(Buffer.from(line, 'latin1'))) + 1}`;
}
