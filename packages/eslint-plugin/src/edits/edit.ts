/** A replacement of a range of the file, in the shape that ESLint takes from a `fix` function. */
export interface Edit {
  range: [number, number];
  text: string;
}

export function insertAt(offset: number, text: string): Edit {
  return { range: [offset, offset], text };
}
