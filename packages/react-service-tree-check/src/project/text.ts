import { readFileSync } from 'node:fs';
import { relative, sep } from 'node:path';
import { CheckError } from './CheckError.ts';

/** A path as reports show it: from the working directory, with forward slashes. */
export const shown = (cwd: string, path: string): string => relative(cwd, path).replaceAll(sep, '/') || '.';

/** A file's text: UTF-8, or UTF-16 if a byte-order mark says so. */
export function readText(path: string): string {
  let bytes: Buffer;
  try {
    bytes = readFileSync(path);
  } catch (error) {
    throw new CheckError(`Cannot read ${path}: ${(error as Error).message}`);
  }
  const mark = bytes.toString('hex', 0, 2);
  return new TextDecoder(mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8').decode(bytes);
}

/** Gives the line, from 1, of an offset into `text`. */
export function lineFinder(text: string): (offset: number) => number {
  let breaks: number[] | undefined;
  return (offset) => {
    breaks ??= Array.from(text.matchAll(/\r\n?|\n/g), ({ index }) => index);
    let [low, high] = [0, breaks.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((breaks[middle] as number) < offset) low = middle + 1;
      else high = middle;
    }
    return low + 1;
  };
}
